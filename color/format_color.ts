import { checkColor, makeColor } from "./_make.ts";
import { print, toByte } from "./_print.ts";
import { isLegacy } from "./_spaces.ts";
import type { Color, ColorInput } from "./types.ts";

function read(color: ColorInput): Color {
  return checkColor("format colour", "color", color);
}

/**
 * Prints a colour as CSS: a legacy one as `rgb()` or `rgba()` with commas and
 * whole channels, any other in its own space.
 *
 * @example
 * ```ts
 * import { formatColor } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatColor("hsl(120 100% 25%)"), "rgb(0, 128, 0)");
 * assertEquals(formatColor("LAB(50% 40 -20 / 25%)"), "lab(50 40 -20 / 0.25)");
 * ```
 */
export function formatColor(color: ColorInput): string {
  const parsed = read(color);
  const { space, channels: [x, y, z], alpha } = isLegacy(parsed.space)
    ? makeColor(parsed, "rgb")
    : parsed;
  return print(space, x ?? NaN, y ?? NaN, z ?? NaN, alpha ?? NaN);
}

/**
 * Returns red, green and blue from 0 to 255, clipped but not rounded, and the
 * alpha from 0 to 1.
 *
 * @example
 * ```ts
 * import { toRgba } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toRgba("rgb(50% 0% 100% / 0.2)"), [127.5, 0, 255, 0.2]);
 * ```
 */
export function toRgba(
  color: ColorInput,
): [r: number, g: number, b: number, alpha: number] {
  const { channels: [r, g, b], alpha } = makeColor(read(color), "rgb");
  return [r ?? 0, g ?? 0, b ?? 0, alpha ?? 0];
}

/**
 * Prints a colour as `#rrggbb`, or as `#rrggbbaa` if it is not opaque.
 *
 * @example
 * ```ts
 * import { toHex } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex("tomato"), "#ff6347");
 * assertEquals(toHex("rgb(0 0 255 / 20%)"), "#0000ff33");
 * ```
 */
export function toHex(color: ColorInput): string {
  const [r, g, b, alpha] = toRgba(color);
  const values = toByte(alpha * 255) < 255 ? [r, g, b, alpha * 255] : [r, g, b];
  return "#" +
    values.map((value) => toByte(value).toString(16).padStart(2, "0")).join("");
}

/**
 * Returns the number `0xRRGGBB` that Pixi and three.js take. It has no alpha.
 *
 * @example
 * ```ts
 * import { toHexNumber } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHexNumber("tomato"), 0xff6347);
 * ```
 */
export function toHexNumber(color: ColorInput): number {
  const [r, g, b] = toRgba(color);
  return toByte(r) << 16 | toByte(g) << 8 | toByte(b);
}
