/** Whether the navigation and the list of recipes match what the folders hold. */
import { readManual, readPage } from "../content/manual.ts";
import { LIST, plainList } from "../content/recipe_pages.ts";
import { readRecipes } from "../content/recipes.ts";
import { RECIPE_GROUPS, SECTIONS } from "../navigation.ts";

export function findStrays(): string[] {
  const pages = readManual().map(({ path }) => path);
  const listed = [
    "index",
    ...SECTIONS.flatMap(({ pages }) => Object.keys(pages)),
  ];
  const recipes = readRecipes();
  const words = (text = ""): string => text.replace(/\s+/g, " ").trim();
  const list = LIST.exec(readPage("recipes").text)?.[0];
  return [
    ...pages.filter((name) => !listed.includes(name))
      .map((name) => `docs/${name}.md has no place in site/navigation.ts`),
    ...listed.filter((name) => !pages.includes(name))
      .map((name) =>
        `site/navigation.ts lists docs/${name}.md, which is missing`
      ),
    ...Object.values(RECIPE_GROUPS).flat()
      .filter((name) => !recipes.some((recipe) => recipe.name === name))
      .map((name) =>
        `site/navigation.ts lists the recipe ${name}, which is missing`
      ),
    ...words(list) === words(plainList(recipes))
      ? []
      : ["docs/recipes.md is out of date: run npm run update:recipes"],
  ];
}
