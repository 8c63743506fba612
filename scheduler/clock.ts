import { checkAmount } from "./_invalid.ts";
import { createLoop } from "./_loop.ts";
import { parseTime } from "./_time.ts";
import { defaultScheduler } from "./default_scheduler.ts";
import type { Scheduler, SchedulerOptions, Time } from "./types.ts";

/** A scheduler with a time of its own, which can be slowed or paused. */
export interface Clock extends Scheduler {
  /** How many of its milliseconds pass in one of its parent's. */
  speed: number;
  /** Whether it is paused. */
  readonly paused: boolean;
  /** Holds its time, and stops asking its parent for frames. */
  pause(): void;
  /** Lets its time run again. */
  play(): void;
}

/** Options of {@linkcode createClock}. */
export interface ClockOptions extends SchedulerOptions {
  /** The parent, whose frames it uses. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
  /** The first speed, 1 by default. */
  speed?: number | undefined;
  /**
   * The most that one gap between frames counts for. With it, animations wait
   * out a hidden tab or a stall rather than catch up.
   */
  maxDelta?: Time | undefined;
}

/**
 * Makes a scheduler that runs on another, with a time scale and a pause.
 *
 * @example
 * ```ts
 * import { createClock, createTestScheduler } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const slowMotion = createClock({ scheduler, speed: 0.25 });
 * scheduler.tick(1000);
 * assertEquals(slowMotion.now(), 250);
 * ```
 */
export function createClock(options: ClockOptions = {}): Clock {
  const { scheduler: parent = defaultScheduler(), maxDelta } = options;
  const limit = maxDelta === undefined
    ? Infinity
    : parseTime("create clock", "maxDelta", maxDelta);
  let speed = checkAmount("create clock", "speed", options.speed ?? 1);
  let paused = false;
  // Time is measured from the last change of pace, so errors do not add up.
  let base = 0;
  let seen = parent.now();
  let since = seen;
  let host: { frame: (time: number) => void; thaw: () => void } | undefined;
  let unsubscribe: (() => void) | undefined;

  const read = (now = parent.now()): number => {
    since += Math.max(0, now - seen - limit);
    seen = now;
    return paused ? base : base + (now - since) * speed;
  };

  const connect = (): void => {
    if (host && !paused) {
      unsubscribe ??= parent.onFrame((now) => host?.frame(read(now)));
    } else {
      unsubscribe?.();
      unsubscribe = undefined;
    }
  };

  const setPace = (newSpeed: number, newPaused: boolean): void => {
    base = read();
    since = seen;
    speed = newSpeed;
    paused = newPaused;
    connect();
  };

  const loop = createLoop(
    (frame, thaw) => {
      host = { frame, thaw };
      connect();
      return () => {
        host = undefined;
        connect();
      };
    },
    read,
    options,
  );

  return {
    now() {
      // The parent already holds its time still for as long as it should.
      host?.thaw();
      return loop.now();
    },
    onFrame(callback) {
      host?.thaw();
      return loop.onFrame(callback);
    },
    get onError() {
      return loop.onError ?? parent.onError;
    },
    set onError(handler) {
      loop.onError = handler;
    },
    get speed() {
      return speed;
    },
    set speed(value) {
      setPace(checkAmount("set speed", "speed", value), paused);
    },
    get paused() {
      return paused;
    },
    pause: () => setPace(speed, true),
    play: () => setPace(speed, false),
  };
}
