import { assertAlmostEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the bars end on the data that was chosen last", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => document.querySelector("b").textContent !== "0");
  await page.evaluate(() => document.querySelectorAll("button")[2].click());
  await page.evaluate(() => document.querySelectorAll("button")[1].click());
  await page.waitFor(() =>
    [...document.querySelectorAll("b")].map((b) => b.textContent).join() ===
      "31,44,58,40,36,72,88" &&
    [...document.querySelectorAll("i")].every((bar) =>
      getComputedStyle(bar).backgroundColor === "rgb(31, 158, 143)"
    )
  );
  const [monday, sunday] = await page.evaluate(() =>
    [0, 6].map((day) => document.querySelectorAll("i")[day].offsetHeight)
  );
  assertAlmostEquals(monday / sunday, 31 / 88, 0.02);
});
