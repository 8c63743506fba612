import { checkOptions } from "@lissom/scheduler/internal";
import { FOREIGN_OPTIONS, KEYFRAMES_OPTIONS } from "./_options.ts";
import { keyframesAt } from "./_values.ts";
import type {
  EndValue,
  Interpolated,
  Interpolator,
  Keyframe,
  KeyframesOptions,
} from "./types.ts";

/**
 * Returns a function that passes through the given values as `t` goes from 0
 * to 1, and extends the outer segments beyond. A frame is a value, or
 * `{ value, offset, ease }` where `ease` shapes the way to that value.
 *
 * @example
 * ```ts
 * import { keyframes } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const hop = keyframes([0, { value: 100, offset: "20%", ease: "quadIn" }, 0]);
 * assertEquals([hop(0.1), hop(0.2), hop(1)], [25, 100, 0]);
 * ```
 */
export function keyframes<T>(
  frames: readonly [
    Keyframe<T> | T,
    ...NoInfer<Keyframe<EndValue<T>> | EndValue<T>>[],
  ],
  options?: NoInfer<KeyframesOptions<Interpolated<T>>>,
): Interpolator<Interpolated<T>>;
/** Joins a list of keyframes whose length is not known to the compiler. */
export function keyframes<T>(
  frames: readonly (Keyframe<T> | T)[],
  options?: NoInfer<KeyframesOptions<Interpolated<T>>>,
): Interpolator<Interpolated<T>>;
/** Joins bare numbers and text, whose unit they take. */
export function keyframes(
  frames: readonly (Keyframe<number | string> | number | string)[],
  options?: KeyframesOptions,
): Interpolator<number | string>;
export function keyframes(
  frames: readonly unknown[],
  options?: KeyframesOptions,
): unknown {
  checkOptions("keyframes", options, KEYFRAMES_OPTIONS, FOREIGN_OPTIONS);
  return keyframesAt("", frames, options);
}
