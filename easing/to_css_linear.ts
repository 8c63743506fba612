import { checkOptions } from "@lissom/scheduler/internal";
import { checkNumber } from "./_check.ts";
import { thin, TICKS, trace } from "./_trace.ts";
import { parseEasing } from "./parse_easing.ts";
import type { EasingInput } from "./types.ts";

/** Options for {@linkcode toCssLinear}. */
export interface CssLinearOptions {
  /**
   * How far the result may stray from the curve, as a share of the way. From
   * 0.000001 to 1; 0.001 by default, which is a pixel in a thousand.
   */
  tolerance?: number | undefined;
}

/**
 * Writes any curve as CSS `linear()`, with few stops where it is straight and
 * many where it bends. Jumps stay jumps.
 *
 * ```ts
 * import { quadIn, toCssLinear } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCssLinear(quadIn, { tolerance: 0.5 }), "linear(0, 1)");
 * assertEquals(toCssLinear("step-end"), "linear(0, 0 100%, 1)");
 * ```
 */
export function toCssLinear(
  easing: EasingInput,
  options: CssLinearOptions = {},
): string {
  checkOptions("toCssLinear", options, { tolerance: 1 }, {
    quality: "tolerance",
    points: "tolerance",
  });
  const { tolerance = 0.001 } = options;
  const ease = parseEasing(easing);
  checkNumber(
    "tolerance",
    tolerance,
    tolerance >= 1e-6 && tolerance <= 1,
    "from 0.000001 to 1",
  );
  // Tracing, thinning and rounding each spend a part of the tolerance.
  const points = thin(trace(ease, tolerance * 0.1), tolerance * 0.8);
  const decimals = Math.ceil(1 - Math.log10(tolerance));
  const stops = points.map(({ x, y }, index) => {
    const output = +y.toFixed(decimals);
    return index === 0 || index === points.length - 1
      ? output
      : `${output} ${x / (TICKS / 100)}%`;
  });
  return `linear(${stops.join(", ")})`;
}
