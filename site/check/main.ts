/**
 * `npm run check:site [-- words]`: builds the site under a base path and checks
 * it. With words, the browser visits only the pages and journeys that have one.
 */
import process from "node:process";
import type { Page } from "playwright-core";
import { serveFiles } from "../../examples/playground/server.ts";
import { launchChromium } from "../../scripts/chromium.ts";
import { generate } from "../generate.ts";
import { findStrays } from "./contents.ts";
import { JOURNEYS } from "./journeys.ts";
import { findDeadLinks } from "./links.ts";
import { checkPage, watchForFaults } from "./page.ts";

const BASE = "/some/base/";
const TABS = 2;

function report(where: string, faults: string[]): void {
  for (const fault of new Set(faults)) console.log(`FAIL ${where}${fault}`);
  if (faults.length) process.exitCode = 1;
}

report("", findStrays());
const files = await generate(BASE);
report("", findDeadLinks(files, BASE));

await using server = serveFiles(
  new Map([...files].map(([name, body]) => [BASE.slice(1) + name, body])),
  0,
);
const site = `http://127.0.0.1:${server.addr.port}${BASE}`;
const browser = await launchChromium();

const isChosen = (name: string): boolean =>
  !Deno.args.length || Deno.args.some((word) => name.includes(word));
const pages = [...files.keys()]
  .filter((name) => name.endsWith(".html") && isChosen(name));
const journeys = Object.keys(JOURNEYS).filter(isChosen);
if (!pages.length && !journeys.length) {
  report("", [`no page or journey has "${Deno.args.join('" or "')}"`]);
}

/** Visits each of `names` that no other tab has taken. */
async function visit(
  names: string[],
  check: (page: Page, name: string) => Promise<string[] | void>,
): Promise<void> {
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const noted: string[] = [];
  watchForFaults(page, site, (fault) => noted.push(fault));
  for (let name; (name = names.shift());) {
    const faults = await check(page, name).catch((error) => [error.message]);
    report(`${name}: `, [...noted.splice(0), ...faults ?? []]);
  }
  await page.close();
}

const waiting = [...pages];
await Promise.all(Array.from(
  { length: TABS },
  () => visit(waiting, (page, name) => checkPage(page, site, name)),
));
for (const journey of journeys) {
  await visit([journey], (page) => JOURNEYS[journey]!(page, site));
}
await browser.close();
if (!process.exitCode) {
  console.log(`ok   ${pages.length} pages and ${journeys.length} journeys`);
}
