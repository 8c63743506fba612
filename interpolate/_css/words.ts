import type { Part, Slot } from "./template.ts";
import type { Token } from "./tokens.ts";

/** No more digits than a number holds exactly. */
const DIGITS = /(\d{1,15})/g;

const PADDED = /^0\d/;

/** A number that counts things stays whole, and keeps its leading zeros. */
function counter(start: string, end: string): Slot {
  const width = [start, end].find((digits) => PADDED.test(digits))?.length ?? 0;
  return (t) => {
    const count = Math.round(+start + (+end - +start) * t);
    return `${Math.max(count, 0)}`.padStart(width, "0");
  };
}

/** Pairs whole numbers if either has leading zeros, as in a date or on a clock. */
export function pairPadded(a: Token, b: Token): Slot | undefined {
  const ends = [a.text, b.text];
  const counts = ends.some((text) => PADDED.test(text)) &&
    ends.every((text) => /^\d{1,15}$/.test(text));
  return counts ? counter(a.text, b.text) : undefined;
}

/** Pairs two words that differ only in their digits, as "frame1" and "frame9" do. */
export function pairWords(a: Token, b: Token): Part | undefined {
  const formOf = ({ name, args }: Token): unknown =>
    !args && name?.[0] !== "#" && name?.replace(DIGITS, "0");
  if (!formOf(b) || formOf(a) !== formOf(b)) return;
  const starts = a.text.split(DIGITS);
  return b.text.split(DIGITS).map((end, i) => {
    const start = starts[i]!;
    return i % 2 === 0 || start === end ? end : counter(start, end);
  });
}
