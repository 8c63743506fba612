import { checkNumber } from "./_check.ts";
import type { Easing } from "./types.ts";

/** A point of a curve. `x` counts {@linkcode TICKS}, so it prints exactly. */
export interface Point {
  x: number;
  y: number;
}

/** The finest division of time. A rise within one tick is a jump. */
export const TICKS = 1e8;

/** Enough for thousands of steps. Noise would otherwise be traced for minutes. */
const MOST_POINTS = 500_000;

// Tenths, and one share off any decimal grid: on the grid alone, steps(1000)
// would pass for a straight line.
const PROBES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.381966];

/**
 * Points whose joining lines follow `ease` within `tolerance`: one for each
 * percent, and ten times as many wherever that is too few. A jump is two points
 * with one `x`.
 */
export function trace(ease: Easing, tolerance: number): Point[] {
  const valueAt = (x: number): number => {
    const y = ease(x / TICKS);
    checkNumber("output", y);
    return y;
  };
  const points: Point[] = [{ x: 0, y: valueAt(0) }];

  const extend = (width: number): void => {
    const last = points.at(-1)!;
    const x = last.x + width;
    const y = valueAt(x);
    const strays = (share: number): boolean =>
      Math.abs(
        valueAt(last.x + width * share) - last.y - (y - last.y) * share,
      ) > tolerance;

    if (width > TICKS / 100 || width > 1 && PROBES.some(strays)) {
      for (let tenth = 0; tenth < 10; tenth++) extend(width / 10);
      return;
    }
    if (width === 1 && Math.abs(y - last.y) > tolerance) {
      points.push({ x, y: last.y });
    }
    const count = points.push({ x, y });
    checkNumber(
      "the points that follow the curve",
      count,
      count <= MOST_POINTS,
      "500,000 or fewer",
    );
  };
  extend(TICKS);
  return points;
}

/**
 * Drops the points that a straight line between two others passes within
 * `tolerance` of. From each kept point it goes to the furthest that it can.
 */
export function thin(points: Point[], tolerance: number): Point[] {
  const kept = [points[0]!];
  for (let start = 0; start < points.length - 1;) {
    const from = points[start]!;
    // The slopes that pass near every point so far.
    let least = -Infinity;
    let most = Infinity;
    for (let index = ++start; index < points.length && least <= most; index++) {
      const run = points[index]!.x - from.x;
      const rise = points[index]!.y - from.y;
      if (!run) break;
      if (rise / run >= least && rise / run <= most) start = index;
      least = Math.max(least, (rise - tolerance) / run);
      most = Math.min(most, (rise + tolerance) / run);
    }
    kept.push(points[start]!);
  }
  return kept;
}
