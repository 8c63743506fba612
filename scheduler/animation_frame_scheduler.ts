import { createLoop } from "./_loop.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/**
 * Makes a scheduler on `requestAnimationFrame`.
 *
 * A hidden tab gets no frames, but its time goes on: the first frame after it
 * is shown puts each animation where it would have been, and fires the events
 * that it passed. To hold time instead, see `maxDelta` of `createClock`.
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
  let requestedWith: unknown;
  let request: (() => void) | undefined;
  return createLoop((frame) => {
    let id: number;
    const own = request = () => {
      const requester = requestedWith = requestAnimationFrame;
      id = requester((timestamp) => {
        if (request !== own || requestedWith !== requester) return;
        own();
        frame(timestamp);
      });
    };
    own();
    return () => {
      request = undefined;
      globalThis.cancelAnimationFrame?.(id);
    };
  }, () => {
    // Fake timers were swapped, and the pending frame went with them.
    if (requestedWith !== requestAnimationFrame) request?.();
    return performance.now();
  }, options);
}
