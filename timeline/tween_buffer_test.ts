import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { createTestScheduler } from "@lissom/scheduler";
import { tweenBuffer } from "@lissom/timeline";

Deno.test("by any route, each item is where its own delay puts it", () => {
  const times = fc.array(fc.nat(400), { minLength: 1, maxLength: 9 });
  const stride = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(times, times, stride, (delay, route, stride) => {
      const buffer = new Float64Array(delay.length * stride);
      const playback = tweenBuffer(buffer, buffer.map((_, i) => i + 1), {
        delay,
        stride,
        duration: 100,
        ease: "quadIn",
        autoplay: false,
      });
      assertEquals(playback.duration, Math.max(...delay) + 100);
      for (const time of route) {
        playback.seek(time);
        buffer.forEach((value, i) => {
          const t = (time - delay[Math.floor(i / stride)]) / 100;
          const eased = Math.min(Math.max(t, 0), 1) ** 2;
          assertAlmostEquals(value, (i + 1) * eased, 1e-9);
        });
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

Deno.test("it ends exactly, and revert() restores what the buffer held", () => {
  const scheduler = createTestScheduler();
  const buffer = new Float64Array([7, 8, 9]);
  const playback = tweenBuffer(buffer, [0.3, 0.7], { from: 0.1, scheduler });
  assertEquals([...buffer], [0.1, 0.1, 9]);
  scheduler.tick(300);
  assertEquals([...buffer], [0.3, 0.7, 9]);
  playback.revert();
  assertEquals([...buffer], [7, 8, 9]);
});

Deno.test("a new tween of a buffer replaces the one before", () => {
  const scheduler = createTestScheduler();
  const buffer = new Float32Array(1);
  const first = tweenBuffer(buffer, 100, { duration: 1000, scheduler });
  scheduler.tick(200);
  tweenBuffer(buffer, 0, { duration: 300, scheduler });
  scheduler.tick(300);
  scheduler.tick(100);
  assertEquals([buffer[0], first.state], [0, "replaced"]);
});

Deno.test("an overshoot does not wrap round in a clamped array", () => {
  const buffer = new Uint8ClampedArray(1);
  tweenBuffer(buffer, 255, { ease: "backOut", autoplay: false }).seek("60%");
  assertEquals(buffer[0], 255);
});

Deno.test("bad input is refused before anything is written", () => {
  const buffer = new Float32Array(4);
  const refuse = (to, options, part) =>
    assertThrows(
      () => tweenBuffer(buffer, to, { from: 5, ...options }),
      Error,
      part,
    );
  refuse([1, NaN], {}, "to[1]");
  refuse([1, 2, 3, 4, 5], {}, "to must be");
  refuse(1, { stride: 3 }, "stride");
  refuse(1, { delay: [1] }, "delay");
  refuse(1, { delay: () => -1 }, "delay");
  assertThrows(() => tweenBuffer([0], 1), TypeError, "typed array");
  assertEquals([...buffer], [0, 0, 0, 0]);
});
