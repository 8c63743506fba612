import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import * as penner from "./penner.ts";
import type { Easing } from "./types.ts";

const curves: Record<string, Easing> = { ...penner };
const TIMES = Array.from({ length: 201 }, (_, index) => index / 200);

function bounceOut(t: number): number {
  const [centre, top] = t < 1 / 2.75
    ? [0, 0]
    : t < 2 / 2.75
    ? [1.5, 0.75]
    : t < 2.5 / 2.75
    ? [2.25, 0.9375]
    : [2.625, 0.984375];
  return 7.5625 * (t - centre / 2.75) ** 2 + top;
}
const back = (s: number): Easing => (t) => (s + 1) * t ** 3 - s * t ** 2;
const elastic = (period: number): Easing => (t) =>
  -(2 ** (10 * t - 10)) * Math.sin((t - 1 - period / 4) * 2 * Math.PI / period);

/** Penner's "in" equations, and the half of his in-out where that differs. */
const EQUATIONS: Record<string, [Easing, Easing?]> = {
  quad: [(t) => t ** 2],
  cubic: [(t) => t ** 3],
  quart: [(t) => t ** 4],
  quint: [(t) => t ** 5],
  sine: [(t) => 1 - Math.cos(t * Math.PI / 2)],
  expo: [(t) => 2 ** (10 * t - 10)],
  circ: [(t) => 1 - Math.sqrt(1 - t ** 2)],
  back: [back(1.70158), back(1.70158 * 1.525)],
  elastic: [elastic(0.3), elastic(0.3 * 1.5)],
  bounce: [(t) => 1 - bounceOut(1 - t)],
};

Deno.test("the families follow Penner's equations", () => {
  for (const [family, [ease, half = ease]] of Object.entries(EQUATIONS)) {
    // His exponentials miss their start by 2^-10, which ours spread out.
    const tolerance = family === "expo" || family === "elastic" ? 0.001 : 1e-12;
    for (const t of TIMES) {
      assertAlmostEquals(curves[`${family}In`]!(t), ease(t), tolerance, family);
      assertAlmostEquals(
        curves[`${family}Out`]!(t),
        1 - ease(1 - t),
        tolerance,
        family,
      );
      const inOut = t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2;
      assertAlmostEquals(
        curves[`${family}InOut`]!(t),
        inOut,
        tolerance,
        family,
      );
    }
  }
});

Deno.test("every curve is exactly 0 and 1 at its ends, with no jump next to them", () => {
  for (const [name, ease] of Object.entries(curves)) {
    assertEquals([ease(0), ease(1)], [0, 1], name);
    assertAlmostEquals(ease(1e-14), 0, 1e-6, name);
    assertAlmostEquals(ease(1 - 1e-14), 1, 1e-6, name);
  }
});

Deno.test("every curve is finite a little beyond its ends", () => {
  for (const [name, ease] of Object.entries(curves)) {
    assert([-0.5, 1.5].map(ease).every(Number.isFinite), name);
  }
});
