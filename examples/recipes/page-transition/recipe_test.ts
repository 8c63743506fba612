import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("the planet flies to its page, and back", async (page) => {
  await openRecipe(page, import.meta.url);
  const atFirst = await page.evaluate(() => {
    globalThis.planets = () =>
      [...document.querySelectorAll(".saturn")]
        .map((planet) => Math.round(planet.getBoundingClientRect().width));
    document.querySelector("[href='#saturn']").click();
    return new Promise((resolve) =>
      new MutationObserver(() => queueMicrotask(() => resolve(planets())))
        .observe(document.body, { subtree: true, attributeFilter: ["inert"] })
    );
  });
  assertEquals(atFirst.map((width) => width < 136), [true, true]);
  await page.waitFor(() => `${planets()}` === "192");
  assertEquals(
    await page.evaluate(() => document.activeElement.textContent),
    "Saturn",
  );

  await page.evaluate(() => history.back());
  await page.waitFor(() => `${planets()}` === "80");
  assertEquals(
    await page.evaluate(() => document.querySelectorAll(".page").length),
    1,
  );
});
