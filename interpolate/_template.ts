import type { Token } from "./_tokens.ts";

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
 * Numbers are read from one array, since a closure for each costs a cache miss.
 * Printing a number is slow too, so the usual case looks its two halves up. And
 * `join` makes one flat string where `+` makes a tree, whose every node the
 * collector has to move while a target holds it.
 *
 * Justified by the row `transforms` of `npm run bench`.
 */
export function compile(parts: Part, from: string, to: string): Slot {
  /** Fixed text, with two places for each slot: a number's whole part and rest. */
  const pieces = [""];
  /** A hole is a number, which takes the next four figures. */
  const slots: (Slot | undefined)[] = [];
  const figures: number[] = [];
  const add = (part: Part): void => {
    if (typeof part === "string") pieces[slots.length * 3] += part;
    else if (Array.isArray(part)) part.forEach(add);
    else {
      pieces.push("", "", "");
      if (typeof part === "function") slots.push(part);
      else {
        slots.push(undefined);
        figures.push(...part.figures);
      }
    }
  };
  add(parts);
  wholes ??= Array(1e4);
  decimals ??= Array(1e4);

  // A lone colour gives the ends by itself, and needs nothing around it.
  const [first] = slots;
  if (first?.(0) === from && first(1) === to) return first;
  return (t) => {
    if (t === 1 || !t) return t ? to : from;
    for (let i = 0, k = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (slot) {
        pieces[i * 3 + 1] = slot(t);
        continue;
      }
      const value = figures[k++]! + figures[k++]! * t || 0;
      const scale = figures[k++]!;
      const steps = Math.round(Math.max(value, figures[k++]!) * scale);
      const count = Math.abs(steps);
      const isUsual = scale === 1e4 && count < 1e8;
      const whole = count / 1e4 | 0;
      const rest = isUsual ? (count | 0) % 1e4 : 0;
      pieces[i * 3 + 1] = isUsual
        ? (steps < 0 ? "-" : "") + (wholes![whole] ??= `${whole}`)
        : `${steps / scale}`;
      pieces[i * 3 + 2] = decimals![rest] ??= `${rest / 1e4}`.slice(1);
    }
    // One number makes text so short that it is flat anyway.
    return slots.length === 1
      ? pieces[0]! + pieces[1] + pieces[2] + pieces[3]
      : pieces.join("");
  };
}
