/**
 * Who writes which property, inside a timeline. Each property has a lane: the
 * children that write it, by start. Its value is then a function of time alone.
 */
import type { Clip } from "../_clip/clip.ts";
import type { Property } from "../_clip/content.ts";
import { MARGIN } from "../_clip/events.ts";
import { createPlace, EPSILON, locate, runsBack } from "../_time/timing.ts";
import type { Track } from "../_track/track.ts";
import type { Key, Target } from "../_value/shape.ts";
import { byTime, childTime, type Sequence } from "./sequence.ts";

/**
 * A tween, or else a nested timeline that repeats or is reversed, with writers of
 * its own. Other nested timelines are seen through, as if their children were
 * added directly.
 */
export interface Writer {
  clip: Clip;
  /** When its delay is over, in the pass that the lane is in. */
  start: number;
  /** How many times as fast its time runs as that pass's. */
  rate: number;
  track: Track | undefined;
  inner: Writer[] | undefined;
}

/** What the lanes of a timeline need to know of it. */
export interface Drawing {
  clip: Clip;
  /** The time in its pass that is being drawn. */
  local: number;
  /** How many times it has been drawn. */
  count: number;
}

const place = /* @__PURE__ */ createPlace();

/** A clip's time at a time in the pass of `top`, just as a render works it out. */
function timeOf(clip: Clip, top: Clip, local: number): number {
  const { parent } = clip.link!;
  if (parent === top) return childTime(clip, local);
  const time = timeOf(parent, top, local);
  return childTime(clip, locate(parent, time, place).local);
}

/** The last of the first `count` writers to have started, or else the first. */
function writerAt(writers: Writer[], local: number, count: number): Writer {
  let last = 0;
  while (count - last > 1) {
    const middle = (last + count) >> 1;
    if (writers[middle]!.start <= local + EPSILON) last = middle;
    else count = middle;
  }
  return writers[last]!;
}

/** The value that the first `count` writers give at a time in the pass of `top`. */
function valueIn(
  writers: Writer[],
  top: Clip,
  local: number,
  count: number = writers.length,
): unknown {
  const { clip, track, inner } = writerAt(writers, local, count);
  const time = timeOf(clip, top, local);
  return track
    ? track.valueAt(clip, time)
    : valueIn(inner!, clip, locate(clip, time, place).local);
}

/** The velocity that writers give at a time of `top`. */
function velocityIn(writers: Writer[], top: Clip, time: number): number[] {
  const { local, pass } = locate(top, time);
  const { clip, rate, track, inner } = writerAt(writers, local, writers.length);
  const own = timeOf(clip, top, local);
  const pace = runsBack(top.loop, pass) ? -rate : rate;
  return (track?.velocityAt(clip, own) ?? velocityIn(inner!, clip, own))
    .map((velocity) => velocity * pace);
}

export class Lane implements Property {
  readonly target: Target;
  readonly key: Key;
  original: unknown;
  writers: Writer[] = [];
  readonly #drawing: Drawing;
  #written = -1;
  #muted = false;

  constructor(target: Target, key: Key, drawing: Drawing) {
    this.target = target;
    this.key = key;
    this.#drawing = drawing;
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    if (muted === this.#muted) return;
    this.#muted = muted;
    muteAll(this.writers, muted);
  }

  valueAt(clip: Clip, time: number): unknown {
    return valueIn(this.writers, clip, locate(clip, time, place).local);
  }

  velocityAt(clip: Clip, time: number): number[] {
    return velocityIn(this.writers, clip, time);
  }

  write(): void {
    const { clip, local, count } = this.#drawing;
    // However many of its writers a render visits, a lane is written once.
    if (this.#written === count || this.#muted) return;
    this.#written = count;
    this.target[this.key] = valueIn(this.writers, clip, local);
  }

  /** Starts each writer from the value that those before it give at its start. */
  bind(): void {
    this.#bind(this.writers, this.#drawing.clip, this.original, false);
  }

  #bind(writers: Writer[], top: Clip, first: unknown, nested: boolean): void {
    const shared = nested || writers.length > 1;
    writers.forEach(({ clip, start, rate, track, inner }, index) => {
      const current = index ? valueIn(writers, top, start, index) : first;
      if (!track) {
        if (shared) ((clip.content as Sequence).handovers ??= []).push(this);
        return this.#bind(inner!, clip, current, shared);
      }
      // Under a shared loop, another writer may have the lane at any time.
      const next = nested ? -Infinity : writers[index + 1]?.start ?? Infinity;
      const until = clip.delay + (next - start - MARGIN) * rate;
      track.shared = shared ? { lane: this, until } : undefined;
      track.muted = this.#muted;
      track.bind(current);
    });
  }
}

function muteAll(writers: Writer[], muted: boolean): void {
  for (const { clip, track, inner } of writers) {
    clip.unpack();
    if (track) track.muted = muted;
    else muteAll(inner!, muted);
  }
}

/** Puts writers in order, at every depth. */
export function sortWriters(writers: Writer[]): Writer[] {
  for (const { inner } of writers) if (inner) sortWriters(inner);
  return writers.sort((a, b) => byTime(a.start, b.start));
}
