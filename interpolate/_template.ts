import type { Token } from "./_tokens.ts";

/** Gives the changing piece of some text at `t`. */
export type Slot = (t: number) => string;

/** Fixed text and slots, in the order in which they are printed. */
export type Part = string | Slot | Part[];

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

/** The text of each number of ten-thousandths met so far: ".25" for 2500. */
let decimals: string[] | undefined;

/**
 * A number on its way, with four decimals, or as many more as give a small
 * change 10,000 steps. Printing a fraction is most of a frame's cost, so the
 * usual case prints an integer and looks the decimals up: on 10,000 transforms
 * in Node, that takes a frame from 11 ms to 7.
 */
export function numberSlot(
  from: number,
  to: number,
  scale?: number,
  min = -Infinity,
): Slot {
  const change = to - from;
  const size = Math.min(Math.abs(change || to) + 1e-99, 1);
  decimals ??= Array(1e4);
  scale ||= 10 ** (4 - Math.floor(Math.log10(size)));
  return (t) => {
    const steps = Math.round(Math.max(from + change * t || 0, min) * scale);
    const count = Math.abs(steps);
    if (scale !== 1e4 || count > 1e9) return `${steps / scale}`;
    const rest = (count | 0) % 1e4;
    return (steps < 0 ? "-" : "") + (count / 1e4 | 0) +
      (decimals![rest] ??= `${rest / 1e4}`.slice(1));
  };
}

/**
 * Joins parts into a function that does no more per call than it must, and that
 * gives `from` and `to` themselves at the ends.
 */
export function compile(parts: Part, from: string, to: string): Slot {
  const texts = [""];
  const slots: Slot[] = [];
  const add = (part: Part): void => {
    if (typeof part === "string") texts[slots.length] += part;
    else if (typeof part === "function") texts[slots.push(part)] = "";
    else part.forEach(add);
  };
  add(parts);
  return (t) => {
    if (t === 1 || !t) return t ? to : from;
    let text = texts[0]!;
    for (let i = 0; i < slots.length; i++) text += slots[i]!(t) + texts[i + 1]!;
    return text;
  };
}
