import { assertAlmostEquals, assertEquals } from "@std/assert";
import { browserTest, expose } from "../../tests/browser/_browser.ts";

declare const game: {
  start(): Promise<void>;
  frame(ms: number): void;
  look(): { x: number; drawn: number[] };
  app: { ticker: { speed: number; count: number } };
  chaser: { remove(): void };
};

// The ticker is updated by hand, so that each frame falls at a known time.
const GAME = `
  import { Application } from "pixi.js";
  import { addChaser } from "./examples/pixi/chaser.ts";

  export const app = new Application();
  export let chaser;
  let time = 0;

  export async function start() {
    await app.init({ width: 200, height: 100, autoStart: false, preserveDrawingBuffer: true });
    document.body.style.margin = 0;
    document.body.append(app.canvas);
    chaser = addChaser(app);
    app.ticker.update(time);
  }

  export const frame = (ms) => app.ticker.update(time += ms);

  export function look() {
    const { x, y } = chaser.sprite;
    const context = new OffscreenCanvas(200, 100).getContext("2d");
    context.drawImage(app.canvas, 0, 0);
    return { x, drawn: [...context.getImageData(x, y, 1, 1).data.slice(0, 3)] };
  }
`;

/** How far a critically damped spring, at 10 radians a second, has come. */
const share = (ms: number) => 1 - (1 + ms / 100) * Math.exp(-ms / 100);

browserTest("the PixiJS example runs on Pixi's ticker", async (page, t) => {
  await expose(page, "game", GAME);
  await page.evaluate(() => game.start());
  const frame = (ms: number) => page.evaluate((ms) => game.frame(ms), ms);
  const look = () => page.evaluate(() => game.look());

  await t.step(
    "a press sends the sprite off, and each frame draws it",
    async () => {
      await page.mouse.click(160, 50);
      await frame(100);
      const { x, drawn } = await look();
      assertAlmostEquals(x, 160 * share(100), 1e-4);
      assertEquals(drawn, [255, 64, 64]);
    },
  );

  await t.step("a second press keeps its momentum", async () => {
    await page.mouse.click(40, 50);
    await frame(100);
    const { x } = await look();
    assertAlmostEquals(x, 160 * share(200) - 120 * share(100), 1e-4);
  });

  await t.step("the ticker's speed slows the animation", async () => {
    await page.evaluate(() => game.app.ticker.speed = 0.5);
    await frame(100);
    const { x } = await look();
    assertAlmostEquals(x, 160 * share(250) - 120 * share(150), 1e-4);
  });

  await t.step(
    "removing it in flight leaves only Pixi on the ticker",
    async () => {
      await page.evaluate(() => game.chaser.remove());
      await frame(100);
      assertEquals(await page.evaluate(() => game.app.ticker.count), 1);
    },
  );
});
