import { checkNumber } from "./_check.ts";
import { bezierControls } from "./_controls.ts";
import type { Easing } from "./types.ts";

/** One coordinate, at `u`, of a curve from 0 to 1 with controls `a` and `b`. */
function coordinate(a: number, b: number, u: number): number {
  return 3 * u * (1 - u) * (a * (1 - u) + b * u) + u * u * u;
}

/** The line from the origin through the first control that is not upright. */
function tangent(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  t: number,
): number {
  return 0 + (x1 ? t * y1 / x1 : x2 ? t * y2 / x2 : 0);
}

/**
 * The curve of CSS `cubic-bezier()`. `x1` and `x2` lie from 0 to 1. Beyond its
 * ends the curve goes on along its tangents.
 *
 * ```ts
 * import { cubicBezier } from "@lissom/easing";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(cubicBezier(0.25, 0.1, 0.25, 1)(0.5), 0.8024, 1e-4);
 * ```
 */
export function cubicBezier(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): Easing {
  checkNumber("x1", x1, x1 >= 0 && x1 <= 1, "from 0 to 1");
  checkNumber("y1", y1);
  checkNumber("x2", x2, x2 >= 0 && x2 <= 1, "from 0 to 1");
  checkNumber("y2", y2);
  const ease: Easing = (t) => {
    if (t <= 0) return tangent(x1, y1, x2, y2, t);
    if (t >= 1) return 1 - tangent(1 - x2, 1 - y2, 1 - x1, 1 - y1, 1 - t);
    // Newton's method, which halves the bracket instead where the curve is so
    // steep that a step would leave it.
    let low = 0;
    let high = 1;
    let u = t;
    for (let tries = 0; tries < 50; tries++) {
      const error = coordinate(x1, x2, u) - t;
      if (error * error < 1e-24) break;
      if (error > 0) high = u;
      else low = u;
      u -= error / 3 /
        ((1 - u) * (x1 + (2 * x2 - 3 * x1) * u) + u * u * (1 - x2));
      if (!(u > low && u < high)) u = (low + high) / 2;
    }
    return coordinate(y1, y2, u);
  };
  bezierControls.set(ease, [x1, y1, x2, y2]);
  return ease;
}
