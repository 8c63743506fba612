import { assertAlmostEquals, assertEquals } from "@std/assert";
import { browserTest, expose } from "../../tests/browser/_browser.ts";

declare const app: {
  frame(ms: number): { x: number; turn: number; middle: number[] };
  show: { timer: { setTimescale(scale: number): void }; stop(): void };
  requests: Map<number, unknown>;
};

// The page's frames are dealt by hand, so that each falls at a known time.
const APP = `
  import { WebGLRenderer } from "three";
  import { showCube } from "./examples/three/cube.ts";

  let time = 0;
  let id = 0;
  export const requests = new Map();
  performance.now = () => time;
  globalThis.requestAnimationFrame = (run) => (requests.set(++id, run), id);
  globalThis.cancelAnimationFrame = (id) => requests.delete(id);

  const renderer = new WebGLRenderer();
  renderer.setSize(64, 64);
  export const show = showCube(renderer);

  export function frame(ms) {
    time += ms;
    const due = [...requests.values()];
    requests.clear();
    for (const run of due) run(time);
    const gl = renderer.getContext();
    const pixel = new Uint8Array(4);
    gl.readPixels(32, 32, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    const { position, quaternion } = show.cube;
    return { x: position.x, turn: 2 * Math.acos(quaternion.w), middle: [...pixel.slice(0, 3)] };
  }
`;

browserTest("the three.js example runs on three's clock", async (page, t) => {
  await expose(page, "app", APP);
  const frame = (ms: number) => page.evaluate((ms) => app.frame(ms), ms);
  const requests = () => page.evaluate(() => app.requests.size);

  await t.step("each frame draws the values of its own time", async () => {
    assertEquals((await frame(0)).middle, [0, 0, 0]);
    const { x, turn, middle } = await frame(500);
    assertEquals([x, middle], [0, [255, 0, 0]]);
    assertAlmostEquals(turn, Math.PI / 2);
    // Half of full light is 188 in sRGB, and three.js mixes light.
    assertEquals((await frame(125)).middle, [188, 0, 188]);
  });

  await t.step("the timer's time scale slows the animation", async () => {
    await page.evaluate(() => void app.show.timer.setTimescale(0.5));
    assertEquals((await frame(250)).x, 1);
  });

  await t.step(
    "only the renderer asks for frames, until it stops",
    async () => {
      assertEquals(await requests(), 1);
      await page.evaluate(() => app.show.stop());
      assertEquals([await requests(), (await frame(250)).x], [0, 1]);
    },
  );
});
