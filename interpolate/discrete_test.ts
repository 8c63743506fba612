import { assertEquals } from "@std/assert";
import { discrete } from "./discrete.ts";
import { interpolate } from "./interpolate.ts";
import { keyframes } from "./keyframes.ts";

Deno.test("discrete switches half-way between two values", () => {
  const values = [-1, 0.49, 0.5, 2].map((t) =>
    interpolate(false, true, t, { mix: discrete })
  );
  assertEquals(values, [false, false, true, true]);
});

Deno.test("discrete gives each keyframe an equal share of the time", () => {
  for (let count = 1; count < 8; count++) {
    const frames = Array.from(
      { length: count },
      (_, i) => ({ name: `pose${i}` }),
    );
    const pose = keyframes(frames, { mix: { name: discrete } });
    for (let t = 0.0005; t < 1; t += 0.01) {
      assertEquals(pose(t), frames[Math.floor(t * count)]);
    }
  }
});

Deno.test("discrete switches half-way between frames with offsets", () => {
  const pose = keyframes(["a", { value: "b", offset: 0.2 }, "c"], {
    mix: discrete,
  });
  assertEquals([0.09, 0.11, 0.59, 0.61].map((t) => pose(t)), [
    "a",
    "b",
    "b",
    "c",
  ]);
});
