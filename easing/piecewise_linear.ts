import { checkNumber, refuse } from "./_check.ts";
import type { Easing } from "./types.ts";

/**
 * An output, alone or followed by the input at which the curve reaches it and
 * the input until which it stays there. Inputs are shares: 0.25 for CSS's 25%.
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
  if (!(Array.isArray(stops) && stops.length > 1)) {
    refuse("stops", "two or more", stops);
  }
  const inputs: number[] = [];
  const outputs: number[] = [];
  let reached = -Infinity;
  for (const [index, stop] of stops.entries()) {
    const [output, ...given] = [stop].flat() as number[];
    checkNumber("output", output);
    if (given.length > 2) refuse("inputs", "two at most", given.length);
    if (!given.length) {
      if (!index) given.push(0);
      else if (index === stops.length - 1) given.push(1);
      else outputs.push(output!);
    }
    for (const input of given) {
      checkNumber("input", input);
      // The stops that have waited for an input share the way to this one.
      const next = Math.max(reached, input);
      for (let left = outputs.push(output!) - inputs.length; left--;) {
        reached = left ? reached + (next - reached) / (left + 1) : next;
        inputs.push(reached);
      }
    }
  }
  return (t) => {
    let low = 0;
    let high = inputs.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (t < inputs[middle]!) high = middle;
      else low = middle;
    }
    const span = inputs[high]! - inputs[low]!;
    const share = span ? (t - inputs[low]!) / span : t < inputs[low]! ? 0 : 1;
    return outputs[low]! * (1 - share) + outputs[high]! * share;
  };
}
