import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the line leaves one tab and comes to span the next", async (page) => {
  await openRecipe(page, import.meta.url);
  const startsOnFirst = await page.evaluate(() => {
    globalThis.spans = (index) => {
      const [line, tab] = [
        document.querySelector(".line"),
        document.querySelectorAll("button")[index],
      ].map((element) => element.getBoundingClientRect());
      return Math.hypot(line.x - tab.x, line.width - tab.width) < 0.1;
    };
    document.querySelectorAll("button")[1].click();
    return spans(0);
  });
  assertEquals(startsOnFirst, true);
  await page.waitFor(() => spans(1));
  await page.keyboard.press("ArrowRight");
  await page.waitFor(() => spans(2));
  assertEquals(
    await page.evaluate(() => document.querySelector("#panel").textContent),
    "Paid by card when you ordered.",
  );
});
