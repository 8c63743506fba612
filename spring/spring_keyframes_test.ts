import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import { createSpring, springKeyframes } from "./mod.ts";

const spring = { duration: 1000, bounce: 0.6 };

Deno.test("frames sample the spring 60 times a second, unrounded", () => {
  const { frames, duration } = springKeyframes([1e-9, 3e-9], { spring });
  const { position } = createSpring({ from: 1e-9, to: 3e-9, ...spring });
  assertEquals([frames.length, duration], [61, 1000]);
  frames.forEach((frame, index) =>
    assertAlmostEquals(frame, position(index * 1000 / 60), 1e-20)
  );
});

Deno.test("one spring travels through all of the values and overshoots the last", () => {
  const shares = springKeyframes([0, 1], { spring }).frames;
  const { frames } = springKeyframes([0, 10, 110], { spring });
  shares.forEach((share, index) =>
    assertAlmostEquals(
      frames[index]!,
      share < 0.5 ? 20 * share : 200 * share - 90,
      1e-9,
    )
  );
  assert(Math.max(...frames) > 110);
});

Deno.test("each frame of an object is an object of its own", () => {
  const { frames } = springKeyframes([{ at: [0, 1] }, { at: [4, 5] }], {
    points: 2,
  });
  assertEquals(frames, [{ at: [0, 1] }, { at: [4, 5] }]);
});

Deno.test("colours stay legal when the spring overshoots", () => {
  const { frames } = springKeyframes(["yellow", "purple"], { spring });
  for (const frame of frames.slice(1, -1)) {
    const channels = /^rgb\((.*)\)$/.exec(frame)![1]!.split(/[ ,]+/).map(
      Number,
    );
    assert(channels.every((channel) => channel >= 0 && channel <= 255), frame);
  }
});

Deno.test("a spring of no duration still has both ends", () => {
  assertEquals(springKeyframes([2, 5], { spring: { duration: 0 } }), {
    frames: [2, 5],
    duration: 0,
  });
});

Deno.test("too few values and bad point counts are refused", () => {
  assertThrows(() => springKeyframes([1]), TypeError, "two or more");
  for (const points of [1, 2.5, NaN, 1e9]) {
    assertThrows(
      () => springKeyframes([0, 1], { points }),
      RangeError,
      "points must be",
    );
  }
});
