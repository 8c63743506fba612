import { assertAlmostEquals, assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "a jump moves by the game's steps, and takes the coin",
  async (page) => {
    await openRecipe(page, import.meta.url);
    await page.waitFor(() => globalThis.recipe?.game.coin.x < 660);
    const [rising, landed] = await page.evaluate(() => {
      const { game, update } = recipe;
      const after = (steps: number) => {
        while (steps--) update();
        return structuredClone(game);
      };
      document.querySelector("#pause").click();
      // It takes the coin 380 ms, the way up, to come over the hero.
      game.coin.x = 180 + 0.25 * 380;
      document.querySelector("#jump").click();
      return [after(24), after(153)];
    });
    assertAlmostEquals(rising.hero.y, 140 * (1 - (1 - 200 / 380) ** 2), 1e-6);
    assertEquals(rising.score, 0);
    assertEquals(landed.hero, { y: 0, squash: 1, angle: Math.PI });
    assertEquals([landed.score, landed.coin.size], [1, 0]);
  },
);
