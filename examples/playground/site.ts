/** Builds the playground's static files. */
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { workspacePlugin } from "../../scripts/bundle.ts";
import { HOME, TOPICS } from "./contents.ts";
import { layOut } from "./layout.ts";

const pathOf = (name: string): string =>
  fileURLToPath(new URL(name, import.meta.url));
const read = (name: string): string => Deno.readTextFileSync(pathOf(name));

/** The text of each file, by its name. */
export async function buildSite(): Promise<Map<string, string>> {
  const pages = [HOME, ...TOPICS];
  const { outputFiles } = await build({
    entryPoints: [
      "style/site.css",
      ...pages.flatMap(({ name }) => [`pages/${name}.ts`, `pages/${name}.css`]),
    ].map(pathOf),
    entryNames: "[name]",
    outdir: "site",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    plugins: [workspacePlugin()],
    write: false,
  });
  const files = new Map(
    ["icon.svg", "appearance.js"].map((name) => [name, read(name)]),
  );
  for (const { path, text } of outputFiles) {
    files.set(path.split(/[\\/]/).pop()!, text);
  }
  for (const page of pages) {
    const name = `${page.name}.html`;
    files.set(name, layOut(page, read(`pages/${name}`)));
  }
  return files;
}
