/** The pages that run inside the site's frames. */
import { join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { workspacePlugin } from "../../scripts/bundle.ts";
import { root } from "../../scripts/workspace.ts";
import { escapeHtml } from "./page.ts";
import type { Recipe } from "./recipes.ts";

export interface LiveExample {
  name: string;
  /** A whole document, which loads `main.js`. */
  html: string;
  css?: string;
  /** The TypeScript of `main.js`, and the folder that it imports from. */
  script: string;
  folder: string;
}

export function liveRecipe(
  { name, folder, title, files }: Recipe,
): LiveExample {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="../../icon.svg">
<link rel="stylesheet" href="style.css">
<script type="module" src="main.js"></script>
<body>
${files["index.html"]}`;
  const css = files["style.css"]!;
  return { name, html, css, script: files["main.ts"]!, folder };
}

/** The files below `live/`. The examples share what they have in common. */
export async function buildLive(
  examples: LiveExample[],
): Promise<Map<string, string>> {
  const scripts: Plugin = {
    name: "examples",
    setup(plugin): void {
      plugin.onResolve(
        { filter: /^example:/ },
        ({ path }) => ({ path: path.split(":")[1]!, namespace: "example" }),
      );
      plugin.onLoad({ filter: /./, namespace: "example" }, ({ path }) => {
        const { script, folder } = examples.find(({ name }) => name === path)!;
        return { contents: script, loader: "ts", resolveDir: folder };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: examples.map(({ name }) => ({
      in: `example:${name}`,
      out: `${name}/main`,
    })),
    outdir: join(root, "live"),
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    plugins: [scripts, workspacePlugin()],
    write: false,
  });
  const files = new Map(outputFiles.map((
    { path, text },
  ) => [relative(root, path).replaceAll("\\", "/"), text]));
  for (const { name, html, css } of examples) {
    files.set(`live/${name}/index.html`, html);
    if (css !== undefined) files.set(`live/${name}/style.css`, css);
  }
  return files;
}
