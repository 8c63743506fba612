import { pair } from "./_structure.ts";
import type { Interpolator } from "./types.ts";

/** An interpolator of numbers, arrays and objects that brings no CSS code. */
export function plainInterpolator<T>(from: T, to: T): Interpolator<T> {
  return pair("", from, to) as Interpolator<T>;
}
