import { assertAlmostEquals, assertEquals } from "@std/assert";
import { interpolate, keyframes, spline } from "@lissom/interpolate";
import fc from "fast-check";

const smooth = (frames, options) =>
  keyframes(frames, { mix: spline, ...options });

Deno.test("a spline follows a parabola exactly, however its frames are spaced", () => {
  const parabola = (t) => 30 * t * t - 20 * t + 7;
  const curve = smooth(
    [0, 0.1, 0.15, 0.7, 1].map((offset) => ({
      value: parabola(offset),
      offset,
    })),
  );
  for (let t = 0; t <= 1; t += 0.03) {
    assertAlmostEquals(curve(t), parabola(t), 1e-9);
  }
});

Deno.test("a spline meets each frame exactly, and its speed never jumps", () => {
  const steps = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: -99, max: 99 })),
    { minLength: 2, maxLength: 7 },
  );
  fc.assert(
    fc.property(steps, (steps) => {
      const total = steps.reduce((sum, [gap]) => sum + gap, 0);
      let reached = 0;
      const frames = [
        { value: 0, offset: 0 },
        ...steps.map(([gap, value]) => ({
          value,
          offset: (reached += gap) / total,
        })),
      ];
      const curve = smooth(frames);
      for (const { value, offset } of frames) {
        assertEquals(curve(offset), value);
        const step = 1e-8;
        assertAlmostEquals(
          (value - curve(offset - step)) / step,
          (curve(offset + step) - value) / step,
          0.1,
        );
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

Deno.test("between two values a spline is the straight line", () => {
  assertEquals(interpolate(0, 10, 0.3, { mix: spline }), 3);
  assertEquals(smooth(["0px", "10px"])(0.3), "3px");
  assertEquals(spline(0, 10)(0.3), 3);
});

Deno.test("a spline curves points, lengths, transforms and dates", () => {
  assertEquals(
    smooth([{ at: [0, 0] }, { at: [5, 100] }, { at: [10, 0] }])(0.25),
    { at: [2.5, 75] },
  );
  assertEquals(smooth([0, "100px", 0])(0.25), "75px");
  assertEquals(smooth([0, "+=100", "-=100"])(0.75), 75);
  assertEquals(
    smooth([
      "translate3d(0, 0, 0) scale(1)",
      "translate3d(100px, -100%, 0) scale(2)",
      "translate3d(0, 0, 0) scale(1)",
    ])(0.25),
    "translate3d(75px, -75%, 0) scale(1.75)",
  );
  assertEquals(
    smooth([0, 100, 0].map((time) => new Date(time)))(0.25),
    new Date(75),
  );
  assertEquals(smooth([0, 10, 0], { round: true })(0.2), 6);
});

Deno.test("what cannot curve moves as it would without a spline", () => {
  for (
    const frames of [
      ["red", "blue", "lime"],
      ["blur(0px)", "blur(0.1px)", "blur(9px)"],
      ["a1", "a9", "a1"],
      [true, true, true],
    ]
  ) {
    assertEquals(smooth(frames)(0.2), keyframes(frames)(0.2));
  }
});

Deno.test("a spline can serve one part of a value", () => {
  const curve = keyframes([0, 100, 0].map((n) => ({ x: n, y: n })), {
    mix: { y: spline },
  });
  assertEquals(curve(0.25), { x: 50, y: 75 });
});

Deno.test("two frames at one offset break a spline in two", () => {
  const curve = smooth([0, { value: 10, offset: 0.5 }, {
    value: 50,
    offset: 0.5,
  }, 70]);
  assertEquals([curve(0.25), curve(0.5), curve(0.75)], [5, 50, 60]);
});

Deno.test("a frame's ease paces its part of a spline", () => {
  const curve = smooth([0, { value: 100, ease: "quadIn" }, 0]);
  assertEquals(curve(0.25), smooth([0, 100, 0])(0.125));
});
