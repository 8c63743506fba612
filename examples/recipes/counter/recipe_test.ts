import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the figures count in whole steps to those in the markup",
  async (page) => {
    await openRecipe(page, import.meta.url);
    const early = await page.evaluate(async () => {
      globalThis.figures = () =>
        [...document.querySelectorAll("dd")].map((dd) => dd.textContent).join();
      document.querySelector("button").click();
      await 0;
      return figures();
    });
    assertEquals(early, "0,0,0%");
    await page.waitFor(() => figures() === "348,9120,97%");
  },
);
