/**
 * The steady middle of tweens, packed into one table per scheduler.
 *
 * A frame over many tween objects is bound by cache misses, and gets slower per
 * tween as their number grows. But between two events, a tween needs only a few
 * of its figures. So it parks those in a row here, where a frame reads them in
 * order and applies the arithmetic of `locate` and `Track`. At the edge of its
 * pass, or when anything needs more of it than its time, it lands and is an
 * ordinary clip again.
 *
 * Justified by the rows `frame`, `watched`, `100k` and `heap` of `npm run bench`.
 */
import type { Easing } from "@lissom/easing";
import { type ClipEvent, NOTHING } from "../_clip/clip.ts";
import type { Driver } from "../_play/driver.ts";
import { applyEase } from "../_time/ease_bank.ts";
import type { Runner } from "../_play/runner.ts";
import { GENERAL, store } from "./store_bank.ts";
import {
  EPSILON,
  locate,
  located,
  runsBack,
  startOfPass,
} from "../_time/timing.ts";
import { chainFrom, type Target, type Track } from "../_track/track.ts";

/** A row's cells. After these come a storeIndex, a start and an end for each track. */
const enum Cell {
  Size,
  Time,
  Offset,
  Rate,
  PassStart,
  /** Negative in a pass that runs backwards. */
  Span,
  Tracks,
}

/**
 * The table of the last scheduler to fall idle, until it is collected. Fresh
 * memory is slow at its first touch, and tweens tend to come in bursts.
 */
let spare: WeakRef<PackedTweens> | undefined;

/** The figures of the tween that is boarding, as `park` takes them. */
const figures: number[] = [];

function isUpdate({ event }: { event: ClipEvent }): boolean {
  return event === "update";
}

export class PackedTweens {
  #cells: Float64Array = new Float64Array();
  #used = 0;
  /** How many of the used cells belong to tweens that have landed. */
  #vacant = 0;
  // These go by the driver's slots. Only a parked tween's slot has a holder.
  readonly #holders: (Target | undefined)[] = [undefined];
  readonly #eases: (Easing | undefined)[] = [undefined];
  /** The chains of those tweens that have tracks with no storeIndex. */
  readonly #chains: (Track | undefined)[] = [undefined];
  /** Those tweens that have `"update"` listeners. */
  readonly #watched: (Runner | undefined)[] = [undefined];
  readonly #columns: unknown[][] = [
    this.#holders,
    this.#eases,
    this.#chains,
    this.#watched,
  ];
  /** Not among the columns: an `undefined` in it costs Chromium 40% more a frame. */
  readonly #starts: number[] = [0];

  /** Gives up the table, once no tween is left in it. */
  close(): void {
    this.#used = this.#vacant = 0;
    spare = new WeakRef(this);
  }

  /** Runs the parked tweens from a slot on, and returns the first that is not. */
  run(
    runners: Driver["runners"],
    slot: number,
    end: number,
    now: number,
  ): number {
    const holders = this.#holders;
    for (end = Math.min(end, holders.length); slot < end; slot++) {
      const holder = holders[slot];
      if (holder === undefined) break;
      const cells = this.#cells;
      const start = this.#starts[slot]!;
      const time = cells[start + Cell.Offset]! +
        now * cells[start + Cell.Rate]!;
      const local = time - cells[start + Cell.PassStart]!;
      const passDuration = cells[start + Cell.Span]!;
      if (!(local > EPSILON && local < Math.abs(passDuration) - EPSILON)) {
        // One that is on its way through its delay has nothing to write.
        if (local < -EPSILON && time >= cells[start + Cell.Time]!) {
          cells[start + Cell.Time] = time;
          continue;
        }
        this.unpack(runners[slot]!);
        break;
      }
      cells[start + Cell.Time] = time;
      const watched = this.#watched[slot];
      try {
        const ease = this.#eases[slot];
        const progress = passDuration < 0
          ? 1 + local / passDuration
          : local / passDuration;
        located.eased = progress;
        if (ease !== undefined) applyEase(ease, located);
        const { eased } = located;
        const last = start + (cells[start + Cell.Size]! | 0);
        store(holder, cells, start + Cell.Tracks, last);
        for (let track = this.#chains[slot]; track; track = track.next) {
          if (track.storeIndex === GENERAL) track.write(progress, eased);
        }
        watched?.announce(true);
      } catch (error) {
        (watched ?? runners[slot])?.fail(error);
      }
    }
    return slot;
  }

  /** Gives a tween a row. `chain` is for one that has tracks with no storeIndex. */
  pack(
    runner: Runner,
    holder: Target,
    figures: number[],
    count: number,
    chain?: Track,
  ): void {
    const { slot, passDuration, loop } = runner;
    const size = Cell.Tracks + count;
    while (this.#holders.length <= slot) {
      for (const column of this.#columns) column.push(undefined);
      this.#starts.push(0);
    }
    if (this.#holders[slot]) return;
    if (this.#used + size > this.#cells.length) this.#repack(size);
    const cells = this.#cells;
    let i = this.#starts[slot] = this.#used;
    this.#used += size;
    this.#holders[slot] = holder;
    this.#chains[slot] = chain;
    this.#eases[slot] = runner.ease;
    if (runner.listeners?.some(isUpdate)) this.#watched[slot] = runner;
    locate(runner, runner.at);
    cells[i + Cell.Size] = size;
    cells[i + Cell.Time] = runner.at;
    cells[i + Cell.Offset] = runner.offset;
    cells[i + Cell.Rate] = runner.rate * runner.heading;
    cells[i + Cell.PassStart] = startOfPass(runner, located.pass);
    cells[i + Cell.Span] = runsBack(loop, located.pass)
      ? -passDuration
      : passDuration;
    i += Cell.Tracks;
    for (let k = 0; k < count; k++) cells[i++] = figures[k]!;
  }

  /** Tells a parked tween where its playhead is and, unless `stay`, ends its row. */
  unpack(runner: Runner, stay?: boolean): void {
    const { slot } = runner;
    const holder = this.#holders[slot];
    if (!holder) return;
    const cells = this.#cells;
    const start = this.#starts[slot]!;
    runner.at = cells[start + Cell.Time]!;
    runner.started ||= runner.at > runner.delay;
    if (stay) return;
    const size = cells[start + Cell.Size]! | 0;
    // One that began here has had no need of tracks so far.
    if (runner.content === NOTHING) {
      const first = start + Cell.Tracks;
      runner.content = chainFrom(holder, cells, first, start + size);
    }
    this.#vacant += size;
    for (const column of this.#columns) column[slot] = undefined;
  }

  /** Follows a runner to an earlier slot, which is free. */
  move(from: number, to: number): void {
    if (!this.#holders[from] || from === to) return;
    this.#starts[to] = this.#starts[from]!;
    for (const column of this.#columns) {
      column[to] = column[from];
      column[from] = undefined;
    }
  }

  /** Moves to a table with room to spare, and leaves landed rows behind. */
  #repack(extra: number): void {
    const old = this.#cells;
    const starts = this.#starts;
    const size = (this.#used - this.#vacant + extra) * 2 + starts.length;
    const cells = this.#cells = new Float64Array(size);
    if (!this.#vacant) return cells.set(old);
    this.#used = this.#vacant = 0;
    this.#holders.forEach((holder, slot) => {
      if (!holder) return;
      let i = starts[slot]!;
      starts[slot] = this.#used;
      for (const end = i + old[i + Cell.Size]!; i < end; i++) {
        cells[this.#used++] = old[i]!;
      }
    });
  }
}

/** The table for a playing tween, unless it has work that a row cannot do. */
export function tableFor(runner: Runner): PackedTweens | undefined {
  const { listeners, driver } = runner;
  if (runner.slot < 0 || runner.loop.yoyoEase || runner.eventful) return;
  for (let i = 0; listeners && i < listeners.length; i++) {
    const { event } = listeners[i]!;
    if (event === "read" || event === "start" && !runner.started) return;
  }
  if (!driver.cruise) {
    driver.cruise = spare?.deref() ?? new PackedTweens();
    spare = undefined;
  }
  return driver.cruise;
}

/** Parks a tween that has tracks, if they and it allow that. */
export function packTracks(runner: Runner, first: Track): void {
  const cruise = tableFor(runner);
  if (!cruise) return;
  let count = 0;
  let chain;
  for (let track: Track | undefined = first; track; track = track.next) {
    if (track.storeIndex === GENERAL) chain = first;
    if (track.storeIndex < 0) continue;
    if (track.target !== first.target) return;
    figures[count++] = track.storeIndex;
    figures[count++] = track.from;
    figures[count++] = track.to;
  }
  cruise.pack(runner, first.target, figures, count, chain);
}
