import { invalid } from "@lissom/scheduler/internal";
import { throughStops } from "./_stops.ts";
import type { Easing } from "./types.ts";

/**
 * An output, alone or followed by the input at which the curve reaches it and
 * the input until which it stays there. Inputs are shares: 0.25 for CSS's 25%.
 *
 * @internal
 */
export type LinearStop = number | readonly number[];

/**
 * The curve of CSS `linear()`: straight lines through two or more stops. Stops
 * without an input are spread evenly between their neighbours.
 *
 * ```ts
 * import { piecewiseLinear } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * // linear(0, 0.5 25% 75%, 1)
 * const ease = piecewiseLinear([0, [0.5, 0.25, 0.75], 1]);
 * assertEquals([0.125, 0.6, 0.875].map(ease), [0.25, 0.5, 0.75]);
 * ```
 */
export function piecewiseLinear(stops: readonly LinearStop[]): Easing {
  if (!Array.isArray(stops)) {
    invalid("create easing", "stops", "an array", stops, TypeError);
  }
  return throughStops(Array.from(stops, (stop) => [stop].flat()));
}
