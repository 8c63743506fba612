import { convert } from "./_convert.ts";
import { invalid } from "./_invalid.ts";
import { clamp, mapChannels, wrapHue } from "./_math.ts";
import { print } from "./_print.ts";
import { isLegacy, spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace, MixColorOptions } from "./types.ts";

type Channel = number | null;

/** Converts channels for mixing: what was missing stays so in its analogue. */
function carry(color: Color, space: ColorSpace): Color["channels"] {
  const from = spaceOf(color.space)[1];
  const to = spaceOf(space)[1];
  return mapChannels(
    convert(color, space).channels,
    (value, i) => color.channels[from.indexOf(to[i]!)] === null ? null : value,
  );
}

/** Prepares the mix of two colours, as CSS Color 4 defines it. */
export function prepareMix(
  a: Color,
  b: Color,
  options: MixColorOptions = {},
): (t: number) => Color {
  const legacy = isLegacy(a.space) && isLegacy(b.space);
  const { space = legacy ? "rgb" : "oklab", hue = "shorter" } = options;
  const [, kinds] = spaceOf(space) ??
    invalid("mix colours", "space", "a CSS colour space", space);
  if (!/^(shorter|longer|increasing|decreasing)$/.test(hue)) {
    invalid(
      "mix colours",
      "hue",
      "shorter, longer, increasing or decreasing",
      hue,
    );
  }
  const output = legacy ? "rgb" : isLegacy(space) ? "srgb" : space;
  const start = carry(a, space);
  const end = carry(b, space);
  const alphaA = a.alpha ?? b.alpha;
  const alphaB = b.alpha ?? a.alpha;
  const mixChannel = (i: number, t: number, weight: number): Channel => {
    const from = start[i] ?? end[i]!;
    const to = end[i] ?? from;
    if (from === null) return from;
    if (kinds[i] !== "h") return from + (to - from) * weight;
    let turn = to - from;
    if (
      hue === "shorter"
        ? Math.abs(turn) > 180
        : hue === "longer"
        ? Math.abs(turn) < 180
        : hue === "increasing"
        ? turn < 0
        : turn > 0
    ) turn += turn > 0 ? -360 : 360;
    return wrapHue(from + turn * t);
  };
  return (t) => {
    const alpha = alphaA! + (alphaB! - alphaA!) * t;
    // Premultiplying by alpha comes to weighting each end by its share of it.
    const weight = alpha > 0 ? t * alphaB! / alpha : t;
    return convert({
      space,
      channels: [
        mixChannel(0, t, weight),
        mixChannel(1, t, weight),
        mixChannel(2, t, weight),
      ],
      alpha: alphaA === null ? null : clamp(alpha, 0, 1),
    }, output);
  };
}

/** Prepares a mix whose result is CSS text. `t` may leave 0..1. */
export function colorMixer(
  a: Color,
  b: Color,
  options?: MixColorOptions,
): (t: number) => string {
  const mix = prepareMix(a, b, options);
  return (t) => print(mix(t));
}
