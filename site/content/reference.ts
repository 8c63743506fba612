/** The reference: a page for each entry, written from its JSDoc. */
import type { Entry } from "../../scripts/npm/manifest.ts";
import type { Documented, Export, Module } from "./exports.ts";
import {
  blocks,
  codeBlock,
  firstSentence,
  mapProse,
  type Page,
} from "./page.ts";
import type { FindExport } from "./recipe_pages.ts";

const HEADINGS = { function: "Functions", value: "Values", type: "Types" };

const fileOf = ({ npm }: Entry): string =>
  npm.replace("lissom/", "").replaceAll("/", "-");
const addressOf = ({ home }: Export): string =>
  `${fileOf(home.entry)}.md#${home.name}`;
const linkTo = (item: Export): string =>
  `[\`${item.name}\`](${addressOf(item)})`;

export function exportFinder(modules: Module[]): FindExport {
  return (npm, name) => {
    const item = modules.find(({ entry }) => entry.npm === npm)
      ?.exports.find((item) => item.name === name);
    return item && `reference/${addressOf(item)}`;
  };
}

function inlineCode(code: string): string {
  const line = code.replace(/\/\*\*[^]*?\*\//g, "").replace(/\s+/g, " ")
    .replace(/(?<=[(<]) |,? (?=[)>](?!=))/g, "");
  return line.includes("`") ? `\`\` ${line} \`\`` : `\`${line}\``;
}

function modulePage(module: Module, modules: Module[]): Page {
  const { entry, exports } = module;
  // The entry's own meaning of a name comes last, so it wins.
  const known = new Map(
    [...modules.toReversed().flatMap(({ exports }) => exports), ...exports]
      .map((item) => [item.name, item]),
  );

  /** JSDoc as Markdown, with the npm package's names in its examples. */
  function prose(comment: string): string {
    const renamed = comment.replace(/(?<=from ")@lissom\/[\w/]+/g, (jsr) => {
      return modules.find(({ entry }) => entry.jsr === jsr)?.entry.npm ?? jsr;
    });
    return mapProse(renamed, (text) =>
      text
        .replace(/\{@link(?:code)?\s+([\w.]+)[^}]*\}/g, (_, name: string) => {
          const item = known.get(name.split(".")[0]!);
          return item ? `[\`${name}\`](${addressOf(item)})` : `\`${name}\``;
        })
        .replace(/^@example ?(.*)/gm, "\n$1\n")
        .replace(/^@(?:param|typeParam|template) (\w+)/gm, "\n`$1`:")
        .replace(
          /^@(\w)(\w+)/gm,
          (_, first: string, rest) => `\n**${first.toUpperCase()}${rest}**`,
        )).trim();
  }

  function member({ signature, comment }: Documented): string {
    const text = blocks(inlineCode(signature), prose(comment));
    return `- ${text.replace(/\n(?=.)/g, "\n  ")}`;
  }

  function section(item: Export): string {
    const code = [item, ...item.members].map(({ signature }) => signature);
    const types = [...new Set(code.join().match(/\b[A-Z]\w+/g))]
      .flatMap((name) => name === item.name ? [] : known.get(name) ?? []);
    return blocks(
      `### ${item.name} {#${item.name}}`,
      codeBlock("ts", item.signature),
      prose(item.comment),
      ...item.members.map(member),
      types.length > 0 && `See ${types.map(linkTo).join(", ")}.`,
    );
  }

  const isOwn = ({ name, home }: Export): boolean =>
    home.entry === entry && home.name === name;
  const own = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const items = exports.filter((item) => isOwn(item) && item.kind === kind);
    return items.length ? [`## ${heading}`, ...items.map(section)] : [];
  });
  const borrowed = exports.filter((item) => !isOwn(item));
  return {
    path: `reference/${fileOf(entry)}`,
    title: entry.npm,
    summary: firstSentence(prose(module.comment)),
    text: blocks(
      `# ${entry.npm}`,
      prose(module.comment),
      `On JSR, this entry is \`${entry.jsr}\`.`,
      ...own,
      borrowed.length > 0 && "## Also exported",
      borrowed.map(linkTo).join(", "),
    ),
    settings: { pageClass: "reference", outline: [2, 3] },
  };
}

/** The index, then the entries by name. */
export function referencePages(modules: Module[]): Page[] {
  const pages = modules.map((module) => modulePage(module, modules))
    .sort((a, b) => a.title < b.title ? -1 : 1);
  const summary = "Every export of every entry, with its types and examples.";
  const rows = pages.map(({ path, title, summary }) =>
    `| [\`${title}\`](../${path}.md) | ${summary} |`
  );
  const text = blocks(
    "# Reference",
    `${summary} Your editor shows the same text.`,
    ["| Import from | For |", "| --- | --- |", ...rows].join("\n"),
  );
  return [
    { path: "reference/index", title: "Reference", summary, text },
    ...pages,
  ];
}
