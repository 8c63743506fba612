import { clamp, wrapHue } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { ColorSpace } from "./types.ts";

/**
 * Brings a channel into the range that CSS allows it, and within 1e9 so that no
 * conversion overflows. Index 3 is the alpha.
 */
export function limit(space: ColorSpace, index: number, value: number): number {
  const [, kinds = "rgb", ranges] = spaceOf(space);
  const kind = kinds[index];
  return !kind || kind === "l" || space === "rgb"
    ? clamp(value, 0, ranges?.[index])
    : kind === "h"
    ? wrapHue(clamp(value, -1e9, 1e9))
    : clamp(value, kind === "c" ? 0 : -1e9, 1e9);
}
