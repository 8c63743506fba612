import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the dots come to rest under the pointer, and set off again",
  async (page) => {
    await openRecipe(page, import.meta.url);
    for (const [x, y] of [[500, 300], [120, 200]]) {
      await page.mouse.move(x, y, 3);
      await page.waitFor(
        (x, y) =>
          [...document.querySelectorAll("i")].every((dot) => {
            const { left, top, width } = dot.getBoundingClientRect();
            return Math.hypot(left + width / 2 - x, top + width / 2 - y) < 0.5;
          }),
        x,
        y,
      );
    }
  },
);
