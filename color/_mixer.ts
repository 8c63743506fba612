import { prepareMix } from "./_mix.ts";
import { print, printRgb } from "./_print.ts";
import type { Triple } from "./_steps.ts";
import type { Color, MixColorOptions } from "./types.ts";

/** Prepares a mix whose result is CSS text. `t` may leave 0..1. */
export function colorMixer(
  from: Color,
  to: Color,
  options?: MixColorOptions,
): (t: number) => string {
  const mix = prepareMix(from, to, options);
  const { space, channels, alpha } = mix(0);
  if (space !== "rgb" || options?.space || from.alpha !== to.alpha) {
    return (t) => print(mix(t));
  }
  // Most tweens are a straight line through sRGB. Going without arrays and
  // objects halves a frame of 10,000 of them.
  const [r, g, b] = channels as Triple;
  const [r1, g1, b1] = mix(1).channels as Triple;
  return (t) =>
    printRgb(r + (r1 - r) * t, g + (g1 - g) * t, b + (b1 - b) * t, alpha!);
}
