import { assertEquals } from "@std/assert";
import { pageTest } from "./drivers/mod.ts";

pageTest(
  "the default scheduler keeps the browser's frames, and goes on without them",
  async (page) => {
    await page.load("lissom", 'export * from "lissom";');
    const [stamps, times] = await page.evaluate(async () => {
      const stamps = [];
      const times = [];
      // Error monitors wrap timers like this, and that is no fake time.
      const { setTimeout: real } = globalThis;
      globalThis.setTimeout = (...args) => real(...args);
      const request = requestAnimationFrame;
      let stamp;
      globalThis.requestAnimationFrame = (callback) =>
        request((given) => {
          // A frame that a busy machine delays this much is timed by the clock.
          stamp = performance.now() - given < 50 ? given : undefined;
          callback(given);
          stamp = undefined;
        });
      await new Promise((resolve) => {
        const stop = lissom.defaultScheduler().onFrame((now) => {
          if (stamp === undefined || stamp < (times.at(-1) ?? start)) return;
          stamps.push(stamp);
          if (times.push(now) < 3) return;
          stop();
          resolve();
        });
        const start = performance.now();
      });
      return [stamps, times];
    });
    assertEquals(times, stamps);

    const ended = await page.evaluate(async () => {
      // This is all that a script can tell of a hidden tab.
      globalThis.requestAnimationFrame = () => 0;
      const box = { x: 0 };
      return [await lissom.tween(box, { x: 1 }, { duration: 100 }), box.x];
    });
    assertEquals(ended, ["finished", 1]);
  },
);
