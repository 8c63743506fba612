/** Follows any values through time with as few straight lines as will do. */
import { Blend } from "../_css/blend.ts";
import type { Values } from "../_element/channel.ts";

export interface Sample {
  time: number;
  values: Values;
  /** The values without their numbers. Only like shapes lie on one line. */
  shape: string;
  numbers: number[];
  /** How far each number may stray. */
  slack: number[];
  /** Whether a writer starts or ends here. */
  marked?: boolean;
}

/** A change within this many ms is a jump. */
export const INSTANT = 1e-3;

/** The error allowed: a share of a number's range, and at most a quarter pixel. */
const TOLERANCE = 4e-4;
const MOST_ERROR = 0.25;
/** Text has four decimals, so finer detail is rounding. */
const LEAST_ERROR = 2e-4;
const MOST_SAMPLES = 20_000;
const FRAME = 1000 / 60;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g;

/** Whether a sample lies at a share of the way between two others. */
export function liesAt(
  from: Sample,
  to: Sample,
  { shape, numbers, slack }: Sample,
  share: number,
): boolean {
  return shape === from.shape && shape === to.shape &&
    numbers.every((number, i) => {
      const start = from.numbers[i]!;
      const due = start + (to.numbers[i]! - start) * share;
      return Math.abs(number - due) <= (slack[i] ?? LEAST_ERROR);
    });
}

function liesBetween(from: Sample, to: Sample, sample: Sample): boolean {
  const share = (sample.time - from.time) / (to.time - from.time);
  return liesAt(from, to, sample, share);
}

/** Sets the slack that samples of one shape share, from the range that they span. */
function fitSlack(samples: Sample[]): void {
  const ranges = new Map<number[], [Sample, number[], number[]]>();
  for (const sample of samples) {
    const { slack, numbers } = sample;
    if (!ranges.has(slack)) {
      ranges.set(slack, [sample, [...numbers], [...numbers]]);
    }
    const [, least, most] = ranges.get(slack)!;
    numbers.forEach((number, i) => {
      least[i] = Math.min(least[i]!, number);
      most[i] = Math.max(most[i]!, number);
    });
  }
  for (const [slack, [{ shape }, least, most]] of ranges) {
    most.forEach((top, i) => {
      const range = top - least[i]!;
      // The channels of such a colour move in whole steps, which are no jumps.
      slack[i] = range > 1 && /rgba?\(#/.test(shape)
        ? 1
        : Math.min(Math.max(range * TOLERANCE, LEAST_ERROR), MOST_ERROR);
    });
  }
}

/**
 * Samples from the first mark to the last. With `dense`, there is one for each
 * frame in which anything moves. Gives nothing if there would be too many.
 */
export function sample(
  valuesAt: (time: number) => Values,
  marks: number[],
  dense: boolean,
): Sample[] | undefined {
  const slacks = new Map<string, number[]>();
  const take = (time: number): Sample => {
    const values = valuesAt(time);
    const numbers: number[] = [];
    let shape = "";
    for (const key in values) {
      const value = values[key];
      if (typeof value === "number") numbers.push(value);
      else if (value instanceof Blend) {
        numbers.push(value.share);
        shape += value.ends.join(";");
      } else {
        shape += key + `${value}`.replace(NUMBER, (text) => {
          numbers.push(+text);
          return "#";
        });
      }
    }
    if (!slacks.has(shape)) slacks.set(shape, []);
    return {
      time,
      values,
      shape,
      numbers,
      slack: slacks.get(shape)!,
      marked: false,
    };
  };

  const grid: Sample[] = [];
  for (const [index, start] of marks.entries()) {
    grid.push({ ...take(start), marked: true });
    const length = (marks[index + 1] ?? start) - start;
    const steps = dense
      ? Math.ceil(length / FRAME)
      : length && Math.min(8 + Math.floor(length / 250), 24);
    if (grid.length + steps > MOST_SAMPLES) return;
    for (let i = 1; i < steps; i++) grid.push(take(start + length * i / steps));
  }
  fitSlack(grid);

  const samples = [grid[0]!];
  const extend = (from: Sample, to: Sample): void => {
    const length = to.time - from.time;
    if (length > INSTANT && samples.length <= MOST_SAMPLES) {
      // Jumps tend to fall on whole milliseconds, and are then found exactly.
      const half = from.time + length / 2;
      const middle = take(length > 1.5 ? Math.round(half) : half);
      // One probe alone would take an S, or even steps, for a straight line.
      if (
        !liesBetween(from, to, middle) ||
        !liesBetween(from, to, take(from.time + length * 0.29))
      ) {
        extend(from, middle);
        return extend(middle, to);
      }
    }
    samples.push(to);
  };
  for (let i = 1; i < grid.length; i++) extend(grid[i - 1]!, grid[i]!);
  return samples.length > MOST_SAMPLES ? undefined : thin(samples, dense);
}

/** Drops the samples that lie on the line between two others. */
function thin(samples: Sample[], dense: boolean): Sample[] {
  const kept = [samples[0]!];
  let dropped: Sample[] = [];
  for (let i = 1; i < samples.length; i++) {
    const from = kept.at(-1)!;
    const sample = samples[i]!;
    const to = samples[i + 1];
    dropped.push(sample);
    const isNeeded = !to || sample.marked ||
      dense && to.time - from.time > FRAME * 1.01 &&
        !liesAt(from, from, to, 0) ||
      !dropped.every((other) => liesBetween(from, to, other));
    if (!isNeeded) continue;
    kept.push(sample);
    dropped = [];
  }
  return kept;
}
