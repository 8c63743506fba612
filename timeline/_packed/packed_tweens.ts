/**
 * The steady middle of tweens, packed into a table. A driver has one for its
 * playbacks, and a sequence one for its children.
 *
 * A frame over many tween objects is bound by cache misses, and gets slower per
 * tween as their number grows. But between two events, a tween needs only a few
 * of its figures. So those go in a row here, where a frame reads them in order.
 * At the edge of its pass, or when anything needs more of it than its time, it is
 * unpacked again.
 *
 * Justified by the rows `frame`, `staggered`, `children`, `100k` and `heap` of
 * `npm run bench`.
 */
import type { Easing } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import type { Content, Rows } from "../_clip/content.ts";
import { createPlace, locate, runsBack, startOfPass } from "../_time/timing.ts";
import type { Target } from "../_value/shape.ts";
import { drawRows } from "./draw_rows.ts";
import {
  createTable,
  type Extra,
  FIGURES,
  OFFSET,
  PASS_DURATION,
  PASS_START,
  RATE,
  type Root,
  SIZE,
  TIME,
  type Writer,
} from "./row.ts";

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
  readonly #table = createTable();
  #used = 0;
  /** How many of the used cells belong to tweens that have been unpacked. */
  #vacant = 0;

  /** See `drawRows`. */
  draw(
    playbacks: readonly (Clip | undefined)[] | undefined,
    slots: readonly number[] | undefined,
    index: number,
    end: number,
    now: number,
  ): number {
    return drawRows(this.#table, playbacks, slots, index, end, now);
  }

  /** Gives a clip a row, with the first `count` of `figures`. */
  pack(
    clip: Clip,
    target: Target,
    figures: number[],
    count: number,
    extra?: Extra,
    writer?: Writer,
  ): void {
    const { slot, passDuration, loop, link, rate, storedTime } = clip;
    const size = FIGURES + count;
    const start = this.#reserve(slot, size);
    const { cells } = this.#table;
    const pass = loop.repeat && locate(clip, storedTime, place).pass;
    clip.rows = this;
    const heard = clip.hears("update") ? clip : undefined;
    this.#fill(slot, target, clip.ease, extra, writer, heard);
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
    const { cells, starts } = this.#table;
    return cells[starts[slot]! + TIME]!;
  }

  unpack(clip: Clip): void {
    const { slot } = clip;
    const { cells, targets, starts } = this.#table;
    const start = starts[slot]!;
    const size = cells[start + SIZE]! | 0;
    const content: RowContent = clip.storedContent;
    clip.rows = undefined;
    clip.storedTime = cells[start + TIME]!;
    if (!clip.link) (clip as Root).started ||= clip.storedTime > clip.delay;
    if (content.fromRow) {
      const target = targets[slot]!;
      const first = start + FIGURES;
      clip.storedContent = content.fromRow(target, cells, first, start + size);
    }
    this.#vacant += size;
    this.#fill(slot);
  }

  /** Follows a packed clip to an earlier slot, which is free. */
  move(from: number, to: number): void {
    if (from === to) return;
    const { targets, eases, extras, writers, watched, starts } = this.#table;
    starts[to] = starts[from]!;
    starts[from] = -1;
    this.#fill(
      to,
      targets[from],
      eases[from],
      extras[from],
      writers[from],
      watched[from],
    );
    this.#fill(from);
  }

  /** Sets what the lists have for a slot. */
  #fill(
    slot: number,
    target?: Target,
    ease?: Easing,
    extra?: Extra,
    writer?: Writer,
    heard?: Clip,
  ): void {
    const { targets, eases, extras, writers, watched } = this.#table;
    targets[slot] = target;
    eases[slot] = ease;
    if (slot >= extras.length && !(extra ?? writer ?? heard)) return;
    while (extras.length < slot) {
      extras.push(undefined);
      writers.push(undefined);
      watched.push(undefined);
    }
    extras[slot] = extra;
    writers[slot] = writer;
    watched[slot] = heard;
  }

  /** Finds a slot room for a row: where its last one was, if that fits. */
  #reserve(slot: number, size: number): number {
    const { cells, targets, eases, starts } = this.#table;
    while (starts.length <= slot) {
      targets.push(undefined);
      eases.push(undefined);
      starts.push(-1);
    }
    const old = starts[slot]!;
    if (old >= 0 && cells[old + SIZE] === size) {
      this.#vacant -= size;
      return old;
    }
    if (this.#used + size > cells.length) this.#repack(size);
    starts[slot] = this.#used;
    this.#used += size;
    return starts[slot];
  }

  /** Moves to a table with room to spare, and leaves vacant rows behind. */
  #repack(extra: number): void {
    const { cells: old, targets, starts } = this.#table;
    const size = (this.#used - this.#vacant + extra) * 2 + starts.length;
    const cells = this.#table.cells = new Float64Array(size);
    if (!this.#vacant) return cells.set(old);
    this.#used = this.#vacant = 0;
    targets.forEach((target, slot) => {
      let i = starts[slot]!;
      starts[slot] = target ? this.#used : -1;
      if (!target) return;
      for (const end = i + old[i + SIZE]!; i < end; i++) {
        cells[this.#used++] = old[i]!;
      }
    });
  }
}
