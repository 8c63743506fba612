/**
 * Easing curves: Penner's families, the CSS easing functions, a parser for
 * their names, and export to CSS `linear()`.
 *
 * ```ts
 * import { cubicOut, parseEasing } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cubicOut(0.5), 0.875);
 * assertEquals(parseEasing("power2.out")(0.5), 0.875);
 * ```
 *
 * @module
 */
export * from "./cubic_bezier.ts";
export * from "./directions.ts";
export * from "./parse_easing.ts";
export * from "./penner.ts";
export { piecewiseLinear } from "./piecewise_linear.ts";
export * from "./steps.ts";
export * from "./to_css_linear.ts";
export * from "./tunable.ts";
export * from "./types.ts";
