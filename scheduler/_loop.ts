import { checkFunction } from "./_invalid.ts";
import { report } from "./_report.ts";
import type { FrameCallback, Scheduler, SchedulerOptions } from "./types.ts";

/**
 * Starts delivering frames, and returns the function that stops it. Calling
 * `thaw` says that time has passed although no frame is due.
 */
export type Start = (
  frame: (timestamp?: unknown) => void,
  thaw: () => void,
) => () => void;

/** The scheduler behind all the others, given its frames and its clock. */
export function createLoop(
  start: Start,
  clock: () => number,
  { onError }: SchedulerOptions,
): Scheduler {
  const subscribers = new Set<{ callback: FrameCallback; last: number }>();
  let time = -Infinity;
  let frozen = false;
  let inFrame = false;
  let stop: (() => void) | undefined;

  const thaw = (): void => {
    frozen = false;
  };

  // The first reading holds for the rest of the synchronous run, so that
  // animations which are started together stay together.
  const now = (): number => {
    if (inFrame) return time;
    // A clock is read even then, so that it can notice fake timers change.
    const reading = clock();
    if (!frozen) {
      time = Math.max(time, reading);
      frozen = !!stop;
      if (frozen) Promise.resolve().then(thaw);
    }
    return time;
  };

  const sleepIfIdle = (): void => {
    if (subscribers.size || inFrame) return;
    stop?.();
    stop = undefined;
    thaw();
  };

  const frame = (timestamp?: unknown): void => {
    if (inFrame) return;
    const errors: unknown[] = [];
    time = Math.max(
      time,
      Number.isFinite(timestamp) ? timestamp as number : clock(),
    );
    inFrame = true;
    for (const subscriber of [...subscribers]) {
      const delta = time - subscriber.last;
      subscriber.last = time;
      try {
        if (subscribers.has(subscriber)) subscriber.callback(time, delta);
      } catch (error) {
        errors.push(error);
      }
    }
    inFrame = false;
    frozen = false;
    sleepIfIdle();
    report(scheduler, errors);
  };

  const scheduler: Scheduler = {
    now,
    onError,
    onFrame(callback) {
      checkFunction("request frames", "callback", callback);
      stop ??= start(frame, thaw);
      const subscriber = { callback, last: now() };
      subscribers.add(subscriber);
      return () => {
        subscribers.delete(subscriber);
        sleepIfIdle();
      };
    },
  };
  return scheduler;
}
