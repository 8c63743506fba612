import type { Scheduler } from "@lissom/scheduler";
import { checkFunction, report } from "@lissom/scheduler/internal";

/** What a driver moves. */
export interface Driven {
  /** Its place in the driver's list, or -1. */
  slot: number;
  tick(now: number): void;
  fail(error: unknown): void;
}

/** Moves all of a scheduler's playing animations on one frame request. */
export interface Driver {
  readonly scheduler: Scheduler;
  add(item: Driven): void;
  remove(item: Driven): void;
  /** Surfaces an error: at once, or after the frame if one is running. */
  raise(error: unknown): void;
}

const drivers = new WeakMap<Scheduler, Driver>();

let frameErrors: unknown[] | undefined;

export function driverOf(scheduler: Scheduler): Driver {
  return drivers.get(scheduler) ?? createDriver(scheduler);
}

function createDriver(scheduler: Scheduler): Driver {
  checkFunction("animate", "scheduler.now", scheduler?.now);
  checkFunction("animate", "scheduler.onFrame", scheduler.onFrame);
  // Removal leaves a hole, so that callbacks can alter the list in a frame.
  const items: (Driven | undefined)[] = [];
  let count = 0;
  let running = false;
  let stop: (() => void) | undefined;

  const tidy = (): void => {
    if (running) return;
    if (items.length > count * 2) {
      let slot = 0;
      for (const item of items) if (item) items[item.slot = slot++] = item;
      items.length = slot;
    }
    if (!count) {
      stop?.();
      stop = undefined;
    }
  };

  const frame = (now: number): void => {
    if (running) return;
    const outer = frameErrors;
    const errors = frameErrors = [];
    running = true;
    tickAll(items, now);
    running = false;
    frameErrors = outer;
    tidy();
    report(scheduler, errors);
  };

  const driver: Driver = {
    scheduler,
    add(item) {
      if (item.slot >= 0) return;
      stop ??= scheduler.onFrame(frame);
      item.slot = items.push(item) - 1;
      count++;
    },
    remove(item) {
      if (item.slot < 0) return;
      items[item.slot] = undefined;
      item.slot = -1;
      count--;
      tidy();
    },
    raise(error) {
      if (frameErrors) frameErrors.push(error);
      else report(scheduler, [error]);
    },
  };
  drivers.set(scheduler, driver);
  return driver;
}

function tickAll(items: (Driven | undefined)[], now: number): void {
  // What starts in this frame waits for the next, so no chain can spin.
  for (let slot = 0, { length } = items; slot < length; slot++) {
    const item = items[slot];
    try {
      item?.tick(now);
    } catch (error) {
      item!.fail(error);
    }
  }
}
