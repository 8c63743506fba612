/** `npm run update:recipes`: writes the list in `docs/recipes.md`. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deno, run } from "../scripts/check/run.ts";
import { DOCS } from "./content/manual.ts";
import { LIST, plainList } from "./content/recipe_pages.ts";
import { readRecipes } from "./content/recipes.ts";

const path = join(DOCS, "recipes.md");
const list = plainList(readRecipes());
writeFileSync(path, readFileSync(path, "utf8").replace(LIST, () => list));
run(deno, ["fmt", path]);
