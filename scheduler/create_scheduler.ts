import { checkFunction } from "./_invalid.ts";
import { createLoop } from "./_loop.ts";
import { checkOptions } from "./_options.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/**
 * Starts calling `frame` once per frame, and returns the function that stops
 * it. A number passed to `frame` is the frame's time on the scheduler's clock;
 * any other argument is ignored.
 */
export type FrameSource = (frame: (timestamp?: unknown) => void) => () => void;

/** Options of {@linkcode createScheduler}. */
export interface SourceSchedulerOptions extends SchedulerOptions {
  /** The clock, in ms. The default is `performance.now`. */
  now?: (() => number) | undefined;
}

/**
 * Makes a scheduler from any source of frames, such as a render event, an XR
 * session or Pixi's ticker. The source runs only while something animates.
 *
 * @example
 * ```ts
 * import { createScheduler } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new EventTarget();
 * const scheduler = createScheduler((frame) => {
 *   map.addEventListener("render", frame);
 *   return () => map.removeEventListener("render", frame);
 * });
 *
 * let frames = 0;
 * scheduler.onFrame(() => frames++);
 * map.dispatchEvent(new Event("render"));
 * assertEquals(frames, 1);
 * ```
 */
export function createScheduler(
  source: FrameSource,
  options: SourceSchedulerOptions = {},
): Scheduler {
  checkOptions("createScheduler", options, { now: 1, onError: 1 });
  const { now = () => performance.now() } = options;
  checkFunction("create scheduler", "source", source);
  checkFunction("create scheduler", "now", now);
  return createLoop(
    (frame) => {
      const stop = source(frame);
      checkFunction("request frames", "the source's result", stop);
      return stop;
    },
    now,
    options,
  );
}
