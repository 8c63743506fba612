import { checkColor, checkNumber, makeColor } from "./_make.ts";
import { toGamut } from "./to_gamut.ts";
import type { Color, ColorInput } from "./types.ts";

/**
 * Changes lightness and chroma in Oklch, where equal amounts look equal in
 * every hue, and comes back to the colour's own space and gamut.
 */
function adjust(
  action: string,
  color: ColorInput,
  amount: number,
  change: (lightness: number, chroma: number) => [number, number],
): Color {
  const source = checkColor(action, "color", color);
  checkNumber(action, "amount", amount);
  const { channels: [lightness, chroma, hue], alpha } = makeColor(
    source,
    "oklch",
  );
  const channels = [...change(lightness ?? 0, chroma ?? 0), hue] as const;
  return toGamut(makeColor({ space: "oklch", channels, alpha }), source.space);
}

/**
 * Adds `amount` to the perceived lightness, which runs from 0 to 1.
 *
 * @example
 * ```ts
 * import { formatColor, lighten } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatColor(lighten("oklch(0.5 0.1 40)", 0.2)), "oklch(0.7 0.1 40)");
 * ```
 */
export function lighten(color: ColorInput, amount = 0.1): Color {
  return adjust("lighten colour", color, amount, (l, c) => [l + amount, c]);
}

/**
 * Takes `amount` from the perceived lightness, which runs from 0 to 1.
 *
 * @example
 * ```ts
 * import { darken, toHex } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(darken("tomato", 1)), "#000000");
 * ```
 */
export function darken(color: ColorInput, amount = 0.1): Color {
  return adjust("darken colour", color, amount, (l, c) => [l - amount, c]);
}

/**
 * Raises the chroma by a share of itself: 1 doubles it. A negative amount
 * lowers it, and -1 gives the grey of the same lightness.
 *
 * @example
 * ```ts
 * import { formatColor, saturate } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatColor(saturate("oklch(0.5 0.1 40)", 0.5)), "oklch(0.5 0.15 40)");
 * assertEquals(formatColor(saturate("oklch(0.5 0.1 40)", -1)), "oklch(0.5 0 40)");
 * ```
 */
export function saturate(color: ColorInput, amount = 0.1): Color {
  return adjust(
    "saturate colour",
    color,
    amount,
    (l, c) => [l, c * (1 + amount)],
  );
}

/**
 * Returns the colour with another alpha, which is kept within 0 to 1.
 *
 * @example
 * ```ts
 * import { formatColor, withAlpha } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatColor(withAlpha("red", 0.5)), "rgba(255, 0, 0, 0.5)");
 * ```
 */
export function withAlpha(color: ColorInput, alpha: number): Color {
  return makeColor({
    ...checkColor("set alpha", "color", color),
    alpha: checkNumber("set alpha", "alpha", alpha),
  });
}
