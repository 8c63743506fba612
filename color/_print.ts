import { limit } from "./_limit.ts";
import { clamp, round } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { ColorSpace } from "./types.ts";

/** Clips and rounds an sRGB channel. A missing one counts as 0. */
export function toByte(value: number): number {
  return clamp(value, 0, 255) + 0.5 | 0;
}

// Each byte's text as the first, a middle and the last channel. Joining these
// takes a third off a frame.
const heads: string[] = [];
const middles: string[] = [];
const tails: string[] = [];

/**
 * Prints a colour as CSS, within its space's limits, and a legacy one as
 * browsers do. NaN stands for `none`.
 */
export function print(
  space: ColorSpace,
  x: number,
  y: number,
  z: number,
  alpha: number,
): string {
  if (space === "rgb") {
    const r = toByte(x);
    const g = toByte(y);
    const b = toByte(z);
    const green = middles[g] ??= g + ", ";
    return alpha >= 1
      ? (heads[r] ??= `rgb(${r}, `) + green + (tails[b] ??= b + ")")
      : "rgba(" + (middles[r] ??= r + ", ") + green +
        (middles[b] ??= b + ", ") + round(clamp(alpha), 1e3) + ")";
  }
  // One by one, as mapping an array of them takes half as long again.
  const at = (index: number, value: number): string | number =>
    isNaN(value) ? "none" : round(limit(space, index, value), 1e5);
  const head = spaceOf(space)[2] ? `${space}(` : `color(${space} `;
  const tail = at(3, alpha) === 1 ? "" : ` / ${at(3, alpha)}`;
  return `${head}${at(0, x)} ${at(1, y)} ${at(2, z)}${tail})`;
}
