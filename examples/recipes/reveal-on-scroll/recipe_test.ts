import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "cards show as they are reached, and all by the page's end",
  async (page) => {
    await openRecipe(page, import.meta.url);
    const shown = (count: number) =>
      page.waitFor((count) => {
        const all = [...document.querySelectorAll("article")].map((card) =>
          getComputedStyle(card).opacity
        );
        return all.slice(0, count).every((opacity) => opacity === "1") && all;
      }, count);
    assertEquals((await shown(3)).at(-1), "0");
    await page.evaluate(() => scrollTo(0, 1e5));
    await shown(12);
  },
);
