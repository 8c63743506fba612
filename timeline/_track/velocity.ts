/**
 * Velocity for values that are not one number, such as `"40px"` or a colour. A
 * spring moves those along a line, so it keeps the part of the old velocity that
 * lies along that line. For text with one number, that is all of it.
 */
import type { Mix } from "../_value/values.ts";

// Wide enough to see through rounded output, and unlikely to land on an end,
// where the text may be spelled another way.
const STEP = 0.0213;

function numbersIn(value: unknown): number[] {
  return (`${value}`.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
}

/** How much each number in a value changes per unit of position. */
export function slopeOf(mix: Mix, position: number): number[] {
  const before = numbersIn(mix(position - STEP));
  return numbersIn(mix(position + STEP))
    .map((after, index) => (after - before[index]!) / STEP / 2 || 0);
}

/** The velocity of position that comes closest to a value's, if they compare. */
export function project(
  velocity: number[] | undefined,
  mix: Mix,
): number | undefined {
  const slope = velocity?.length && slopeOf(mix, 2 * STEP);
  if (!slope || slope.length !== velocity.length) return;
  const along = (vector: number[]): number =>
    slope.reduce((sum, item, index) => sum + item * vector[index]!, 0);
  return along(velocity) / along(slope) || 0;
}
