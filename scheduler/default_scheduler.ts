import { createFrameLoop } from "./_frame_loop.ts";
import { createTimerLoop } from "./_timer_loop.ts";
import type { Scheduler } from "./types.ts";

let onFrames: Scheduler | undefined;
let onTimers: Scheduler | undefined;

/**
 * The scheduler of animations that name none: animation frames where they
 * exist, else a timer at 60 frames a second.
 *
 * @example
 * ```ts
 * import { defaultScheduler } from "@lissom/scheduler";
 *
 * defaultScheduler().onError = (error) => console.error(error);
 * ```
 */
export function defaultScheduler(): Scheduler {
  return typeof requestAnimationFrame === "function"
    ? onFrames ??= createFrameLoop()
    : onTimers ??= createTimerLoop();
}
