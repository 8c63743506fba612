import { assertAlmostEquals, assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the line leaves one tab and comes to span the next", async (page) => {
  await openRecipe(page, import.meta.url);
  const atFirst = await page.evaluate(() => {
    globalThis.gapTo = (index) => {
      const [line, tab] = [
        document.querySelector(".line"),
        document.querySelectorAll("button")[index],
      ].map((element) => element.getBoundingClientRect());
      return Math.hypot(line.x - tab.x, line.width - tab.width);
    };
    document.querySelectorAll("button")[1].click();
    return gapTo(0);
  });
  // WebKit is a fraction of a px off where a scaled box lies between pixels.
  assertAlmostEquals(atFirst, 0, 0.5);
  await page.waitFor(() => gapTo(1) < 0.1);
  await page.keyboard.press("ArrowRight");
  await page.waitFor(() => gapTo(2) < 0.1);
  assertEquals(
    await page.evaluate(() => document.querySelector("#panel").textContent),
    "Paid by card when you ordered.",
  );
});
