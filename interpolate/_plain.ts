import { pairStructures } from "./_structure.ts";
import type { Interpolator } from "./types.ts";

/** An interpolator of numbers, arrays and objects that brings no CSS code. */
export function plainInterpolator<T>(from: T, to: T): Interpolator<T> {
  return pairStructures("", from, to, 0) as Interpolator<T>;
}
