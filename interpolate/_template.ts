import { lerp } from "./_structure.ts";
import type { Token } from "./_tokens.ts";

/** Gives the changing piece of some text at `t`. */
export type Slot = (t: number) => string | number;

/** Fixed text and slots, in the order in which they are printed. */
export type Part = string | Slot | Part[];

/** Pairs two tokens found in the function `parent`, and fails on a missing one. */
export type PairTokens = (from?: Token, to?: Token, parent?: string) => Part;

/** Rounds to a multiple of `1 / scale`, and never to -0. */
export function roundTo(value: number, scale: number): number {
  return Math.round(value * scale) / scale + 0;
}

/**
 * A number on its way, kept short because printing it is most of a frame's
 * cost: four decimals, or as many more as give a small change 10,000 steps.
 */
export function numberSlot(
  from: number,
  to: number,
  scale = 0,
  min = -Infinity,
): Part {
  const line = lerp(from, to);
  const size = Math.abs(to - from) || Math.abs(to);
  scale ||= 10 ** (4 - Math.floor(Math.log10(Math.min(size + 1e-99, 1))));
  return (t) => roundTo(Math.max(line(t), min), scale);
}

/** Joins parts into a function that does no more per call than it must. */
export function compile(parts: Part[]): (t: number) => string {
  const texts = [""];
  const slots: Slot[] = [];
  for (const part of (parts as unknown[]).flat(Infinity) as (string | Slot)[]) {
    if (typeof part === "string") texts[slots.length] += part;
    else texts[slots.push(part)] = "";
  }
  return (t) => {
    let text = texts[0]!;
    for (let i = 0; i < slots.length; i++) text += slots[i]!(t) + texts[i + 1]!;
    return text;
  };
}
