import { createLoop } from "./_loop.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/** The scheduler on `setTimeout` and `Date.now`, which follows fake timers. */
export function createTimerLoop(
  options: SchedulerOptions = {},
  fps = 60,
): Scheduler {
  let time = 0;
  let date = Infinity;
  // Frames fall on a grid from `origin`, so whole-ms delays do not drift.
  let origin = 0;
  let frames = 0;
  let wake: (() => void) | undefined;
  let pending: ReturnType<typeof setTimeout> | undefined;
  let armedWith: unknown;
  let armedFor = 0;
  let thaw: () => void;

  const untilFrame = (): number =>
    origin + Math.ceil((frames + 1) * 1000 / fps) - time;

  const restartGrid = (): void => {
    origin = time;
    frames = 0;
  };

  const readDate = (): number => {
    time += Math.max(0, Date.now() - date);
    date = Date.now();
    return time;
  };

  const arm = (delay: number): void => {
    const previous = pending;
    const id = setTimeout(() => {
      if (pending !== id) return;
      pending = undefined;
      // A test may hold the date still while timers run. They then tell the time.
      if (delay > 4 && Date.now() === date) time += delay;
      wake?.();
    }, delay);
    pending = id;
    if (previous) {
      // Each FakeTime installs the same `setTimeout`, but counts ids from 1. So
      // an old id may now be somebody else's, and in doubt it is left to lapse.
      if (armedWith !== setTimeout || id <= previous) {
        restartGrid();
        thaw();
      } else if (typeof id === "object" || +id === +previous + 1) {
        clearTimeout(previous);
      }
    }
    armedWith = setTimeout;
    armedFor = delay;
  };

  return createLoop((frame, thawLoop) => {
    thaw = thawLoop;
    readDate();
    restartGrid();
    wake = () => {
      readDate();
      thaw();
      try {
        if (untilFrame() > 0) return;
        frames++;
        if (untilFrame() <= 0) restartGrid();
        frame(time);
      } finally {
        if (wake && !pending) arm(untilFrame());
      }
    };
    return () => {
      if (pending) arm(0);
      clearTimeout(pending);
      wake = undefined;
      pending = undefined;
    };
  }, () => {
    readDate();
    // Fake time can pass within one synchronous run, and only a timer sees it.
    // This one ends the freeze of `now()` and then waits on for the frame. One
    // with a plain number for an id may be gone with its FakeTime, unnoticed.
    const isSet = typeof pending === "object" && armedWith === setTimeout;
    if (wake && !(isSet && !armedFor)) arm(0);
    return time;
  }, options);
}
