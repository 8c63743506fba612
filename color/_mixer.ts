import { prepareMix } from "./_mix.ts";
import { print } from "./_print.ts";
import type { Color, MixColorOptions } from "./types.ts";

/** Prepares a mix whose result is CSS text. `t` may leave 0..1. */
export function colorMixer(
  from: Color,
  to: Color,
  options?: MixColorOptions,
): (t: number) => string {
  return prepareMix(from, to, options, print);
}
