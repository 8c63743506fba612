import type { Part } from "./template.ts";
import type { Token } from "./tokens.ts";

/** No more digits than a number holds exactly. */
const DIGITS = /(\d{1,15})/g;

/**
 * Pairs two words that differ only in their digits, as "frame1" and "frame9" do.
 * Such numbers count things, so they stay whole, and keep their leading zeros.
 */
export function pairWords(a: Token, b: Token): Part | undefined {
  const formOf = ({ name, args }: Token): unknown =>
    !args && name?.[0] !== "#" && name?.replace(DIGITS, "0");
  if (!formOf(b) || formOf(a) !== formOf(b)) return;
  const starts = a.text.split(DIGITS);
  return b.text.split(DIGITS).map((end, i) => {
    const start = starts[i]!;
    if (i % 2 === 0 || start === end) return end;
    const width = [start, end].find((digits) => /^0./.test(digits))?.length ??
      0;
    return (t) =>
      `${Math.max(Math.round(+start + (+end - +start) * t), 0)}`.padStart(
        width,
        "0",
      );
  });
}
