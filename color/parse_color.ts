import { checkColor } from "./_make.ts";
import type { Color, ColorInput } from "./types.ts";

/**
 * Parses any absolute colour of CSS Color 4, or a number such as `0xff8800`.
 * Throws a `SyntaxError` for text that is no colour.
 *
 * @example
 * ```ts
 * import { parseColor } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseColor("oklch(70% 0.2 0.5turn / 50%)"), {
 *   space: "oklch",
 *   channels: [0.7, 0.2, 180],
 *   alpha: 0.5,
 * });
 * assertEquals(parseColor(0xff6347), parseColor("Tomato"));
 * ```
 */
export function parseColor(color: ColorInput): Color {
  return checkColor("parse colour", "color", color);
}
