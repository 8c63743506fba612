import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the sheet opens by a drag, and closes by keys", async (page) => {
  await openRecipe(page, import.meta.url);
  const restsAt = (top: number) =>
    page.waitFor(
      (top) =>
        document.querySelector(".sheet").getBoundingClientRect().top === top,
      top,
    );

  await page.mouse.move(320, 360);
  await page.mouse.down();
  await page.mouse.move(320, 110, 4);
  await restsAt(86);
  await page.mouse.up();
  await restsAt(76);
  assertEquals(
    await page.evaluate(() => [
      getComputedStyle(document.querySelector(".scrim")).opacity,
      document.querySelector(".grip").ariaValueNow,
    ]),
    ["0.4", "100"],
  );

  await page.keyboard.press("ArrowDown");
  await restsAt(336 - 104);
  await page.keyboard.press("Home");
  await restsAt(336);
});
