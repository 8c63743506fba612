import { quantityMixer } from "./_css/quantity.ts";
import { lerp, refuse } from "./_structure.ts";
import type { QuantityMixer } from "./types.ts";

function snapper(grid: number | readonly number[]): (value: number) => number {
  if (typeof grid === "number" && grid > 0 && grid < Infinity) {
    // Three steps of 0.1 are 0.3, not 0.30000000000000004.
    return (value) => +(Math.round(value / grid) * grid).toPrecision(15);
  }
  const stops: number[] = Array.isArray(grid) ? [...grid] : [];
  if (!stops.length || !stops.every(Number.isFinite)) {
    refuse(
      "grid",
      "a step greater than 0, or an array of finite numbers",
      grid,
    );
  }
  return (value) =>
    stops.reduce((best, stop) =>
      Math.abs(stop - value) < Math.abs(best - value) ? stop : best
    );
}

/**
 * Makes a mixer that moves in a straight line, but gives only multiples of a
 * step, or only the nearest of some values. The ends snap too.
 *
 * @example
 * ```ts
 * import { interpolate, snap } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(interpolate(0, 100, 0.4, { mix: snap(25) }), 50);
 * assertEquals(interpolate("0px", "90px", 0.5, { mix: snap([0, 32, 90]) }), "32px");
 * ```
 */
export function snap(grid: number | readonly number[]): QuantityMixer {
  const nearest = snapper(grid);
  return quantityMixer((from, to) => {
    const line = lerp(from, to);
    return (t) => nearest(line(t));
  });
}
