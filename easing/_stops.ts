import { checkNumber } from "./_check.ts";
import type { Easing } from "./types.ts";

/** CSS `linear()`. Each stop is an output followed by up to two inputs. */
export function throughStops(stops: unknown[][]): Easing {
  checkNumber("stops", stops.length, stops.length > 1, "greater than 1");
  const inputs: number[] = [];
  const outputs: number[] = [];
  let reached = -Infinity;
  (stops as [number, ...number[]][]).forEach(([output, ...given], index) => {
    checkNumber("output", output);
    checkNumber("inputs", given.length, given.length < 3, "from 0 to 2");
    if (!given.length) {
      if (index && stops[index + 1]) outputs.push(output);
      else given.push(index ? 1 : 0);
    }
    for (const input of given) {
      checkNumber("input", input);
      // The stops that have waited for an input share the way to this one.
      const next = Math.max(reached, input);
      for (let left = outputs.push(output) - inputs.length; left; left--) {
        reached = left > 1 ? reached + (next - reached) / left : next;
        inputs.push(reached);
      }
    }
  });
  return (t) => {
    let low = 0;
    let high = inputs.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (t < inputs[middle]!) high = middle;
      else low = middle;
    }
    const span = inputs[high]! - inputs[low]!;
    const share = span ? (t - inputs[low]!) / span : 1;
    return outputs[low]! * (1 - share) + outputs[high]! * share;
  };
}
