import { assertEquals } from "@std/assert";
import { caseTests, pageTest } from "../drivers/mod.ts";

caseTests("the small tween", import.meta.resolve("./_cases.ts"));

pageTest(
  "the small tween follows the visitor's wish for less motion",
  async (page) => {
    await page.reduceMotion();
    await page.open('<p id="a"></p>');
    await page.load("mini", 'export * from "lissom/mini";');
    const states = await page.evaluate(async () => {
      const options = { duration: 100_000 };
      const kept = mini.tween(a, { x: 1 }, {
        ...options,
        reducedMotion: "never",
      });
      return [await mini.tween(a, { y: 1 }, options), kept.state];
    });
    assertEquals(states, ["finished", "playing"]);
  },
  { needs: ["reducedMotion"] },
);
