import { createLoop } from "./_loop.ts";
import { createTimerLoop } from "./_timer_loop.ts";
import type { Scheduler, SchedulerOptions } from "./types.ts";

/** How long without an animation frame it takes for a timer to give one, in ms. */
const PATIENCE = 250;

/** A frame's stamp that is this far behind `performance.now` is on another clock. */
const MOST_LAG = 100;

let slowFrame = false;

/** Whether the running frame stands in for animation frames that did not come. */
export function isSlowFrame(): boolean {
  return slowFrame;
}

/** Calls `frame` in each animation frame, and on a slow timer while none come. */
function requestFrames(
  frame: (stamp: number) => void,
  isWatched: boolean,
): () => void {
  // Fake timers may come or go, and each request must go back to its own maker.
  const {
    requestAnimationFrame,
    cancelAnimationFrame,
    setInterval,
    clearInterval,
  } = globalThis;
  let isOpen = true;
  let came = false;
  const onFrame = (stamp: number): void => {
    if (!isOpen) return;
    came = true;
    request = requestAnimationFrame(onFrame);
    frame(stamp);
  };
  const onTimer = (): void => {
    slowFrame = !came;
    came = false;
    try {
      if (slowFrame) frame(NaN);
    } finally {
      slowFrame = false;
    }
  };
  let request = requestAnimationFrame?.(onFrame);
  const timer = isWatched && setInterval(onTimer, PATIENCE);
  return () => {
    isOpen = false;
    cancelAnimationFrame?.(request);
    if (timer) clearInterval(timer);
  };
}

function isNative(given: unknown): boolean {
  return `${given}`.includes("[native code]");
}

/**
 * Whether time is faked, and animation frames may not follow it. In a real browser,
 * a fake clock that replaces them, as Playwright's does, gives all that is needed.
 */
function needsTimers(): boolean {
  const { Element, requestAnimationFrame } = globalThis;
  if (isNative(setTimeout) || isNative(Date.now)) return false;
  return !isNative(Element) || isNative(requestAnimationFrame);
}

/**
 * The scheduler on `requestAnimationFrame`. Not every kind of fake timers replaces
 * that or `performance.now`, so under those it runs on the timer loop as well,
 * and a test gets the same values with a DOM as without.
 */
export function createFrameLoop(options: SchedulerOptions = {}): Scheduler {
  let seenRequest: unknown;
  let seenTimeout: unknown;
  let fakeTimers: Scheduler | undefined;
  /** What keeps time going on from `latest` when its source starts afresh. */
  let offset = 0;
  let stampOffset = 0;
  let latest = 0;
  let host: { frame(time: number): void; thaw(): void } | undefined;
  let stopFrames: (() => void) | undefined;
  let stopTimers: (() => void) | undefined;

  const onFrame = (stamp: number): void => {
    const lag = performance.now() - stamp;
    // Under fake time, a real frame would come at no fixed point in the test.
    if (fakeTimers && lag > 0) return;
    const now = read();
    const time = lag < MOST_LAG ? stamp + stampOffset : now;
    latest = Math.max(latest, time);
    host?.frame(time);
  };

  const connect = (): void => {
    stopFrames?.();
    stopTimers?.();
    stopFrames = host && requestFrames(onFrame, !fakeTimers);
    stopTimers = host && fakeTimers?.onFrame(() => host!.frame(read()));
  };

  const readSource = (): number => (fakeTimers ?? performance).now();

  const read = (): number => {
    // If timers were swapped, the pending frame has gone with the old ones.
    if (
      seenRequest !== globalThis.requestAnimationFrame ||
      seenTimeout !== setTimeout
    ) {
      seenRequest = globalThis.requestAnimationFrame;
      seenTimeout = setTimeout;
      fakeTimers = needsTimers() ? createTimerLoop() : undefined;
      offset = Math.max(0, Math.ceil(latest - readSource()));
      stampOffset = offset - (fakeTimers ? performance.now() : 0);
      connect();
      host?.thaw();
    }
    // The timer loop already holds its time still for as long as it should.
    if (fakeTimers) host?.thaw();
    const time = readSource() + offset;
    latest = Math.max(latest, time);
    return time;
  };

  return createLoop(
    (frame, thaw) => {
      read();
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
}
