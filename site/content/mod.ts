/** Gathers all that the site shows, from the docs, the recipes and the JSDoc. */
import { buildSite as buildPlayground } from "../../examples/playground/site.ts";
import { SECTIONS } from "../navigation.ts";
import { readModules } from "./exports.ts";
import { buildLive, liveRecipe } from "./live.ts";
import { textFiles } from "./llms.ts";
import { enliven, readManual } from "./manual.ts";
import type { Page } from "./page.ts";
import { redirectLinks } from "./project_links.ts";
import { recipePages } from "./recipe_pages.ts";
import { readRecipes } from "./recipes.ts";
import { exportFinder, referencePages } from "./reference.ts";

interface Group {
  text: string;
  items: { text: string; link: string }[];
}

export interface Content {
  pages: Page[];
  /** The sidebar of the pages below each address. */
  sidebar: Record<string, Group[]>;
  /** What is served as it is, by path. */
  files: Map<string, string>;
}

const SETTINGS: Record<string, Page["settings"]> = {
  index: { layout: "home", titleTemplate: false, pageClass: "front" },
  recipes: { pageClass: "wide", sidebar: false, aside: false, outline: false },
};

export async function gatherContent(): Promise<Content> {
  const recipes = readRecipes();
  const examples = recipes.map(liveRecipe);
  const sources = new Map<string, Page>();
  const manual = new Map(
    readManual().map((read): [string, Page] => {
      const page = { ...read, text: redirectLinks(read.text, sources) };
      const { themed, examples: own } = enliven(page, recipes);
      examples.push(...own);
      return [page.path, {
        ...page,
        themed,
        settings: SETTINGS[page.path] ?? {},
      }];
    }),
  );
  const modules = readModules();
  const reference = referencePages(modules);
  const cookbook = recipePages(recipes, exportFinder(modules));

  const guides = SECTIONS.map(({ title, pages }) => ({
    text: title,
    items: Object.entries(pages)
      .filter(([name]) => manual.has(name))
      .map(([name, text]) => ({ text, link: `/${name}` })),
  }));
  const entries = reference.map(({ path, title }, index) => ({
    text: index ? title : "All entries",
    link: `/${path.replace(/index$/, "")}`,
  }));
  const sidebar = {
    "/": guides.toSpliced(-1, 0, { text: "Reference", items: [entries[0]!] }),
    "/reference/": [{ text: "Reference", items: entries }],
  };

  const sections = Object.fromEntries(SECTIONS.map(({ title, pages }) => [
    title,
    Object.keys(pages).flatMap((name) => manual.get(name) ?? []),
  ]));
  const playground = await buildPlayground();
  const files = new Map([
    ["icon.svg", playground.get("icon.svg")!],
    ...[...playground].map(([name, text]) =>
      [`playground/${name}`, text] as const
    ),
    ...await buildLive(examples),
    ...textFiles(
      manual.get("index")!,
      { ...sections, Recipes: cookbook, Reference: reference },
      [...manual.values(), ...sources.values()],
    ),
  ]);
  const pages = [
    ...manual.values(),
    ...cookbook,
    ...reference,
    ...sources.values(),
  ];
  return { pages, sidebar, files };
}
