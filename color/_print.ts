import { limit } from "./_limit.ts";
import { clamp, round } from "./_math.ts";
import { spaceOf } from "./_spaces.ts";
import type { Triple } from "./_steps.ts";
import type { Color } from "./types.ts";

/** Clips and rounds an sRGB channel. A missing one counts as 0. */
export function toByte(value: number | null): number {
  return clamp(value!, 0, 255) + 0.5 | 0;
}

/** Each byte with its comma. Joining these takes a quarter off a frame. */
const printed: string[] = [];

function printByte(value: number): string {
  return printed[toByte(value)] ??= toByte(value) + ", ";
}

/** Prints sRGB channels from 0 to 255, as browsers print a legacy colour. */
export function printRgb(
  r: number,
  g: number,
  b: number,
  alpha: number,
): string {
  const rg = printByte(r) + printByte(g);
  return alpha === 1
    ? "rgb(" + rg + toByte(b) + ")"
    : "rgba(" + rg + printByte(b) + round(alpha, 1e3) + ")";
}

/** Prints a colour as CSS, in its own space and within that space's limits. */
export function print({ space, channels, alpha }: Color): string {
  if (space === "rgb") return printRgb(...channels as Triple, alpha!);
  const [x, y, z, a] = [...channels, alpha].map((value, i) =>
    value === null ? "none" : round(limit(space, i, value), 1e5)
  );
  const head = spaceOf(space)[2] ? `${space}(` : `color(${space} `;
  return `${head}${x} ${y} ${z}${a === 1 ? "" : ` / ${a}`})`;
}
