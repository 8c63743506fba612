/**
 * The events between two times. They are made one at a time, as a single frame
 * may cross millions of passes, and passes that nobody hears are never visited.
 */
import {
  EPSILON,
  locate,
  runsBack,
  startOfPass,
  withinPass,
} from "../_time/timing.ts";
import { type Clip, isCue } from "./clip.ts";
import type { Cue } from "./content.ts";

/** Searches look this much further, and leave the verdict to the root's time. */
export const MARGIN = 1e-3;

/** Sums that differ only by rounding are one instant. */
function instantOf({ time }: Cue): number {
  return Math.round(time * 1e8);
}

/** Joins lists that are each in travel order. At one instant, earlier lists lead. */
export function* merge(
  lists: Iterable<Cue>[],
  heading: number,
): Generator<Cue> {
  /** The next cue of each list, the soonest last. */
  const heads: { cue: Cue; rest: Iterator<Cue>; index: number }[] = [];
  const advance = (rest: Iterator<Cue>, index: number): void => {
    const cue: Cue | undefined = rest.next().value;
    if (!cue) return;
    let low = 0;
    for (let high = heads.length; low < high;) {
      const middle = (low + high) >> 1;
      const other = heads[middle]!;
      const lag = (instantOf(other.cue) - instantOf(cue)) * heading;
      if ((lag || other.index - index) > 0) low = middle + 1;
      else high = middle;
    }
    heads.splice(low, 0, { cue, rest, index });
  };
  for (let i = lists.length; i--;) advance(lists[i]![Symbol.iterator](), i);
  for (let head = heads.pop(); head; head = heads.pop()) {
    yield head.cue;
    advance(head.rest, head.index);
  }
}

/** The turns between a clip's passes, and the events of its children in each. */
function* cuesOfPasses(
  clip: Clip,
  low: number,
  high: number,
  heading: number,
): Generator<Cue> {
  const { passDuration, loop, storedContent: content } = clip;
  const first = locate(clip, low - MARGIN).pass;
  const last = locate(clip, high + MARGIN).pass;
  for (let step = 0; step <= last - first; step++) {
    const hasChildCues = clip.cues >
      (clip.listeners?.filter(isCue).length ?? 0);
    const hearsRepeat = clip.hears("repeat");
    if (!hasChildCues && !hearsRepeat) return;

    const pass = heading > 0 ? first + step : last - step;
    const start = startOfPass(clip, pass);
    const end = start + passDuration;
    const followed = pass < loop.repeat;
    if (hearsRepeat && (heading > 0 ? pass : followed)) {
      yield { time: heading > 0 ? start : end, clip, event: "repeat" };
    }
    if (!hasChildCues) continue;
    const back = runsBack(loop, pass);
    const cues = back
      ? content.cuesIn!(end - high, end - low, -heading)
      : content.cuesIn!(low - start, high - start, heading);
    for (const cue of cues) {
      const time = back ? end - cue.time : start + cue.time;
      cue.time = withinPass(time, end, followed && passDuration > 0);
      yield cue;
    }
  }
}

/** A clip's events near an interval of its time, in travel order. */
export function cuesOf(
  clip: Clip,
  low: number,
  high: number,
  heading: number,
): Iterable<Cue> {
  if (!clip.cues) return [];
  const passes = cuesOfPasses(clip, low, high, heading);
  const times: Cue[][] = [];
  for (const event of new Set(clip.listeners?.map(({ event }) => event))) {
    if (typeof event === "number") times.push([{ time: event, clip, event }]);
  }
  return times.length ? merge([passes, ...times], heading) : passes;
}

/**
 * The events that a playhead crosses between two times, in travel order. One at
 * `to` is crossed, and one at `from` only if `inclusive`.
 */
export function* eventsOf(
  clip: Clip,
  from: number,
  to: number,
  heading: number,
  inclusive: boolean,
): Generator<Cue> {
  const low = Math.min(from, to);
  for (const cue of cuesOf(clip, low, Math.max(from, to), heading)) {
    const { time } = cue;
    const behind = (time - from) * heading < (inclusive ? -EPSILON : EPSILON);
    const ahead = (time - to) * heading > EPSILON;
    if (!behind && !ahead) yield cue;
  }
}

/** Gathers the events of each instant. Passes of no length each count as one. */
export function* byInstant(cues: Iterable<Cue>): Generator<Cue[]> {
  let group: Cue[] = [];
  let repeated: Clip | undefined;
  for (const cue of cues) {
    const isRepeat = cue.event === "repeat";
    const [first] = group;
    if (
      first &&
      (instantOf(first) !== instantOf(cue) || isRepeat && cue.clip === repeated)
    ) {
      yield group;
      group = [];
    }
    if (isRepeat) repeated = cue.clip;
    group.push(cue);
  }
  if (group.length) yield group;
}
