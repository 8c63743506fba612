/** Reads the folders of `examples/recipes/`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/workspace.ts";
import { RECIPE_GROUPS } from "../navigation.ts";

export interface Recipe {
  name: string;
  folder: string;
  group: string;
  title: string;
  /** Markdown, on one line. */
  summary: string;
  /** The text of each file that runs, by name, with `main.ts` first. */
  files: Record<string, string>;
}

const NEEDED = ["main.ts", "index.html", "style.css"];

function readRecipe(parent: string, name: string): Recipe {
  const folder = join(parent, name);
  const lacking = [...NEEDED, "recipe_test.ts"]
    .filter((file) => !existsSync(join(folder, file)));
  if (lacking.length) {
    throw new Error(`The recipe ${name} has no ${lacking.join(" and no ")}`);
  }
  const scripts = readdirSync(folder).sort()
    .filter((file) => /(?<!_test)\.tsx?$/.test(file));
  const files = Object.fromEntries(
    [...NEEDED, ...scripts].map((
      file,
    ) => [file, readFileSync(join(folder, file), "utf8")]),
  );
  const comment = /^\/\*\*([^]*?)\*\//.exec(files["main.ts"]!)?.[1] ?? "";
  const [title, summary] = comment.replace(/^ *\* ?/gm, "").trim()
    .split(/\n{2,}/).map((text) => text.replace(/\s+/g, " "));
  if (!title || !summary) {
    throw new Error(
      `The recipe ${name} must open main.ts with a JSDoc comment: a title, a blank line and a sentence`,
    );
  }
  const group = Object.keys(RECIPE_GROUPS)
    .find((group) => RECIPE_GROUPS[group]!.includes(name)) ?? "More";
  return {
    name,
    folder,
    group,
    title: title.replace(/\.$/, ""),
    summary,
    files,
  };
}

/** In the gallery's order. Throws for a folder that is not a whole recipe. */
export function readRecipes(
  parent: string = join(root, "examples", "recipes"),
): Recipe[] {
  const found = readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
  const placed = Object.values(RECIPE_GROUPS).flat()
    .filter((name) => found.includes(name));
  return [...new Set([...placed, ...found])]
    .map((name) => readRecipe(parent, name));
}
