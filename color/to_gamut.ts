import { convert } from "./_convert.ts";
import { checkColor, checkSpace, makeColor } from "./_make.ts";
import { clamp } from "./_math.ts";
import { isLegacy } from "./_spaces.ts";
import type { Triple } from "./_steps.ts";
import type { Color, ColorChannels, ColorInput, ColorSpace } from "./types.ts";

/** The distance in Oklab at which a difference is just noticeable. */
const NOTICEABLE = 0.02;

/** How near the search comes before it stops. */
const TOLERANCE = 0.0001;

/** The channels in `gamut` of an Oklch colour, by the CSS binary search. */
function search(oklch: ColorChannels, gamut: ColorSpace): Triple {
  const [lightness, chroma, hue] = oklch.map(Number) as Triple;
  if (lightness >= 1) return [1, 1, 1];
  if (lightness <= 0) return [0, 0, 0];

  const attempt = (chroma: number): { clipped: Triple; error: number } => {
    const wanted = convert(
      [lightness, chroma, hue],
      "oklch",
      "oklab",
    ) as Triple;
    const clipped = convert(wanted, "oklab", gamut).map((value) =>
      clamp(value!)
    ) as Triple;
    const shown = convert(clipped, gamut, "oklab");
    const error = Math.hypot(...wanted.map((value, i) => value - shown[i]!));
    return { clipped, error };
  };

  let { clipped, error } = attempt(chroma);
  if (error < NOTICEABLE) return clipped;
  for (let low = 0, high = chroma; high - low > TOLERANCE;) {
    const middle = (low + high) / 2;
    ({ clipped, error } = attempt(middle));
    if (error >= NOTICEABLE) high = middle;
    else if (NOTICEABLE - error < TOLERANCE) break;
    else low = middle;
  }
  return clipped;
}

/**
 * Converts a colour to `space` and brings it into that space's gamut, giving up
 * chroma so as to keep lightness and hue. Lab, Oklab, their polar forms and XYZ
 * have no gamut.
 *
 * @example
 * ```ts
 * import { toGamut } from "@lissom/color";
 * import { assert } from "@std/assert";
 *
 * const { channels } = toGamut("color(display-p3 0 1 0)", "srgb");
 * assert(channels.every((value) => value! >= 0 && value! <= 1));
 * ```
 */
export function toGamut(color: ColorInput, space: ColorSpace = "srgb"): Color {
  const source = checkColor("map colour to gamut", "color", color);
  space = checkSpace("map colour to gamut", "space", space);
  const gamut = isLegacy(space) ? "srgb" : space;
  const fits = /lab|lch|xyz/.test(space) ||
    convert(source.channels, source.space, gamut).every((value) =>
      value! >= 0 && value! <= 1
    );
  if (fits) return makeColor(source, space);
  const channels = search(
    convert(source.channels, source.space, "oklch"),
    gamut,
  );
  return makeColor({ space: gamut, channels, alpha: source.alpha }, space);
}
