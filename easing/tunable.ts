import { checkNumber } from "./_check.ts";
import { expoIn } from "./penner.ts";
import type { Easing } from "./types.ts";

/**
 * An "in" curve that raises time to any positive power.
 *
 * ```ts
 * import { createPowerIn } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createPowerIn(1.5)(0.25), 0.125);
 * ```
 */
export function createPowerIn(exponent = 2): Easing {
  checkNumber("exponent", exponent, exponent > 0, "greater than 0");
  // A negative number has no fractional power.
  return (t) => t > 0 ? t ** exponent : 0;
}

/**
 * An "in" curve that draws back before it sets off: by a tenth of the way with
 * the default `overshoot`, and not at all with 0.
 *
 * ```ts
 * import { createBackIn, outOf } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * const backOut = outOf(createBackIn(3));
 * assertEquals(backOut(0.5), 1.25);
 * ```
 */
export function createBackIn(overshoot = 1.70158): Easing {
  checkNumber("overshoot", overshoot);
  return (t) => t * t * t - overshoot * t * t * (1 - t);
}

/**
 * An "in" curve that swings ever wider. `period` is the share of the time that
 * one swing takes. An `amplitude` above 1 widens the swings. They cannot be
 * narrower and still arrive, so one below 1 lengthens them, as it does in GSAP.
 *
 * ```ts
 * import { createElasticIn, outOf } from "@lissom/easing";
 * import { assert } from "@std/assert";
 *
 * const elasticOut = outOf(createElasticIn(2, 0.4));
 * assert(elasticOut(0.1) > 1.8);
 * ```
 */
export function createElasticIn(amplitude = 1, period = 0.3): Easing {
  checkNumber("amplitude", amplitude, amplitude > 0, "greater than 0");
  checkNumber("period", period, period > 0, "greater than 0");
  const frequency = 2 * Math.PI / period * Math.min(1, amplitude);
  // The phase at which a wave of this amplitude passes through 1.
  const phase = Math.acos(Math.min(1, 1 / amplitude));
  const arrival = Math.cos(phase);
  return (t) => 0 + expoIn(t) * Math.cos((1 - t) * frequency + phase) / arrival;
}
