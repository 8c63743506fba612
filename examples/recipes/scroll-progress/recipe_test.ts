import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the bar and the menu follow a jump, down and up", async (page) => {
  await openRecipe(page, import.meta.url);
  for (const [id, share] of [["mix", 0], ["bake", 1], ["rise", 1 / 3]]) {
    await page.evaluate((id) => location.hash = id, id);
    await page.waitFor(
      (id, share) => {
        const { transform } = getComputedStyle(document.querySelector(".bar"));
        return Math.abs(new DOMMatrix(transform).a - share) < 0.01 &&
          document.querySelector("[aria-current]")?.hash === "#" + id;
      },
      id,
      share,
    );
  }
});
