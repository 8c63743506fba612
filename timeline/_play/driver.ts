import { defaultScheduler, type Scheduler } from "@lissom/scheduler";
import { checkFunction, report } from "@lissom/scheduler/internal";
import type { Hooks } from "../_clip/hooks.ts";
import type { PackedTweens } from "../_packed/packed_tweens.ts";
import type { Root } from "../_packed/row.ts";

/** What a driver moves. */
export interface Driven extends Root {
  tick(now: number): void;
}

const drivers = new WeakMap<Scheduler, Driver>();

/** The errors of the batch that is running, if one is. */
let pending: unknown[] | undefined;

/**
 * The table of the last driver to fall idle, until it is collected. Fresh memory
 * is slow at its first touch, and tweens tend to come in bursts.
 */
let spare: WeakRef<PackedTweens> | undefined;

export function takeSpareTable(): PackedTweens | undefined {
  const table = spare?.deref();
  spare = undefined;
  return table;
}

export function driverOf(scheduler: Scheduler): Driver {
  return drivers.get(scheduler) ?? new Driver(scheduler);
}

/** Runs all of `action` before any error that it raises surfaces. */
export function batch(scheduler: Scheduler, action: () => void): void {
  const outer = pending;
  const errors = pending = [];
  try {
    action();
  } finally {
    pending = outer;
  }
  report(scheduler, errors);
}

/** Moves all of a scheduler's playing animations on one frame request. */
export class Driver {
  declare readonly scheduler: Scheduler;
  /** The scheduler that its own runs on, where the engine made that. */
  parent: Scheduler | undefined;
  host: Hooks | undefined;
  /** Made by the first tween to be packed. */
  table: PackedTweens | undefined;
  /** In order of starting. Removal leaves a hole, so a callback may do it. */
  readonly #runners: (Driven | undefined)[] = [];
  #count = 0;
  #running = false;
  #stop: (() => void) | undefined;

  constructor(scheduler: Scheduler) {
    checkFunction("animate", "scheduler.now", scheduler?.now);
    checkFunction("animate", "scheduler.onFrame", scheduler.onFrame);
    this.scheduler = scheduler;
    drivers.set(scheduler, this);
  }

  /** Whether its time is known to come from the wall clock. */
  get realTime(): boolean {
    return this.parent
      ? driverOf(this.parent).realTime
      : this.scheduler === defaultScheduler();
  }

  readonly #onFrame = (now: number): void => {
    if (this.#running) return;
    batch(this.scheduler, () => {
      this.host?.beforeFrame?.();
      this.#running = true;
      this.#tickAll(now);
      this.#running = false;
      this.#tidy();
      this.host?.afterFrame?.();
    });
  };

  add(runner: Driven): void {
    if (runner.slot >= 0) return;
    this.#stop ??= this.scheduler.onFrame(this.#onFrame);
    runner.slot = this.#runners.push(runner) - 1;
    this.#count++;
  }

  remove(runner: Driven): void {
    if (runner.slot < 0) return;
    runner.unpack();
    this.#runners[runner.slot] = undefined;
    runner.slot = -1;
    this.#count--;
    if (!this.#running) this.#tidy();
  }

  /** Surfaces an error: at once, or after the frame if one is running. */
  raise(error: unknown): void {
    if (pending) pending.push(error);
    else report(this.scheduler, [error]);
  }

  #tickAll(now: number): void {
    const runners = this.#runners;
    // What starts in this frame waits for the next, so no chain can spin.
    for (let slot = 0, { length } = runners; slot < length; slot++) {
      slot = this.table?.draw(runners, undefined, slot, length, now) ?? slot;
      const runner = slot < length ? runners[slot] : undefined;
      try {
        runner?.tick(now);
      } catch (error) {
        runner!.fail(error);
      }
    }
  }

  /** Closes the holes once they are half of all, and sleeps if nothing is left. */
  #tidy(): void {
    const runners = this.#runners;
    if (runners.length <= this.#count * 2) return;
    let slot = 0;
    for (const runner of runners) {
      if (!runner) continue;
      if (runner.rows) this.table!.move(runner.slot, slot);
      runner.slot = slot++;
      runners[runner.slot] = runner;
    }
    runners.length = slot;
    if (slot) return;
    this.#stop!();
    if (this.table) spare = new WeakRef(this.table);
    this.#stop = this.table = undefined;
  }
}
