import { quantityMixer } from "./_css/quantity.ts";
import { lerp, refuse } from "./_structure.ts";
import { unitRatio } from "./_css/units.ts";
import type { QuantityMixer } from "./types.ts";

/**
 * Makes a mixer that takes the short way round a circle. `fullTurn` is the size
 * of the circle for values that have no angle unit: `2 * Math.PI` for radians,
 * or 24 for hours. Values may leave the circle's range, but end exactly on `to`.
 *
 * @example
 * ```ts
 * import { interpolate, shortestAngle } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const mix = shortestAngle();
 * assertEquals(interpolate(350, 10, 0.25, { mix }), 355);
 * assertEquals(interpolate("0turn", "270deg", 0.5, { mix }), "-45deg");
 * ```
 */
export function shortestAngle(fullTurn = 360): QuantityMixer {
  if (!(Number.isFinite(fullTurn) && fullTurn > 0)) {
    refuse("fullTurn", "a finite number greater than 0", fullTurn);
  }
  return quantityMixer((from, to, unit) => {
    const circle = unitRatio("turn", unit) ?? fullTurn;
    const turns = (to - from) / circle;
    // Exactly half a turn keeps the direction in which it was written.
    const extra = Math.sign(turns) * Math.ceil(Math.abs(turns) - 0.5);
    const line = lerp(from, to - extra * circle);
    return (t) => t === 1 ? to : line(t);
  });
}
