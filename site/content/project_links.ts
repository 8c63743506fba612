/** Gives the links that leave `docs/` somewhere to go on the site. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { root } from "../../scripts/workspace.ts";
import { blocks, codeBlock, mapProse, type Page } from "./page.ts";

const LANGUAGES = /^\.(tsx?|js|json|html|css|md|vue|svelte|yml)$/;

/** The page that shows what a path of the project holds, if one does already. */
function pageFor(path: string): string | undefined {
  const recipe = /^examples\/recipes\/([\w-]+)/.exec(path)?.[1];
  const topic = /^examples\/playground\/pages\/([a-z]+)/.exec(path)?.[1];
  if (recipe) return `recipes/${recipe}.md`;
  if (topic) return `playground/${topic}.html`;
  return {
    "README.md": "index.md",
    "examples/recipes": "recipes.md",
    "examples/playground": "playground/index.html",
  }[path];
}

/** A page with a file of the project, or with the files of a folder. */
function sourcePage(path: string): Page {
  const files = statSync(join(root, path)).isFile()
    ? [path]
    : readdirSync(join(root, path)).sort()
      .filter((name) => LANGUAGES.test(extname(name)))
      .map((name) => `${path}/${name}`);
  const sections = files.flatMap((file) => [
    file !== path && `## ${posix.basename(file)}`,
    codeBlock(
      LANGUAGES.exec(extname(file))?.[1] ?? "text",
      readFileSync(join(root, file), "utf8"),
    ),
  ]);
  return {
    path: `source/${path.replace(/\W/g, "-")}`,
    title: path,
    summary: `The source of ${path}.`,
    text: blocks(`# \`${path}\``, ...sections),
    settings: { search: false, prev: false, next: false },
  };
}

/**
 * Returns the text with its links redirected, and adds the pages that they need
 * to `sources`. A link to nothing is left for the check to find.
 */
export function redirectLinks(
  markdown: string,
  sources: Map<string, Page>,
): string {
  function redirect(link: string, target: string): string {
    const path = posix.normalize(target).replace(/\/$/, "");
    if (path.startsWith("..") || !existsSync(join(root, path))) return link;
    const page = pageFor(path);
    if (page) return `](${page})`;
    if (!sources.has(path)) sources.set(path, sourcePage(path));
    return `](${sources.get(path)!.path}.md)`;
  }
  return mapProse(
    markdown,
    (prose) => prose.replace(/\]\(\.\.\/([^)#\s]+)[^)]*\)/g, redirect),
  );
}
