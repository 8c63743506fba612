import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the modal opens in the middle, and Escape closes it",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.mouse.click(320, 210);
    await page.waitFor(() => {
      const { style } = document.querySelector("dialog");
      return style.opacity === "1" && !document.getAnimations().length;
    });
    const box = await page.evaluate(() => {
      const { x, y, width, height } = document.querySelector("dialog")
        .getBoundingClientRect();
      return [x + width / 2, y + height / 2, width].map(Math.round);
    });
    assertEquals(box, [320, 210, 352]);
    await page.keyboard.press("Escape");
    await page.waitFor(() => !document.querySelector("dialog").open);
  },
);
