/**
 * The steady middle of tweens, packed into a table. A driver has one for its
 * playbacks, and a sequence one for its children.
 *
 * A frame over many tween objects is bound by cache misses, and gets slower per
 * tween as their number grows. But between two events, a tween needs only a few
 * of its figures. So those go in a row here, where a frame reads them in order
 * and applies the arithmetic of `locate` and `Track`. At the edge of its pass, or
 * when anything needs more of it than its time, it is unpacked again.
 *
 * Justified by the rows `frame`, `staggered`, `children`, `100k` and `heap` of
 * `npm run bench`.
 */
import type { Easing } from "@lissom/easing";
import { type Clip, moved } from "../_clip/clip.ts";
import type { Content, Rows } from "../_clip/content.ts";
import { applyEase } from "../_time/ease_bank.ts";
import {
  createPlace,
  EPSILON,
  locate,
  runsBack,
  startOfPass,
} from "../_time/timing.ts";
import type { Target } from "../_value/shape.ts";
import { shares, store } from "./store_bank.ts";

// A row's cells. After these come the figures that `store` takes.
const SIZE = 0;
const TIME = 1;
/** The clip's time is `OFFSET + now * RATE`. */
const OFFSET = 2;
const RATE = 3;
const PASS_START = 4;
/** Negative in a pass that runs backwards. */
const PASS_DURATION = 5;
const FIGURES = 6;

/** A clip that is in no sequence, and so has a playhead of its own. */
export interface Root extends Clip {
  offset: number;
  heading: number;
  started: boolean;
  announce(own: boolean): void;
  fail(error: unknown): void;
}

/** What only some rows need. */
export interface Extra {
  /** The targets of nested properties. */
  others: Target[] | undefined;
  /** The tracks that cannot be given as figures, and write for themselves. */
  writers: { write(progress: number, eased: number): void }[] | undefined;
  /** Its spring's answer to a start velocity, if any number has one. */
  kick: Easing | undefined;
  /** The time from which the row no longer holds. */
  until: number;
  /** The clip, if it has `"update"` listeners. */
  watched: Clip | undefined;
}

/** The content of a tween that began as a row, and has no other record. */
export interface RowContent extends Content {
  fromRow?(
    target: Target,
    figures: ArrayLike<number>,
    start: number,
    end: number,
  ): Content;
}

const place = /* @__PURE__ */ createPlace();

export class PackedTweens implements Rows {
  #cells: Float64Array = new Float64Array();
  #used = 0;
  /** How many of the used cells belong to tweens that have been unpacked. */
  #vacant = 0;
  // These go by slot. Only a packed tween's slot has a target.
  readonly #targets: (Target | undefined)[] = [undefined];
  readonly #eases: (Easing | undefined)[] = [undefined];
  readonly #extras: (Extra | undefined)[] = [undefined];
  /** Where a slot's row is, or was last; else -1. An `undefined` would cost 40%. */
  readonly #starts: number[] = [-1];

  /**
   * Draws the packed clips from the one at `index` on, and returns the index of
   * the first that must draw itself. Indexes are into `slots`, or else are slots.
   */
  run(
    clips: readonly (Clip | undefined)[],
    slots: readonly number[] | undefined,
    index: number,
    end: number,
    now: number,
  ): number {
    const targets = this.#targets;
    for (; index < end; index++) {
      const slot = slots === undefined ? index : slots[index]!;
      const target = slot < targets.length ? targets[slot] : undefined;
      if (target === undefined) break;
      const cells = this.#cells;
      const start = this.#starts[slot]!;
      const previous = cells[start + TIME]!;
      const time = cells[start + OFFSET]! + now * cells[start + RATE]!;
      const local = time - cells[start + PASS_START]!;
      const length = cells[start + PASS_DURATION]!;
      if (!(local > EPSILON && local < Math.abs(length) - EPSILON)) {
        // One that is on its way through its delay has nothing to write.
        if (!(local < -EPSILON && time >= previous)) break;
        cells[start + TIME] = time;
        continue;
      }
      const extra = this.#extras[slot];
      if (extra !== undefined && time >= extra.until) break;
      cells[start + TIME] = time;
      try {
        const ease = this.#eases[slot];
        const progress = length < 0 ? 1 + local / length : local / length;
        const last = start + (cells[start + SIZE]! | 0);
        shares.eased = progress;
        if (extra?.kick !== undefined) {
          applyEase(extra.kick, shares);
          shares.kick = shares.eased;
          shares.eased = progress;
        }
        if (ease !== undefined) applyEase(ease, shares);
        const { eased } = shares;
        store(target, cells, start + FIGURES, last, extra?.others);
        if (extra === undefined) continue;
        const { writers, watched } = extra;
        for (let i = 0; writers !== undefined && i < writers.length; i++) {
          writers[i]!.write(progress, eased);
        }
        if (watched === undefined) continue;
        if (!watched.link) (watched as Root).announce(true);
        else if (time !== previous) moved.push(watched);
      } catch (error) {
        const clip = extra?.watched ?? clips[slot];
        if (clip?.link) throw error;
        (clip as Root | undefined)?.fail(error);
      }
    }
    return index;
  }

  /** Gives a clip a row, with the first `count` of `figures`. */
  pack(
    clip: Clip,
    target: Target,
    figures: number[],
    count: number,
    extra?: Extra,
  ): void {
    const { slot, passDuration, loop, link, rate, storedTime } = clip;
    const size = FIGURES + count;
    const start = this.#reserve(slot, size);
    const cells = this.#cells;
    const pass = loop.repeat && locate(clip, storedTime, place).pass;
    clip.rows = this;
    this.#targets[slot] = target;
    this.#eases[slot] = clip.ease;
    this.#extras[slot] = extra;
    cells[start + SIZE] = size;
    cells[start + TIME] = storedTime;
    cells[start + OFFSET] = link
      ? -link.position * rate
      : (clip as Root).offset;
    cells[start + RATE] = link ? rate : rate * (clip as Root).heading;
    cells[start + PASS_START] = startOfPass(clip, pass);
    cells[start + PASS_DURATION] = runsBack(loop, pass)
      ? -passDuration
      : passDuration;
    for (let i = 0; i < count; i++) cells[start + FIGURES + i] = figures[i]!;
  }

  timeOf(slot: number): number {
    return this.#cells[this.#starts[slot]! + TIME]!;
  }

  unpack(clip: Clip): void {
    const { slot } = clip;
    const cells = this.#cells;
    const start = this.#starts[slot]!;
    const size = cells[start + SIZE]! | 0;
    const content: RowContent = clip.storedContent;
    clip.rows = undefined;
    clip.storedTime = cells[start + TIME]!;
    if (!clip.link) (clip as Root).started ||= clip.storedTime > clip.delay;
    if (content.fromRow) {
      const target = this.#targets[slot]!;
      const first = start + FIGURES;
      clip.storedContent = content.fromRow(target, cells, first, start + size);
    }
    this.#vacant += size;
    this.#targets[slot] = this.#eases[slot] = this.#extras[slot] = undefined;
  }

  /** Follows a packed clip to an earlier slot, which is free. */
  move(from: number, to: number): void {
    if (from === to) return;
    this.#starts[to] = this.#starts[from]!;
    this.#starts[from] = -1;
    for (const column of [this.#targets, this.#eases, this.#extras]) {
      column[to] = column[from];
      column[from] = undefined;
    }
  }

  /** Finds a slot room for a row: where its last one was, if that fits. */
  #reserve(slot: number, size: number): number {
    const starts = this.#starts;
    while (starts.length <= slot) {
      this.#targets.push(undefined);
      this.#eases.push(undefined);
      this.#extras.push(undefined);
      starts.push(-1);
    }
    const old = starts[slot]!;
    if (old >= 0 && this.#cells[old + SIZE] === size) {
      this.#vacant -= size;
      return old;
    }
    if (this.#used + size > this.#cells.length) this.#repack(size);
    starts[slot] = this.#used;
    this.#used += size;
    return starts[slot];
  }

  /** Moves to a table with room to spare, and leaves vacant rows behind. */
  #repack(extra: number): void {
    const old = this.#cells;
    const starts = this.#starts;
    const size = (this.#used - this.#vacant + extra) * 2 + starts.length;
    const cells = this.#cells = new Float64Array(size);
    if (!this.#vacant) return cells.set(old.subarray(0, this.#used));
    this.#used = this.#vacant = 0;
    this.#targets.forEach((target, slot) => {
      let i = starts[slot]!;
      starts[slot] = target ? this.#used : -1;
      if (!target) return;
      for (const end = i + old[i + SIZE]!; i < end; i++) {
        cells[this.#used++] = old[i]!;
      }
    });
  }
}
