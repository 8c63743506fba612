import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "a card grows into the dialog, and Escape brings it back",
  async (page) => {
    await openRecipe(page, import.meta.url);
    const startsOnCard = await page.evaluate(() => {
      const boxOf = (selector) => {
        const box = document.querySelector(selector).getBoundingClientRect();
        return `${[box.x, box.y, box.width, box.height].map(Math.round)}`;
      };
      const before = boxOf(".ridge");
      document.querySelector(".ridge").focus();
      document.querySelector(".ridge").click();
      return boxOf("dialog") === before;
    });
    assertEquals(startsOnCard, true);
    const atRest = () => !document.querySelector("[inert], [style]");
    await page.waitFor(atRest);
    assertEquals(
      await page.evaluate(() => [
        document.querySelector(":modal h2").textContent,
        document.querySelector("dialog").getBoundingClientRect().width,
      ]),
      ["Ridge", 384],
    );

    await page.keyboard.press("Escape");
    await page.waitFor(() => !document.querySelector("dialog").open);
    await page.waitFor(atRest);
    assertEquals(
      await page.evaluate(() => document.activeElement.className),
      "ridge",
    );
  },
);
