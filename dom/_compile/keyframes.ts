/** Turns samples into keyframes, with an easing wherever one line holds them. */
import type { Easing } from "@lissom/easing";
import { Blend } from "../_css/blend.ts";
import { type Bezier, beziersOf, follows } from "./bezier.ts";
import type { Values } from "../_element/channel.ts";
import { INSTANT, liesAt, type Sample, sample } from "./sample.ts";

export interface Frame {
  offset: number;
  value: string;
  /** For the way to the next frame. */
  easing: string;
}

export function round(value: number, decimals: number): number {
  return +value.toFixed(decimals);
}

/** The easing that takes the first sample to the last through all the others. */
function easingThrough(run: Sample[], curves: Bezier[]): string | undefined {
  const from = run[0]!;
  const to = run.at(-1)!;
  const placeOf = ({ time }: Sample): number =>
    (time - from.time) / (to.time - from.time);
  const curve = curves.find(({ ease }) =>
    run.every((sample) => liesAt(from, to, sample, ease(placeOf(sample))))
  );
  if (curve) return curve.text;

  const changes = to.numbers.map((end, i) => end - from.numbers[i]!);
  const weights = changes.map((change, i) => Math.abs(change) / to.slack[i]!);
  const lead = weights.indexOf(Math.max(...weights));
  const stops = [];
  for (const sample of run.slice(1, -1)) {
    const share = (sample.numbers[lead]! - from.numbers[lead]!) /
      changes[lead]!;
    // Far outside its ends, a line would magnify their rounding.
    if (!(Math.abs(share) < 20 && liesAt(from, to, sample, share))) return;
    stops.push(`${round(share, 5)} ${round(placeOf(sample) * 100, 6)}%`);
  }
  return `linear(0, ${stops.join(", ")}, 1)`;
}

function trace(ease: Easing): string | undefined {
  // As a move of 1,000 px in a second, since the error allowed is in those units.
  const at = (ms: number): Values => ({
    x: ms % 1000 ? ease(ms / 1000) * 1000 : ms,
  });
  const samples = sample(at, [0, 1000], false) ?? [];
  const [first, , more] = toFrames(samples, () => "", false, []);
  return more ? undefined : first?.easing;
}

const easings = new WeakMap<Easing, string | undefined>();

/** An ease as CSS, unless it jumps at an end. It is found once for all its uses. */
export function easingOf(ease: Easing | undefined): string | undefined {
  if (!ease) return "linear";
  if (!easings.has(ease)) {
    const text = follows(ease, (t) => t) ? "linear" : beziersOf(ease)[0]?.text;
    easings.set(ease, text ?? trace(ease));
  }
  return easings.get(ease);
}

/** `curves` are tried in place of `linear()`, being shorter and quicker to parse. */
export function toFrames(
  samples: Sample[],
  print: (values: Values) => string,
  dense: boolean,
  curves: Bezier[],
): Frame[] {
  const start = samples[0]?.time!;
  const length = samples.at(-1)?.time! - start;
  const frames: Frame[] = [];
  const add = (time: number, value: string, easing = "linear"): void => {
    frames.push({ offset: (time - start) / length, value, easing });
  };
  for (let first = 0; first < samples.length;) {
    const [value] = Object.values(samples[first]!.values);
    const isBlend = value instanceof Blend;
    const last = endOfRun(samples, first, isBlend);
    const run = samples.slice(first, last + 1);
    if (isBlend && run[1]) {
      add(run[0]!.time, value.ends[0], easingOfShares(run));
      add(run.at(-1)!.time, value.ends[1]);
      first = last + 1;
      continue;
    }
    const easing = !dense && run.length > 2 && easingThrough(run, curves);
    const count = easing ? 1 : Math.max(last - first, 1);
    for (const { time, values } of run.slice(0, count)) {
      add(time, print(values), easing || undefined);
    }
    first = Math.max(last, first + 1);
  }
  return frames;
}

/** The last sample that one easing could reach. A blend's can take in any. */
function endOfRun(samples: Sample[], first: number, isBlend: boolean): number {
  let last = first;
  while (samples[last + 1]?.shape === samples[first]!.shape) {
    const { time, marked } = samples[last + 1]!;
    // A jump at a mark belongs to no curve, and would bend its neighbour's line.
    const jumps = time - samples[last]!.time <= INSTANT;
    if (!isBlend && jumps && last > first && marked) break;
    last++;
    if (!isBlend && (marked || jumps && last === first + 1)) break;
  }
  return last;
}

/** The easing that takes the browser through the shares of some blends. */
function easingOfShares(run: Sample[]): string {
  const start = run[0]!.time;
  const length = run.at(-1)!.time - start;
  const stops = run.map(({ time, numbers }) =>
    `${round(numbers[0]!, 5)} ${round((time - start) / length * 100, 6)}%`
  );
  return `linear(${stops.join(", ")})`;
}
