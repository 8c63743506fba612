/** Reads the pages of `docs/`, and brings their marked examples to life. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/workspace.ts";
import type { LiveExample } from "./live.ts";
import { firstSentence, type Page, splitCode } from "./page.ts";
import { cards, gallery, LIST, liveFrame } from "./recipe_pages.ts";
import type { Recipe } from "./recipes.ts";

export const DOCS: string = join(root, "docs");

export function readPage(name: string): Page {
  const text = readFileSync(join(DOCS, `${name}.md`), "utf8");
  const title = /^# (.+)/m.exec(text)?.[1]?.replaceAll("`", "");
  if (!title) throw new Error(`docs/${name}.md has no "# " heading`);
  return { path: name, title, summary: firstSentence(text), text };
}

export function readManual(): Page[] {
  return readdirSync(DOCS).sort()
    .filter((file) => file.endsWith(".md"))
    .map((file) => readPage(file.slice(0, -".md".length)));
}

const MARK = /^<!-- (live|cards)(?:: ([\w\s-]+?))? -->$/gm;

/**
 * Replaces the marks that site/README.md describes, which are comments to any
 * other reader. Returns the text, and the examples made of the page's own code.
 */
export function enliven(
  { path, title, text }: Page,
  recipes: Recipe[],
): { themed: string; examples: LiveExample[] } {
  const examples: LiveExample[] = [];
  const latest: Record<string, string> = {};

  function findRecipe(name: string): Recipe {
    const recipe = recipes.find((recipe) => recipe.name === name);
    if (recipe) return recipe;
    throw new Error(`docs/${path}.md shows "${name}", which is no recipe`);
  }

  function runOwnCode(): string {
    const { html, ts } = latest;
    if (!html || !ts) {
      throw new Error(
        `docs/${path}.md needs an html and a ts block above <!-- live -->`,
      );
    }
    const name = `${path}-${examples.length + 1}`;
    const page = html.replace('src="main.ts"', 'src="main.js"');
    examples.push({ name, html: page, script: ts, folder: DOCS });
    return liveFrame(name, `${title}, example ${examples.length}`);
  }

  function replace(_mark: string, kind: string, names?: string): string {
    if (!names) return runOwnCode();
    if (kind === "cards") return cards(names.split(/\s+/).map(findRecipe));
    return liveFrame(names, findRecipe(names).title);
  }

  const themed = splitCode(text).map(({ text, block }) => {
    if (!block) return text.replace(MARK, replace);
    latest[block.language] = block.code;
    return text;
  }).join("").replace(LIST, () => `\n${gallery(recipes)}\n\n`);
  return { themed, examples };
}
