/**
 * Type-checks and runs the examples in JSDoc and in Markdown. `deno test --doc`
 * would also run those marked `no-eval`, a mark that Deno does not know, and
 * would supply imports that a reader who copies an example does not get.
 */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles, writeJson, writeText } from "../files.ts";
import { readEntries } from "../npm/manifest.ts";
import { readMembers, root } from "../workspace.ts";
import { deno, run } from "./run.ts";

export interface Snippet {
  /** The line of the opening fence, from 1. */
  line: number;
  code: string;
  extension: "ts" | "tsx";
  /** Whether it is run, and not only type-checked. */
  runs: boolean;
}

const REACT = "/** @jsxRuntime automatic */ /** @jsxImportSource react */";

/** The TypeScript blocks of a Markdown page, or of a module's comments. */
export function findSnippets(text: string, isMarkdown: boolean): Snippet[] {
  const margin = isMarkdown ? /^(> ?)*/ : /^\s*\*( |$)/;
  const snippets: Snippet[] = [];
  let open: { fence: string; words: string[]; line: number } | undefined;
  let body: string[] = [];
  text.split(/\r?\n/).forEach((raw, index) => {
    if (!margin.test(raw)) return;
    const line = raw.replace(margin, "");
    const [, fence, info = ""] = /^\s*(`{3,})([^`]*)$/.exec(line) ?? [];
    if (!open) {
      if (!fence) return;
      open = { fence, words: info.trim().split(/[\s,]+/), line: index + 1 };
      body = [];
    } else if (fence?.startsWith(open.fence) && !info.trim()) {
      const [language, ...marks] = open.words;
      if (/^(tsx?|typescript)$/.test(language!)) {
        snippets.push({
          line: open.line,
          code: body.join("\n"),
          extension: language === "tsx" ? "tsx" : "ts",
          runs: !marks.includes("no-eval"),
        });
      }
      open = undefined;
    } else body.push(line);
  });
  return snippets;
}

function listSources(): string[] {
  const folders = readMembers().map(({ folder }) => folder);
  const list = (suffix: string) => (folder: string): string[] =>
    existsSync(join(root, folder)) ? listFiles(join(root, folder), suffix) : [];
  return [
    ...[join(root, "README.md")].filter((path) => existsSync(path)),
    ...["docs", ...folders].flatMap(list(".md")),
    ...folders.flatMap(list(".ts")).filter((path) =>
      !path.endsWith("_test.ts")
    ),
  ];
}

/** The `@std` adapters, and the npm names for pages that use those. */
function createImportMap(): { imports: Record<string, string> } {
  const std = new URL("../std/import_map.json", import.meta.url);
  const adapters: Record<string, string> =
    JSON.parse(readFileSync(std, "utf8")).imports;
  return {
    imports: Object.fromEntries([
      ...Object.entries(adapters).map((
        [name, path],
      ) => [name, new URL(path, std)]),
      ...readEntries().map(({ npm, module }) => [
        npm,
        pathToFileURL(join(root, `${module}.ts`)),
      ]),
    ]),
  };
}

export function checkSnippets(): string {
  // Inside the workspace, where the members and the dev dependencies resolve.
  const folder = Deno.makeTempDirSync({ dir: root, prefix: ".snippets-" });
  try {
    const files = listSources().flatMap((source) =>
      findSnippets(readFileSync(source, "utf8"), source.endsWith(".md")).map(
        ({ line, code, extension, runs }) => {
          const name = `${relative(root, source)}.L${line}.${extension}`;
          // The blank lines make an error's line that of the source.
          const head = (extension === "tsx" ? REACT : "") + "\n".repeat(line);
          writeText(join(folder, name), head + code + "\n");
          return { path: join(folder, name), runs };
        },
      )
    );
    const map = join(folder, "import_map.json");
    writeJson(map, createImportMap());
    const all = files.map(({ path }) => path);
    const running = files.filter(({ runs }) => runs).map(({ path }) => path);
    const flags = ["--quiet", "--import-map", map];
    run(deno, ["check", ...flags, ...all]);
    // As tests, so that each has its own globals and may call `Deno.test`.
    run(deno, [
      "test",
      "-A",
      "--no-check",
      "--parallel",
      "--reporter=dot",
      ...flags,
      ...running,
    ]);
    return `${running.length} run, ${
      all.length - running.length
    } only type-checked`;
  } catch (error) {
    const copy = /\S*\.snippets-\w+\/(\S+?)\.L\d+\.tsx?/g;
    throw new Error((error as Error).message.replace(copy, "$1"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
