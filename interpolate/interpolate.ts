import { checkOptions } from "@lissom/scheduler/internal";
import { FOREIGN_OPTIONS, INTERPOLATE_OPTIONS } from "./_options.ts";
import { refuse } from "./_structure.ts";
import { interpolatorAt } from "./_values.ts";
import type { EndValue, Interpolated, InterpolateOptions } from "./types.ts";

/**
 * Gives a fresh value, a share `t` of the way between two others. `t` may
 * leave 0 to 1. For many values of `t`, `interpolator` parses only once.
 *
 * @example
 * ```ts
 * import { interpolate } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(interpolate(0, 10, 0.5), 5);
 * assertEquals(interpolate([0, 0], [10, 20], 1.5), [15, 30]);
 * assertEquals(interpolate("0.5turn", "90deg", 0.5), "135deg");
 * ```
 */
export function interpolate<T>(
  from: T,
  to: NoInfer<EndValue<T>>,
  t: number,
  options?: NoInfer<InterpolateOptions<Interpolated<T>>>,
): Interpolated<T>;
/** Gives text between a bare number and text, whose unit it takes. */
export function interpolate(
  from: number,
  to: string,
  t: number,
  options?: InterpolateOptions<string>,
): string;
export function interpolate(
  from: unknown,
  to: unknown,
  t: number,
  options?: InterpolateOptions,
): unknown {
  if (!Number.isFinite(t)) refuse("t", "a finite number", t);
  checkOptions("interpolate", options, INTERPOLATE_OPTIONS, FOREIGN_OPTIONS);
  return interpolatorAt("", from, to, options)(t);
}
