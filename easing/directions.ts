import { checkEasing } from "./_check.ts";
import { mirror, turn } from "./_directions.ts";
import type { Easing } from "./types.ts";

/**
 * The "out" form of an "in" curve: it ends as the other starts. Given an "out"
 * curve, it returns the "in" form.
 *
 * ```ts
 * import { outOf } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(outOf((t) => t * t)(0.5), 0.75);
 * ```
 */
export function outOf(ease: Easing): Easing {
  checkEasing(ease);
  return turn(ease);
}

/**
 * An "in" curve for the first half, and its "out" form for the second.
 *
 * ```ts
 * import { inOutOf } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(inOutOf((t) => t * t)(0.25), 0.125);
 * ```
 */
export function inOutOf(ease: Easing): Easing {
  checkEasing(ease);
  return mirror(ease);
}

/**
 * The "out" form of an "in" curve for the first half, and the curve itself for
 * the second.
 *
 * ```ts
 * import { outInOf } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(outInOf((t) => t * t)(0.25), 0.375);
 * ```
 */
export function outInOf(ease: Easing): Easing {
  return mirror(outOf(ease));
}
