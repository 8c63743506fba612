import { createFrameLoop } from "./_frame_loop.ts";
import { checkOptions } from "./_options.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/**
 * Makes a scheduler on `requestAnimationFrame`.
 *
 * A hidden tab gets no animation frames, so there a slow timer moves animations
 * on, and what awaits one is not held up. To hold time instead, see `maxDelta` of
 * `createClock`. Under fake timers it follows those.
 *
 * @example
 * ```ts no-eval
 * import { createAnimationFrameScheduler } from "@lissom/scheduler";
 *
 * const scheduler = createAnimationFrameScheduler({ onError: console.error });
 * ```
 */
export function createAnimationFrameScheduler(
  options: SchedulerOptions = {},
): Scheduler {
  checkOptions("createAnimationFrameScheduler", options, { onError: 1 });
  return createFrameLoop(options);
}
