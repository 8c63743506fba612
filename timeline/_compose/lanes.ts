/**
 * Who owns which property, inside a timeline. Each property has a lane: the
 * children that write it, by start. Its value is then a function of time alone.
 */
import type { Clip } from "../_clip/clip.ts";
import { byStart, Sequence } from "./sequence.ts";
import { EPSILON, locate, located } from "../_time/timing.ts";
import type { Key, Target, Track } from "../_track/track.ts";
import { forEachTrack } from "../_build/tween.ts";

/**
 * Something for each property of each target. It goes by key first, since a map
 * is costly to make, and thousands of targets tend to share a few keys.
 */
export type Table<T> = Map<Key, Map<Target, T>>;

/**
 * A tween, or else a nested timeline that repeats or is reversed, with a lane of
 * its own. Other nested timelines are seen through, as if their children were
 * added directly.
 */
export interface Writer {
  start: number;
  clip: Clip;
  /** The clip's time is `(time - origin) * rate`. */
  origin: number;
  rate: number;
  track?: Track | undefined;
  lane?: Writer[] | undefined;
}

export function rowOf<T>(table: Table<T>, key: Key): Map<Target, T> {
  return table.get(key) ?? table.set(key, new Map()).get(key)!;
}

export function forEachCell<T>(
  table: Table<T>,
  visit: (cell: T, target: Target, key: Key) => void,
): void {
  table.forEach((row, key) =>
    row.forEach((cell, target) => visit(cell, target, key))
  );
}

/** The lanes of a sequence's pass, not yet in order. */
export function gatherLanes(
  { children }: Sequence,
  lanes: Table<Writer[]> = new Map(),
  passStart = 0,
  passRate = 1,
): Table<Writer[]> {
  for (const clip of children) {
    const { content, loop } = clip;
    const origin = passStart + clip.link!.position / passRate;
    const rate = passRate * clip.rate;
    const start = origin + clip.delay / rate;
    const add = (
      lane: Writer[] | undefined,
      target: Target,
      key: Key,
      track?: Track,
    ): void => {
      const row = rowOf(lanes, key);
      const writer = { start, clip, origin, rate, track, lane };
      if (!row.get(target)?.push(writer)) row.set(target, [writer]);
    };
    if (!(content instanceof Sequence)) {
      forEachTrack(
        clip,
        (track) => add(undefined, track.target, track.key, track),
      );
    } else if (loop.repeat || loop.reversed) {
      forEachCell(gatherLanes(content), add);
    } else gatherLanes(content, lanes, start, rate);
  }
  return lanes;
}

/** The value that the first `count` writers of a lane give at a time. */
export function valueIn(
  lane: Writer[],
  time: number,
  count: number = lane.length,
): unknown {
  let last = 0;
  while (count - last > 1) {
    const middle = (last + count) >> 1;
    if (lane[middle]!.start <= time + EPSILON) last = middle;
    else count = middle;
  }
  const { clip, origin, rate, track, lane: inner } = lane[last]!;
  time = (time - origin) * rate;
  if (track) return track.valueAt(clip, time);
  locate(clip, time);
  return valueIn(inner!, located.local);
}

/**
 * Starts each writer from the value that those before it give at its start.
 * Where there are several, `write` writes for all of them.
 */
export function bindLane(
  lane: Writer[],
  first: unknown,
  write: () => void,
  shared?: boolean,
): void {
  shared ||= lane.length > 1;
  lane.sort(byStart).forEach(({ start, clip, track, lane: inner }, index) => {
    const current = index ? valueIn(lane, start, index) : first;
    if (track) {
      if (shared) track.lane = write;
      track.bind(current);
      track.unmute();
    } else {
      if (shared) ((clip.content as Sequence).handovers ??= []).push(write);
      bindLane(inner!, current, write, shared);
    }
  });
}
