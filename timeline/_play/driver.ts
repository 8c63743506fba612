import type { Scheduler } from "@lissom/scheduler";
import { checkFunction, report } from "@lissom/scheduler/internal";
import type { PackedTweens } from "../_packed/packed_tweens.ts";
import type { Runner } from "./runner.ts";

const drivers = new WeakMap<Scheduler, Driver>();

/** The errors of the batch that is running, if one is. */
let pending: unknown[] | undefined;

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
  /** In order of starting. Removal leaves a hole, so a callback may do it. */
  readonly runners: (Runner | undefined)[] = [];
  cruise: PackedTweens | undefined;
  #count = 0;
  #running = false;
  #stop: (() => void) | undefined;

  constructor(scheduler: Scheduler) {
    checkFunction("animate", "scheduler.now", scheduler?.now);
    checkFunction("animate", "scheduler.onFrame", scheduler.onFrame);
    drivers.set(this.scheduler = scheduler, this);
  }

  readonly #onFrame = (now: number): void => {
    if (this.#running) return;
    batch(this.scheduler, () => {
      this.#running = true;
      this.#tickAll(now);
      this.#running = false;
      this.#tidy();
    });
  };

  add(runner: Runner): void {
    if (runner.slot >= 0) return;
    this.#stop ??= this.scheduler.onFrame(this.#onFrame);
    runner.slot = this.runners.push(runner) - 1;
    this.#count++;
  }

  remove(runner: Runner): void {
    if (runner.slot < 0) return;
    runner.unpack();
    this.runners[runner.slot] = undefined;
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
    const { runners } = this;
    // What starts in this frame waits for the next, so no chain can spin.
    for (let slot = 0, { length } = runners; slot < length; slot++) {
      slot = this.cruise?.run(runners, slot, length, now) ?? slot;
      const runner = slot < length ? runners[slot] : undefined;
      try {
        runner?.tick(now);
      } catch (error) {
        runner!.fail(error);
      }
    }
  }

  #tidy(): void {
    const { runners } = this;
    if (runners.length <= this.#count * 2) return;
    let slot = 0;
    for (const runner of runners) {
      if (!runner) continue;
      this.cruise?.move(runner.slot, slot);
      runners[runner.slot = slot++] = runner;
    }
    runners.length = slot;
    if (slot) return;
    this.#stop!();
    this.cruise?.close();
    this.#stop = this.cruise = undefined;
  }
}
