import type { Token } from "./tokens.ts";
import { isNumeric } from "./units.ts";

/**
 * Writes out the sides that the shorter of two values like `margin` leaves out.
 * A `translate` or a shadow looks the same and is padded otherwise, so this
 * needs a name that tells, or ends that can be read in no other way.
 */
export function fillSides(name: string, a: Token[], b: Token[]): void {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const [first] = short;
  if (first?.args && first.name === "inset" && long[0]!.args) {
    fillSides(first.name, first.args, long[0]!.args);
  }
  const isSides = first && !long[4] && (
    !short[1] && (long[3] || first.value === 0) ||
    /(margin|padding|radius|inset|gap|border-?width)[^.]*$/i.test(name)
  );
  if (
    isSides &&
    [...a, ...b].every((token) => isNumeric(token) && !token.gap.includes(","))
  ) {
    // The left side is like the right, and the others are like the top.
    for (let i = short.length; i < long.length; i++) {
      short[i] = { ...short[i === 3 ? 1 : 0]!, gap: " " };
    }
  }
}
