import { createLoop, type Start } from "./_loop.ts";
import { checkOptions } from "./_options.ts";
import { parseTime } from "./_time.ts";
import type { Scheduler, SchedulerOptions, Time } from "./types.ts";

/** A scheduler whose time moves only when it is told to. */
export interface ManualScheduler extends Scheduler {
  /**
   * Moves time on by `delta`, 1/60 s by default, and runs one frame. Returns
   * whether anything waits for another.
   */
  tick(delta?: Time): boolean;
  /** Whether anything waits for a frame. */
  readonly active: boolean;
}

/**
 * Makes a scheduler that a game loop or a test moves by hand, from time 0.
 *
 * @example
 * ```ts
 * import { createManualScheduler } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createManualScheduler();
 * const deltas: number[] = [];
 * scheduler.onFrame((_now, delta) => deltas.push(delta));
 * scheduler.tick(10);
 * scheduler.tick("1s");
 * assertEquals(deltas, [10, 1000]);
 * ```
 */
export function createManualScheduler(
  options: SchedulerOptions = {},
): ManualScheduler {
  checkOptions("createManualScheduler", options, { onError: 1 });
  let time = 0;
  let lost = 0;
  let runFrame: ((timestamp: number) => void) | undefined;

  const start: Start = (frame) => {
    runFrame = frame;
    scheduler.active = true;
    return () => {
      scheduler.active = false;
    };
  };

  const tick = (delta: Time = 1000 / 60): boolean => {
    // Kahan summation, and a snap to whole ms, so that sixty ticks of 1/60 s
    // make exactly one second.
    const step = parseTime("tick", "delta", delta) + lost;
    const sum = time + step;
    const whole = Math.round(sum);
    const snaps = Math.abs(sum - whole) < 1e-9;
    lost = snaps ? 0 : step - (sum - time);
    time = Math.max(time, snaps ? whole : sum);
    runFrame?.(time);
    return scheduler.active;
  };

  const scheduler = Object.assign(createLoop(start, () => time, options), {
    tick,
    active: false,
  });
  return scheduler;
}
