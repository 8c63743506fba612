import { round } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { Triple } from "./_steps.ts";
import type { ColorChannels, ColorSpace } from "./types.ts";

/**
 * Converts channels, clipping nothing. A missing one counts as 0. The rounding
 * drops floating-point noise, so that 255 stays 255 and a tie stays a tie.
 */
export function convert(
  channels: ColorChannels,
  from: ColorSpace,
  to: ColorSpace,
): ColorChannels {
  if (from === to) return channels;
  const [up, , fromRanges] = spaceOf(from);
  const [down, , toRanges] = spaceOf(to);
  const linear = up.reduce(
    (values, step) => step(values),
    channels.map((value, i) => (value || 0) / (fromRanges?.[i] ?? 1)) as Triple,
  );
  return down
    .reduceRight((values, step) => step(values, true), linear)
    .map((value, i) =>
      isNaN(value) ? null : round(value * (toRanges?.[i] ?? 1), 1e10)
    ) as Triple;
}
