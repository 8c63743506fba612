import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("an answer opens to its full height, and shuts", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.mouse.click(320, 66);
  await page.waitFor(() => document.querySelector("p").style.height === "auto");
  const seen = await page.evaluate(() => {
    const { clientHeight, scrollHeight } = document.querySelector("p");
    return [clientHeight > 40, scrollHeight - clientHeight];
  });
  assertEquals(seen, [true, 0]);
  await page.mouse.click(320, 66);
  await page.waitFor(() => !document.querySelector("p").offsetParent);
});
