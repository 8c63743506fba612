/** A page for each recipe, the gallery, and the list for plain readers. */
import { extname } from "node:path";
import {
  blocks,
  codeBlock,
  escapeHtml,
  firstSentence,
  type Page,
} from "./page.ts";
import type { Recipe } from "./recipes.ts";

/** The address of an export in the reference, if it has one. */
export type FindExport = (entry: string, name: string) => string | undefined;

function linkImports(source: string, find: FindExport): string[] {
  const imports = source.matchAll(/import \{([^}]*)\} from "(lissom[^"]*)"/g);
  return [...imports].flatMap(([, names, entry]) =>
    names!.split(",").flatMap((text) => {
      const name = text.trim().split(" ")[0]!;
      const address = find(entry!, name);
      return address ? [`[\`${name}\`](../${address})`] : [];
    })
  );
}

export function liveFrame(name: string, title: string): string {
  return `<LiveExample name="${name}" title="${escapeHtml(title)}" />`;
}

export function recipePages(recipes: Recipe[], find: FindExport): Page[] {
  const linkTo = (recipe: Recipe | undefined) =>
    recipe
      ? { text: recipe.title, link: `/recipes/${recipe.name}` }
      : { text: "All recipes", link: "/recipes" };
  return recipes.map(({ name, group, title, summary, files }, index) => {
    const sources = Object.entries(files).map(([file, code]) =>
      codeBlock(`${extname(file).slice(1)} [${file}]`, code)
    );
    const uses = linkImports(files["main.ts"]!, find);
    return {
      path: `recipes/${name}`,
      title,
      summary: firstSentence(summary),
      text: blocks(`# ${title}`, summary, ...sources),
      themed: blocks(
        `[Recipes](../recipes.md) / ${group} {.eyebrow}`,
        `# ${title}`,
        `${summary} {.lede}`,
        '<div class="workbench"><div class="result">',
        liveFrame(name, title),
        uses.length > 0 && `It uses ${uses.join(", ")}.`,
        "</div>",
        "::: code-group",
        ...sources,
        ":::",
        "</div>",
      ),
      settings: {
        pageClass: "wide",
        sidebar: false,
        aside: false,
        outline: false,
        prev: linkTo(recipes[index - 1]),
        next: linkTo(recipes[index + 1]),
      },
    };
  });
}

function byGroup(recipes: Recipe[], show: (list: Recipe[]) => string): string {
  return blocks(
    ...[...Map.groupBy(recipes, ({ group }) => group)]
      .flatMap(([group, list]) => [`## ${group}`, show(list)]),
  );
}

export function cards(recipes: Recipe[]): string {
  const items = recipes.map(({ name, title, summary }) =>
    `<RecipeCard name="${name}" title="${escapeHtml(title)}" summary="${
      escapeHtml(firstSentence(summary))
    }" />`
  );
  return `<ul class="gallery">\n${items.join("\n")}\n</ul>`;
}

export function gallery(recipes: Recipe[]): string {
  return byGroup(recipes, cards);
}

/** The part of `docs/recipes.md` that is made from the folders. */
export const LIST: RegExp = /(?<=<!-- list -->\n)[^]*(?=<!-- \/list -->)/;

export function plainList(recipes: Recipe[]): string {
  const item = ({ name, title, summary }: Recipe): string =>
    `- [${title}](../examples/recipes/${name}/): ${summary}`;
  return `\n${byGroup(recipes, (list) => list.map(item).join("\n"))}\n\n`;
}
