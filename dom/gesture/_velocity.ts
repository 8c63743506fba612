import type { Point } from "./_space.ts";

/** Where a pointer was, and when. */
export interface Sample {
  time: number;
  point: Point;
}

/** How many ms of a pointer's way count towards its velocity. */
const WINDOW = 80;
/** A pointer that has not moved for this many ms has stopped. */
const PAUSE = 40;

/** Adds a sample, and drops those that are now too old. */
export function addSample(samples: Sample[], sample: Sample): void {
  samples.push(sample);
  while (samples[0]!.time < sample.time - WINDOW) samples.shift();
}

/** The slope of the line that fits the samples best, in px a second. */
export function releaseVelocity(samples: Sample[], time: number): Point {
  const last = samples.at(-1)!;
  // A release just after a move says nothing new, and would flatten the line.
  if (time - last.time > PAUSE) addSample(samples, { ...last, time });
  const sum = (term: (sample: Sample) => number): number =>
    samples.reduce((total, sample) => total + term(sample), 0);
  const middle = sum(({ time }) => time - last.time) / samples.length;
  const age = (sample: Sample): number => sample.time - last.time - middle;
  const spread = sum((sample) => age(sample) ** 2);
  return last.point.map((end, axis) =>
    spread &&
    1000 * sum((sample) => age(sample) * (sample.point[axis]! - end)) / spread
  ) as Point;
}
