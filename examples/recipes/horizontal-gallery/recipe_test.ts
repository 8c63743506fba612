import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the last picture ends at the window's edge, at any width",
  async (page) => {
    await openRecipe(page, import.meta.url);
    for (const width of [640, 500]) {
      await page.resize(width, 420);
      await page.waitFor(() => {
        scrollTo(0, 1e5);
        const { right } = document.querySelector(".track")
          .getBoundingClientRect();
        return Math.abs(right - document.documentElement.clientWidth) < 1;
      });
    }
  },
);
