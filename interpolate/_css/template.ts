import type { Token } from "./tokens.ts";

/** Gives the changing piece of some text at `t`. */
export type Slot = (t: number) => string;

/** A number in some text. It is printed in steps of 1 / `scale`. */
export interface NumberSlot {
  figures: [from: number, change: number, scale: number, min: number];
}

/** Fixed text and slots, in the order in which they are printed. */
export type Part = string | Slot | NumberSlot | Part[];

/**
 * Pairs two tokens, and fails on a missing one. A number may be one that CSS
 * keeps from going below 0, and one for which 100% means 1.
 */
export type PairTokens = (
  from?: Token,
  to?: Token,
  isPositive?: boolean,
  isFactor?: boolean,
) => Part;

/** The text of each whole number below 10,000 met so far. */
let wholes: string[] | undefined;
/** The same for each number of ten-thousandths: ".25" for 2500. */
let decimals: string[] | undefined;

/** The pieces of the short texts met lately. */
const shapes = new Map<string, string[]>();

/** The one list for all texts that have these pieces. */
function share(pieces: string[]): string[] {
  const key = JSON.stringify(pieces);
  pieces = shapes.get(key) ?? pieces;
  if (shapes.size > 63) shapes.clear();
  if (key.length < 1e3) shapes.set(key, pieces);
  return pieces;
}

/**
 * A number on its way, with four decimals, or as many more as give a small
 * change 10,000 steps.
 */
export function numberSlot(
  from: number,
  to: number,
  scale?: number,
  min = -Infinity,
): NumberSlot {
  const change = to - from;
  const size = Math.min(Math.abs(change || to) + 1e-99, 1);
  scale ||= 10 ** (4 - Math.floor(Math.log10(size)));
  return { figures: [from, change, scale, min] };
}

/**
 * Joins parts into a function that does no more per call than it must, and that
 * gives `from` and `to` themselves at the ends.
 *
 * A frame is bound by cache misses. So numbers are read from one array, and
 * texts that differ only in their slots share the rest. Printing a number is slow
 * too, so the usual case looks its two halves up.
 *
 * Justified by the row `transforms` of `npm run bench`.
 */
export function compile(parts: Part, from: string, to: string): Slot {
  /** The fixed text before, between and after the slots. */
  const own = [""];
  /** By the piece that follows. A hole is a number, which takes the next four figures. */
  const slots: (Slot | undefined)[] = [];
  const figures: number[] = [];
  const add = (part: Part): void => {
    if (typeof part === "string") own[own.length - 1] += part;
    else if (Array.isArray(part)) part.forEach(add);
    else {
      const index = own.push("") - 1;
      if (typeof part === "function") slots[index] = part;
      else figures.push(...part.figures);
    }
  };
  add(parts);

  // A lone colour gives the ends by itself, and needs nothing around it.
  const first = slots[1];
  if (first?.(0) === from && first(1) === to) return first;

  const pieces = share(own);
  wholes ??= Array(1e4);
  decimals ??= Array(1e4);
  return (t) => {
    if (t === 1 || !t) return t ? to : from;
    let text = pieces[0]!;
    for (let i = 1, k = 0; i < pieces.length; text += pieces[i++]) {
      const slot = slots[i];
      if (slot) {
        text += slot(t);
        continue;
      }
      const value = figures[k++]! + figures[k++]! * t || 0;
      const scale = figures[k++]!;
      const steps = Math.round(Math.max(value, figures[k++]!) * scale);
      const count = Math.abs(steps);
      if (scale === 1e4 && count < 1e8) {
        const whole = count / 1e4 | 0;
        const rest = (count | 0) % 1e4;
        if (steps < 0) text += "-";
        text += wholes![whole] ??= `${whole}`;
        text += decimals![rest] ??= `${rest / 1e4}`.slice(1);
      } else text += steps / scale;
    }
    return text;
  };
}
