/**
 * CSS Color 4 with no DOM: parse, convert, mix and format colours.
 *
 * ```ts
 * import { formatColor, mixColor } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * const halfway = mixColor("transparent", "white", 0.5);
 * assertEquals(formatColor(halfway), "rgba(255, 255, 255, 0.5)");
 * ```
 *
 * @module
 */
export * from "./adjust_color.ts";
export * from "./convert_color.ts";
export * from "./format_color.ts";
export * from "./mix_color.ts";
export * from "./parse_color.ts";
export * from "./to_gamut.ts";
export type {
  Color,
  ColorInput,
  ColorSpace,
  HueMethod,
  MixColorOptions,
} from "./types.ts";
