import { convert } from "./_convert.ts";
import { clamp } from "./_math.ts";
import { isLegacy, spaceOf } from "./_spaces.ts";
import type { Color } from "./types.ts";

/** Clips and rounds an sRGB channel. */
export function toByte(value: number | null): number {
  return clamp(value!, 0, 255) + 0.5000001 | 0;
}

function printNumber(value: number | null): number | string {
  return value === null ? "none" : Math.round(value * 1e5) / 1e5;
}

/** Prints a colour as CSS. */
export function print(color: Color): string {
  const { space, channels, alpha } = color;
  if (isLegacy(space)) {
    const rgb = convert(color, "rgb").channels;
    const body = `${toByte(rgb[0])}, ${toByte(rgb[1])}, ${toByte(rgb[2])}`;
    return alpha === 1
      ? `rgb(${body})`
      : `rgba(${body}, ${printNumber(alpha ?? 0)})`;
  }
  return (spaceOf(space)[2] ? `${space}(` : `color(${space} `) +
    channels.map(printNumber).join(" ") +
    (alpha === 1 ? ")" : ` / ${printNumber(alpha)})`);
}
