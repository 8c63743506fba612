import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

const shows = (text: string) =>
  [...document.querySelectorAll("li")].map((row) => row.innerHTML).join() ===
    text;

pageTest("the board settles on the next flights", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => "recipe" in globalThis);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitFor(shows, "09:30 REYKJAVIK,09:55 LIMA,10:20 MUMBAI");
});
