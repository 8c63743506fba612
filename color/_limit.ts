import { clamp, wrapHue } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { ColorSpace } from "./types.ts";

/** Larger channels are cut to this, so that no conversion overflows. */
const MAX_CHANNEL = 1e9;

/** Brings a channel into the range that CSS allows it. Index 3 is the alpha. */
export function limit(space: ColorSpace, index: number, value: number): number {
  const [, kinds = "rgb", ranges] = spaceOf(space);
  const kind = kinds[index];
  if (!kind || kind === "l" || space === "rgb") {
    return clamp(value, 0, ranges?.[index]);
  }
  value = clamp(value, kind === "c" ? 0 : -MAX_CHANNEL, MAX_CHANNEL);
  return kind === "h" ? wrapHue(value) : value;
}
