import { assert, assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

/** How far each line is below its mask, as a share of its height. */
const drops = () =>
  [...document.querySelectorAll("lissom-line")].map((line) => {
    const { top, height } = line.getBoundingClientRect();
    const share = (top - line.parentNode.getBoundingClientRect().top) / height;
    return Math.round(share * 100) / 100;
  });

pageTest("the lines rise into place, and again on request", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => globalThis.recipe?.reveal.progress === 1);
  const ends = await page.evaluate(drops);
  assert(ends.length > 1);
  assertEquals(ends, ends.map(() => 0));
  await page.evaluate(() => {
    document.querySelector("button").click();
    recipe.reveal.pause();
  });
  assertEquals(await page.evaluate(drops), ends.map(() => 1));
});
