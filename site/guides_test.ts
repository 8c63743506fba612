import { assertEquals } from "@std/assert";
import { bundle } from "../scripts/bundle.ts";
import { type Page, pageTest } from "../tests/browser/drivers/mod.ts";
import { enliven, readPage } from "./content/manual.ts";

/** Opens a guide's page with the script of one of its steps, as they are written. */
async function follow(page: Page, guide: string, step: number) {
  const { html, script } = enliven(readPage(guide), []).examples[step];
  await page.open(html, { files: { "main.js": await bundle(script) } });
}

const LOOK = `export const cards = () =>
  [...document.querySelectorAll(".card")].map((card) => {
    const style = getComputedStyle(card);
    const { a, b, f } = new DOMMatrix(style.transform);
    const angle = Math.round(Math.atan2(b, a) * 180 / Math.PI);
    return [Math.round(f), angle, style.opacity, style.backgroundColor].join(" ");
  }).join("; ");
  export const pixel = (x, y) =>
    document.querySelector("canvas").getContext("2d").getImageData(x, y, 1, 1).data.join();`;
const AT_REST = Array(3).fill("0 0 1 rgb(255, 99, 71)").join("; ");

pageTest("the guide for a page does what it says", async (page) => {
  await follow(page, "start-page", 0);
  await page.load("look", LOOK);
  await page.waitFor(() =>
    document.querySelector(".card:last-child").style.opacity === "1"
  );
  assertEquals(await page.evaluate(() => look.cards()), AT_REST);

  await follow(page, "start-page", 1);
  await page.load("look", LOOK);
  const fanned = [-15, 0, 15].map((angle) => `-30 ${angle} 1 rgb(0, 128, 128)`);
  for (const expected of [fanned.join("; "), AT_REST]) {
    await page.evaluate(() => document.querySelector("button").click());
    await page.waitFor((expected) => look.cards() === expected, expected);
  }
});

pageTest("the guide for a canvas does what it says", async (page) => {
  await follow(page, "start-canvas", 0);
  await page.load("look", LOOK);
  await page.waitFor(() => look.pixel(537, 190) === "0,128,128,255");

  await follow(page, "start-canvas", 1);
  await page.load("look", LOOK);
  await page.waitFor(() => look.pixel(300, 190) === "255,99,71,255");
  const { left, top } = await page.evaluate(() =>
    document.querySelector("canvas").getBoundingClientRect().toJSON()
  );
  await page.mouse.click(left + 500, top + 100);
  // At rest, the dots lie on one another as rings.
  const [tomato, gold] = ["255,99,71,255", "255,215,0,255"];
  await page.waitFor(
    (rings) =>
      [500, 512, 517, 522, 527].map((x) => look.pixel(x, 100)).join() === rings,
    [tomato, gold, tomato, gold, tomato].join(),
  );
});
