import { assertAlmostEquals, assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("a filter leaves its tiles in the first row", async (page) => {
  await openRecipe(page, import.meta.url);
  const [jump, leaving] = await page.evaluate(() => {
    const tiles = [...document.querySelectorAll("li")];
    const places = () => tiles.map((tile) => tile.getBoundingClientRect().x);
    const before = places();
    document.querySelector("[value=root]").click();
    // The browser's own clock may have run on since.
    for (const animation of document.getAnimations()) animation.currentTime = 0;
    return [
      Math.max(...places().map((x, index) => Math.abs(x - before[index]))),
      document.querySelectorAll("[inert]").length,
    ];
  });
  assertAlmostEquals(jump, 0, 0.1);
  assertEquals(leaving, 8);

  await page.evaluate(() => document.querySelector(":checked").focus());
  await page.keyboard.press("ArrowRight");
  await page.waitFor(() =>
    document.querySelector(".root").hidden && !document.getAnimations().length
  );
  assertEquals(
    await page.evaluate(() => {
      const list = document.querySelector("ul");
      return [list.innerText, list.offsetHeight, list.querySelector("[style]")];
    }).then(([text, ...rest]) => [text.trim().split(/\s+/), ...rest]),
    [["Basil", "Sage", "Dill", "Thyme"], 84, null],
  );
});
