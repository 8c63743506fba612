import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the header tightens and sticks, and is as before at the top",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.evaluate(() => scrollTo(0, 200));
    await page.waitFor(() =>
      document.querySelector("h1").style.fontSize === "1.25rem"
    );
    const box = await page.evaluate(() => {
      const { top, height } = document.querySelector("header")
        .getBoundingClientRect();
      return [top, height].map(Math.round);
    });
    assertEquals(box, [0, 24 + 28]);
    await page.evaluate(() => scrollTo(0, 0));
    await page.waitFor(() =>
      !document.querySelector("header[style], h1[style]")
    );
  },
);
