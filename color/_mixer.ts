import { prepareMix } from "./_mix.ts";
import { print } from "./_print.ts";
import type { Color, MixColorOptions } from "./types.ts";

/**
 * Prepares a mix whose result is CSS text. `t` may leave 0..1. At the ends it
 * gives their texts, if it has them.
 */
export function colorMixer(
  from: Color,
  to: Color,
  options?: MixColorOptions,
  fromText?: string,
  toText?: string,
): (t: number) => string {
  return prepareMix(from, to, options, print, fromText, toText);
}
