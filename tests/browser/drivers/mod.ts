/**
 * Tests that run in Chromium, Firefox and WebKit. `BROWSERS=chromium,webkit`
 * narrows the browsers, and `CASES=text` the titles in tables of cases.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { assertEquals } from "@std/assert";
import { bundle } from "../../../scripts/bundle.ts";
import { chromium } from "./chromium.ts";
import type { Browser, BrowserName, Driver, Feature } from "./driver.ts";
import { firefox } from "./firefox.ts";
import { type OpenOptions, Page } from "./page.ts";
import { webkit } from "./webkit.ts";

export type { BrowserName, Feature, OpenOptions, Page };
export type { Files } from "./site.ts";

export interface TestOptions {
  /** The browsers that the test is for. By default, all. */
  browsers?: BrowserName[];
  /** Leaves out the browsers that lack one of these. */
  needs?: Feature[];
}

const DRIVERS = [chromium, firefox, webkit];
const running = new Map<Driver, Promise<Browser>>();

// A browser is slow to start, so the tests of one file share it.
Deno.test.afterAll(async () => {
  await Promise.allSettled(
    [...running.values()].map(async (browser) => (await browser).close()),
  );
});

function chosenDrivers(): Driver[] {
  const names = process.env.BROWSERS?.toLowerCase().match(/\w+/g);
  return names?.map((name) => {
    const driver = DRIVERS.find((driver) => driver.name === name);
    if (driver) return driver;
    throw new Error(`BROWSERS takes chromium, firefox and webkit, not ${name}`);
  }) ?? DRIVERS;
}

async function newPage(driver: Driver): Promise<Page> {
  const missing = driver.missing();
  if (missing) throw new Error(`Cannot start ${driver.name}: ${missing}`);
  if (!running.has(driver)) running.set(driver, driver.launch());
  const browser = await running.get(driver)!;
  return new Page(driver, await browser.newTab());
}

/**
 * Registers a test for each browser. It gets a blank page of 800 by 600, on an
 * origin of its own, and fails on any error that the page leaves uncaught. A
 * browser that is not installed is skipped, except in CI.
 */
export function pageTest(
  name: string,
  run: (page: Page, t: Deno.TestContext) => Promise<void>,
  { browsers, needs = [] }: TestOptions = {},
) {
  for (const driver of chosenDrivers()) {
    if (browsers && !browsers.includes(driver.name)) continue;
    if (needs.some((feature) => driver.lacks.includes(feature))) continue;
    const skip = !process.env.CI && driver.missing();
    Deno.test({
      name: `${name} [${driver.name}]${skip ? ` (skipped: ${skip})` : ""}`,
      ignore: Boolean(skip),
      // The browsers and esbuild outlive a test.
      sanitizeOps: false,
      sanitizeResources: false,
      async fn(t) {
        const page = await newPage(driver);
        try {
          await page.open();
          await page.resize(800, 600);
          await run(page, t);
          assertEquals(await page.takeErrors(), []);
        } finally {
          await page.close();
        }
      },
    });
  }
}

export interface CaseOptions extends TestOptions, OpenOptions {
  /** Runs each case twice, with `native` true and then false. */
  bothPaths?: boolean;
  /** The page that the cases share. */
  html?: string;
}

type Table = Record<string, (native?: boolean) => unknown>;
declare const caseModule: { cases: Table };

/**
 * Registers a test with a step for each function in the `cases` that `module`
 * exports, by title. The functions run inside the page.
 */
export function caseTests(
  name: string,
  module: URL | string,
  options: CaseOptions = {},
) {
  const path = JSON.stringify(fileURLToPath(module));
  const filter = process.env.CASES?.toLowerCase() ?? "";
  const paths = options.bothPaths
    ? { " (native)": true, " (scripted)": false }
    : { "": undefined };
  pageTest(name, async (page, t) => {
    await page.open(options.html, options);
    await page.load("caseModule", `export { cases } from ${path};`);
    const titles = await page.evaluate(() => Object.keys(caseModule.cases));
    for (const title of titles) {
      for (const [suffix, native] of Object.entries(paths)) {
        if (!(title + suffix).toLowerCase().includes(filter)) continue;
        await t.step(title + suffix, async () => {
          await page.evaluate(
            async (title, native) =>
              void await caseModule.cases[title]!(native),
            title,
            native,
          );
          assertEquals(await page.takeErrors(), []);
        });
      }
    }
  }, options);
}

/**
 * Opens the recipe in the folder of `file`, such as a test's `import.meta.url`,
 * at the size that the site gives it. What its `main.ts` exports is the global
 * `recipe`.
 */
export async function openRecipe(
  page: Page,
  file: URL | string,
  { files, waitForLoad }: OpenOptions = {},
) {
  const folder = fileURLToPath(new URL(".", file));
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const main = await bundle(
    `import * as recipe from ${JSON.stringify(join(folder, "main.ts"))};
    globalThis.recipe = recipe;`,
  );
  await page.resize(640, 420);
  await page.open(
    `<!doctype html><html lang="en"><title>Recipe</title>
    <meta name="viewport" content="width=device-width">
    <meta name="color-scheme" content="light dark">
    <link rel="stylesheet" href="style.css">
    <script type="module" src="main.js"></script>
    <body>${read("index.html")}`,
    {
      files: { "style.css": read("style.css"), "main.js": main, ...files },
      waitForLoad,
    },
  );
}
