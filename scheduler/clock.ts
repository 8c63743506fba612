import { createWatchedClock } from "./_clock.ts";
import { checkOptions } from "./_options.ts";
import type { OptionNames } from "./_warn.ts";
import type { Clock, ClockOptions } from "./types.ts";

const OPTIONS: OptionNames<ClockOptions> = {
  scheduler: 1,
  speed: 1,
  maxDelta: 1,
  onError: 1,
};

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
  checkOptions("createClock", options, OPTIONS, {
    timeScale: "speed",
    playbackRate: "speed",
    paused: "pause()",
  });
  return createWatchedClock(options);
}
