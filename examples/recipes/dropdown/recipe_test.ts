import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the menu opens to its full size, and a click beside it shuts it",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.mouse.click(250, 85);
    await page.waitFor(() =>
      menu.style.opacity === "1" && !menu.getAnimations().length
    );
    assertEquals(
      await page.evaluate(() => menu.getBoundingClientRect().width),
      208,
    );
    await page.mouse.click(20, 20);
    await page.waitFor(() => !menu.offsetParent);
  },
);
