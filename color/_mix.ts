import { convert } from "./_convert.ts";
import { invalid } from "./_invalid.ts";
import { clamp } from "./_math.ts";
import { normalize } from "./_parse.ts";
import { isLegacy, spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace, MixColorOptions } from "./types.ts";

/**
 * Converts a colour for mixing. A missing channel stays missing in its analogue.
 * Channels with no analogue go together: if all were missing, all still are.
 */
function carry(color: Color, space: ColorSpace): (number | null)[] {
  const [, from = "rgb"] = spaceOf(color.space);
  const [, to = "rgb"] = spaceOf(space);
  return convert(color.channels, color.space, space).map((value, i) =>
    color.channels.some((source, k) =>
        source !== null &&
        (to.includes(from[k]!) ? from[k] === to[i] : !from.includes(to[i]!))
      )
      ? value
      : null
  );
}

/** Prepares the mix of two colours, as CSS Color 4 defines it. */
export function prepareMix(
  a: Color,
  b: Color,
  options?: MixColorOptions,
): (t: number) => Color {
  const legacy = isLegacy(a.space) && isLegacy(b.space);
  const space = normalize(
    options?.space ?? (legacy ? "rgb" : "oklab"),
  ) as ColorSpace;
  const output = legacy ? "rgb" : isLegacy(space) ? "srgb" : space;
  const [, kinds = "rgb"] = spaceOf(space) ??
    invalid("mix colours", "space", "a CSS colour space", options!.space);

  // What one end lacks, it takes from the other.
  const start = carry(a, space);
  const end = carry(b, space);
  const from = start.map((value, i) => value ?? end[i]!);
  const change = from.map((value, i) => (end[i] ?? value) - value);
  const alphaFrom = a.alpha ?? b.alpha!;
  const alphaTo = b.alpha ?? alphaFrom;

  const hue = kinds.indexOf("h");
  const turn = change[hue]!;
  const otherWay = ({
    __proto__: null,
    shorter: Math.abs(turn) > 180,
    longer: Math.abs(turn) < 180,
    increasing: turn < 0,
    decreasing: turn > 0,
  } as Record<string, boolean | null>)[normalize(options?.hue ?? "shorter")] ??
    invalid(
      "mix colours",
      "hue",
      "shorter, longer, increasing or decreasing",
      options!.hue,
    );
  if (otherWay) change[hue]! += turn > 0 ? -360 : 360;

  return (t) => {
    const alpha = alphaFrom + (alphaTo - alphaFrom) * t;
    // Premultiplying comes to weighting each end by its share of the alpha.
    const weight = alpha > 0 ? t * alphaTo / alpha : t;
    const at = (i: number): number | null =>
      from[i] === null
        ? null
        : from[i]! + change[i]! * (i === hue ? t : weight);
    return {
      space: output,
      channels: convert([at(0), at(1), at(2)], space, output),
      alpha: alphaFrom === null ? null : clamp(alpha),
    };
  };
}
