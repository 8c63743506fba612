import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

/** The phrase, and how many of its letters show. */
function read(time?: number) {
  if (time !== undefined) recipe.story.seek(time);
  const who = document.querySelector("#who");
  const shown = [...who.querySelectorAll("lissom-char")]
    .filter((char) => getComputedStyle(char).visibility === "visible");
  return [who.textContent, shown.length];
}

pageTest("each phrase is typed, held and rubbed out", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => globalThis.recipe?.story.state === "playing");
  await page.evaluate(() => document.querySelector("button").click());
  assertEquals(await page.evaluate(() => recipe.story.state), "paused");
  // 300 ms of waiting, 11 keys of 50 ms, 1,400 ms of holding, and the keys again.
  assertEquals(await page.evaluate(read, 450), ["night owls.", 3]);
  assertEquals(await page.evaluate(read, 1500), ["night owls.", 10]);
  assertEquals(await page.evaluate(read, 2900), ["night owls.", 0]);
  assertEquals(await page.evaluate(read, 4000), ["early birds.", 11]);
});

pageTest("with less motion, one phrase stands whole", async (page) => {
  await page.reduceMotion();
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => "recipe" in globalThis);
  assertEquals(await page.evaluate(read), ["night owls.", 10]);
}, { needs: ["reducedMotion"] });
