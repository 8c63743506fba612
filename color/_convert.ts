import { mapChannels } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace } from "./types.ts";

/** Converts a colour, clipping nothing. A missing channel counts as 0. */
export function convert(color: Color, space: ColorSpace): Color {
  if (color.space === space) return color;
  const [up] = spaceOf(color.space);
  const [down] = spaceOf(space);
  // Steps that both spaces share would only undo each other.
  const values = down.reduceRight(
    (values, step) => up.includes(step) ? values : step(values, true),
    up.reduce(
      (values, step) => down.includes(step) ? values : step(values, false),
      mapChannels(color.channels, Number),
    ),
  );
  const channels = mapChannels(values, (value) => isNaN(value) ? null : value);
  return { space, channels, alpha: color.alpha };
}
