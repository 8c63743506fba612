import { invalid } from "./_invalid.ts";
import { checkOptions } from "./_options.ts";
import { createTimerLoop } from "./_timer_loop.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/** Options of {@linkcode createTimerScheduler}. */
export interface TimerSchedulerOptions extends SchedulerOptions {
  /** Frames per second, 60 by default. */
  fps?: number | undefined;
}

/**
 * Makes a scheduler on `setTimeout` and `Date.now`. It looks both up at each
 * use, so it follows fake timers that are installed, removed or replaced at any
 * moment.
 *
 * @example
 * ```ts
 * import { createTimerScheduler } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 * import { FakeTime } from "@std/testing/time";
 *
 * using time = new FakeTime();
 * let frames = 0;
 * const stop = createTimerScheduler({ fps: 24 }).onFrame(() => frames++);
 * time.tick(1000);
 * stop();
 * assertEquals(frames, 24);
 * ```
 */
export function createTimerScheduler(
  options: TimerSchedulerOptions = {},
): Scheduler {
  checkOptions("createTimerScheduler", options, { fps: 1, onError: 1 }, {
    frameRate: "fps",
  });
  const { fps = 60 } = options;
  if (!(Number.isFinite(fps) && fps > 0)) {
    invalid("create scheduler", "fps", "greater than 0", fps);
  }
  return createTimerLoop(options, fps);
}
