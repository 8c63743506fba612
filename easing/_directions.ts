import type { Easing } from "./types.ts";

/** Turns a curve half-way round its centre: "in" becomes "out", and back. */
export function turn(ease: Easing): Easing {
  return (t) => 1 - ease(1 - t);
}

/** Runs a curve over the first half, and the same turned over the second. */
export function mirror(ease: Easing): Easing {
  return (t) => t < 0.5 ? ease(2 * t) / 2 : 1 - ease(2 - 2 * t) / 2;
}
