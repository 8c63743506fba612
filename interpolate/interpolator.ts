import { checkOptions } from "@lissom/scheduler/internal";
import { FOREIGN_OPTIONS, INTERPOLATE_OPTIONS } from "./_options.ts";
import { interpolatorAt } from "./_values.ts";
import type {
  EndValue,
  Interpolated,
  InterpolateOptions,
  Interpolator,
} from "./types.ts";

/**
 * Pairs two values once, and returns a function that gives the value at `t`:
 * `from` at 0, `to` at 1, and onwards beyond them. Each result is fresh,
 * unless the function is given an array or object to write into.
 *
 * @example
 * ```ts
 * import { interpolator } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const move = interpolator({ x: 0, y: 10 }, { x: 100, y: "+=10" });
 * assertEquals(move(0.5), { x: 50, y: 15 });
 *
 * const point = { x: 0, y: 0 };
 * move(1, point);
 * assertEquals(point, { x: 100, y: 20 });
 * ```
 */
export function interpolator<T>(
  from: T,
  to: NoInfer<EndValue<T>>,
  options?: NoInfer<InterpolateOptions<Interpolated<T>>>,
): Interpolator<Interpolated<T>>;
/** Pairs a bare number with text, whose unit it takes. */
export function interpolator(
  from: number,
  to: string,
  options?: InterpolateOptions<string>,
): Interpolator<string>;
export function interpolator(
  from: unknown,
  to: unknown,
  options?: InterpolateOptions,
): unknown {
  checkOptions("interpolator", options, INTERPOLATE_OPTIONS, FOREIGN_OPTIONS);
  return interpolatorAt("", from, to, options);
}
