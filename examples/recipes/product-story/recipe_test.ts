import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the story stays pinned, and rests on its second chapter",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.evaluate(() => scrollTo(0, 294 + 350));
    await page.waitFor(() => Math.abs(recipe.story.progress - 0.5) < 0.002);
    assertEquals(
      await page.evaluate(() => [
        document.querySelector(".story").getBoundingClientRect().top,
        ...[...document.querySelectorAll("li")].map((item) =>
          Math.round(getComputedStyle(item).opacity)
        ),
      ]),
      [0, 0, 1, 0],
    );
  },
);
