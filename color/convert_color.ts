import { checkColor, checkSpace, makeColor } from "./_make.ts";
import type { Color, ColorInput, ColorSpace } from "./types.ts";

/**
 * Converts a colour to another space. The hue of a grey becomes `null`. Only
 * `"rgb"` clips to its gamut; `toGamut` brings a colour into any other.
 *
 * @example
 * ```ts
 * import { convertColor } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(convertColor("lime", "hsl").channels, [120, 100, 50]);
 * assertEquals(convertColor("white", "oklch").channels, [1, 0, null]);
 * ```
 */
export function convertColor(color: ColorInput, space: ColorSpace): Color {
  return makeColor(
    checkColor("convert colour", "color", color),
    checkSpace("convert colour", "space", space),
  );
}
