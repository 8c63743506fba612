/**
 * The steady middle of tweens, packed into one table per scheduler.
 *
 * A frame over many tween objects is bound by cache misses, and gets slower per
 * tween as their number grows. But between two events, a tween
 * needs only a few of its figures. So it parks those in a row here, where a
 * frame reads them in order and applies the arithmetic of `locate` and `Track`.
 * At the edge of its pass, or when anything looks at it, it lands and is an
 * ordinary clip again.
 *
 * Justified by the rows `frame`, `100k` and `heap` of `npm run bench`.
 */
import type { Easing } from "@lissom/easing";
import type { Driver } from "./_driver.ts";
import { applyEase } from "./_ease.ts";
import { ownsAlone } from "./_ownership.ts";
import type { Runner } from "./_runner.ts";
import { GENERAL, keyOf, store } from "./_store.ts";
import { EPSILON, locate, runsBack, spot } from "./_timing.ts";
import { type Holder, Track } from "./_track.ts";

// A row's cells. After these come a site, a start and an end for each track.
const SIZE = 0;
const TIME = 1;
const OFFSET = 2;
const RATE = 3;
const PASS_START = 4;
/** Negative in a pass that runs backwards. */
const SPAN = 5;
const TRACKS = 6;

/**
 * The table of the last scheduler to fall idle, until it is collected. Fresh
 * memory is slow at its first touch, and tweens tend to come in bursts.
 */
let spare: WeakRef<Float64Array> | undefined;

export class Cruise {
  #cells: Float64Array = spare?.deref() ?? new Float64Array(0);
  #used = 0;
  /** How many of the used cells belong to tweens that have landed. */
  #vacant = 0;
  // These go by the driver's slots. Only a parked tween's slot has a holder.
  readonly #holders: (Holder | undefined)[] = [undefined];
  readonly #eases: (Easing | undefined)[] = [undefined];
  /** The chains of those tweens that have tracks with no site. */
  readonly #chains: (Track | undefined)[] = [undefined];
  readonly #starts: number[] = [0];
  readonly #runners: (Runner | undefined)[];

  constructor({ runners }: Driver) {
    this.#runners = runners;
    spare = undefined;
  }

  /** Gives up the table, once no tween is left in it. */
  close(): void {
    spare = new WeakRef(this.#cells);
  }

  /** Runs the parked tweens from a slot on, and returns the first that is not. */
  run(slot: number, end: number, now: number): number {
    const holders = this.#holders;
    for (end = Math.min(end, holders.length); slot < end; slot++) {
      const holder = holders[slot];
      if (holder === undefined) break;
      const cells = this.#cells;
      const start = this.#starts[slot]!;
      const time = cells[start + OFFSET]! + now * cells[start + RATE]!;
      const local = time - cells[start + PASS_START]!;
      const span = cells[start + SPAN]!;
      if (!(local > EPSILON && local < Math.abs(span) - EPSILON)) {
        this.land(this.#runners[slot]!);
        break;
      }
      cells[start + TIME] = time;
      try {
        const ease = this.#eases[slot];
        const progress = span < 0 ? 1 + local / span : local / span;
        spot.eased = progress;
        if (ease !== undefined) applyEase(ease, spot);
        const { eased } = spot;
        const last = start + (cells[start + SIZE]! | 0);
        store(holder, cells, start + TRACKS, last);
        for (let track = this.#chains[slot]; track; track = track.next) {
          if (track.site === GENERAL) track.write(progress, eased);
        }
      } catch (error) {
        this.#runners[slot]?.fail(error);
      }
    }
    return slot;
  }

  park(runner: Runner, first: Track, count: number): void {
    const { slot, delay, span, loop } = runner;
    const size = TRACKS + count * 3;
    while (this.#holders.length <= slot) {
      this.#holders.push(undefined);
      this.#eases.push(undefined);
      this.#chains.push(undefined);
      this.#starts.push(0);
    }
    if (this.#holders[slot]) return;
    if (this.#used + size > this.#cells.length) this.#repack(size);
    const cells = this.#cells;
    let i = this.#starts[slot] = this.#used;
    this.#used += size;
    this.#holders[slot] = first.target;
    this.#eases[slot] = runner.ease;
    locate(runner, runner.at);
    cells[i + SIZE] = size;
    cells[i + TIME] = runner.at;
    cells[i + OFFSET] = runner.offset;
    cells[i + RATE] = runner.rate * runner.heading;
    cells[i + PASS_START] = delay + spot.pass * (span + loop.repeatDelay);
    cells[i + SPAN] = runsBack(loop, spot.pass) ? -span : span;
    i += TRACKS;
    // Bare tracks hold nothing that the row does not, and can be let go.
    let bare = ownsAlone(runner, first.target);
    for (let track: Track | undefined = first; track; track = track.next) {
      bare &&= !track.recipe && track.site >= 0;
      if (track.site === GENERAL) this.#chains[slot] = first;
      if (track.site < 0) continue;
      cells[i++] = track.site;
      cells[i++] = track.from;
      cells[i++] = track.to;
    }
    if (bare) runner.content = undefined!;
  }

  land(runner: Runner): void {
    const { slot } = runner;
    const holder = this.#holders[slot];
    if (!holder) return;
    const cells = this.#cells;
    const start = this.#starts[slot]!;
    if (!runner.content) {
      let next: Track | undefined;
      for (
        let i = start + (cells[start + SIZE]! | 0) - 3;
        i > start + SPAN;
        i -= 3
      ) {
        const site = cells[i]! | 0;
        next = new Track(holder, keyOf(site), cells[i + 2]!, next);
        next.site = site;
        next.from = cells[i + 1]!;
      }
      runner.content = next!;
    }
    this.#vacant += cells[start + SIZE]! | 0;
    runner.at = cells[start + TIME]!;
    runner.started ||= runner.at > 0;
    this.#clear(slot);
  }

  /** Follows a runner to an earlier slot, which is free. */
  move(from: number, to: number): void {
    const holder = this.#holders[from];
    if (!holder || from === to) return;
    this.#holders[to] = holder;
    this.#eases[to] = this.#eases[from];
    this.#starts[to] = this.#starts[from]!;
    this.#chains[to] = this.#chains[from];
    this.#clear(from);
  }

  #clear(slot: number): void {
    this.#holders[slot] = this.#eases[slot] = this.#chains[slot] = undefined;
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
      for (const end = i + old[i + SIZE]!; i < end; i++) {
        cells[this.#used++] = old[i]!;
      }
    });
  }
}

/** Parks a playing tween, unless it has work in each frame that a row cannot do. */
export function board(runner: Runner, first: Track): void {
  const { listeners, driver } = runner;
  if (
    runner.slot < 0 || runner.loop.yoyoEase ||
    runner.eventful || !runner.started && (runner.delay || listeners) ||
    listeners?.some(({ event }) => event === "update" || event === "read")
  ) return;
  let count = 0;
  for (let track: Track | undefined = first; track; track = track.next) {
    if (track.site < 0) continue;
    if (track.target !== first.target) return;
    count++;
  }
  (driver.cruise ??= new Cruise(driver)).park(runner, first, count);
}
