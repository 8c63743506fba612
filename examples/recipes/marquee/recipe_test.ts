import { assertAlmostEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the row loops without a seam, and halts on request", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => globalThis.recipe?.loop.time > 0);
  const seam = await page.evaluate(() => {
    const [list, copy] = document.querySelectorAll("ul");
    recipe.loop.pause().seek(0);
    const start = list.getBoundingClientRect().left;
    recipe.loop.seek(13_999.9);
    const end = copy.getBoundingClientRect().left;
    recipe.loop.play();
    return end - start;
  });
  assertAlmostEquals(seam, 0, 0.5);

  await page.mouse.move(320, 170);
  await page.waitFor(() => recipe.loop.speed === 0);
  await page.mouse.move(320, 10);
  await page.waitFor(() => recipe.loop.speed === 1);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitFor(() => recipe.loop.speed === 0);
});
