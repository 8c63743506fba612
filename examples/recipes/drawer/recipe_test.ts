import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the drawer slides in, and leaves no style as it shuts",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.mouse.click(585, 45);
    await page.waitFor(() => drawer.getBoundingClientRect().left === 0);
    assertEquals(
      await page.evaluate(() => getComputedStyle(drawer).visibility),
      "visible",
    );
    await page.keyboard.press("Escape");
    await page.waitFor(() => !drawer.hasAttribute("style"));
    assertEquals(
      await page.evaluate(() => drawer.getBoundingClientRect().right),
      0,
    );
  },
);
