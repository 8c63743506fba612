import { assertAlmostEquals, assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

/** Drags the slider to a time, and gives each reed's angle in degrees. */
function anglesAt(time: number) {
  const slider = document.querySelector("input");
  slider.value = time;
  slider.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll(".reed")].map((reed) => {
    const { a, b } = new DOMMatrix(getComputedStyle(reed).transform);
    return Math.atan2(b, a) * 180 / Math.PI;
  });
}

pageTest("the slider holds the reeds, whichever way it came", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => globalThis.recipe?.gust.time > 0);
  const forwards = await page.evaluate(anglesAt, 300);
  assertAlmostEquals(forwards[0], 13, 0.1);
  assertAlmostEquals(forwards[20], 0, 0.1);
  await page.evaluate(anglesAt, 2000);
  assertEquals(await page.evaluate(anglesAt, 300), forwards);
  assertEquals(
    await page.evaluate(() => [
      recipe.gust.state,
      document.querySelector(".controls").innerText.replace(/\s+/g, " ").trim(),
    ]),
    ["paused", "Play 0.30 s"],
  );
});
