import { invalid } from "@lissom/scheduler/internal";
import { convert } from "./_convert.ts";
import { normalize } from "./_parse.ts";
import { isLegacy, spaceOf } from "./_spaces.ts";
import type { Triple } from "./_steps.ts";
import type { Color, ColorSpace, MixColorOptions } from "./types.ts";

type Channels = (number | null)[];
type Parts = [...Triple, alpha: number];

/** Makes something of a colour's parts, where NaN stands for `none`. */
export type Finish<T> = (
  space: ColorSpace,
  x: number,
  y: number,
  z: number,
  alpha: number,
) => T;

/**
 * Prepares the mix of two colours, as CSS Color 4 defines it. The result goes
 * to `finish` in parts: doing without arrays and objects halves a frame of
 * 10,000 colours. `first` and `last`, if given, are the results at 0 and 1: a
 * function around this one to give those would cost that frame half as much again.
 */
export function prepareMix<T>(
  a: Color,
  b: Color,
  options: MixColorOptions | undefined,
  finish: Finish<T>,
  first?: T,
  last?: T,
): (t: number) => T {
  const legacy = isLegacy(a.space) && isLegacy(b.space);
  const space = normalize(
    options?.space ?? (legacy ? "rgb" : "oklab"),
  ) as ColorSpace;
  const output = legacy ? "rgb" : isLegacy(space) ? "srgb" : space;
  const [, kinds = "rgb"] = spaceOf(space) ??
    invalid("mix colours", "space", "a CSS colour space", options!.space);

  // A missing channel stays missing in its analogue. Channels with no analogue
  // go together: if all were missing, all still are.
  const [start, end] = [a, b].map((color) => {
    const [, own = "rgb"] = spaceOf(color.space);
    return [
      ...convert(color.channels, color.space, space).map((value, i) =>
        color.channels.some((source, k) =>
            source !== null &&
            (kinds.includes(own[k]!)
              ? own[k] === kinds[i]
              : !own.includes(kinds[i]!))
          )
          ? value
          : null
      ),
      color.alpha,
    ];
  }) as [Channels, Channels];
  // What one end lacks, it takes from the other.
  const from = start.map((value, i) => value ?? end[i] ?? NaN);
  const change = from.map((value, i) => (end[i] ?? value) - value);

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

  const emit: Finish<T> = space === output
    ? finish
    : (output, x, y, z, alpha) =>
      finish(output, ...convert([x, y, z], space, output) as Triple, alpha);
  const [x, y, z, alpha0] = from as Parts;
  const [dx, dy, dz, dAlpha] = change as Parts;
  return (t) => {
    if (first && (t === 1 || !t)) return t ? last! : first;
    const alpha = alpha0 + dAlpha * t;
    // Premultiplying comes to weighting each end by its share of the alpha.
    const weight = dAlpha && alpha > 0 ? t * (alpha0 + dAlpha) / alpha : t;
    // A hue, which is the first channel or the last, is not weighted.
    return emit(
      output,
      x + dx * (hue === 0 ? t : weight),
      y + dy * weight,
      z + dz * (hue === 2 ? t : weight),
      alpha,
    );
  };
}
