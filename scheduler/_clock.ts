import { isSlowFrame } from "./_frame_loop.ts";
import { checkAmount } from "./_invalid.ts";
import { createLoop } from "./_loop.ts";
import { parseTime } from "./_time.ts";
import { defaultScheduler } from "./default_scheduler.ts";
import type { Clock, ClockOptions } from "./types.ts";

/** Makes a clock that calls `onPace` after each change of speed, pause and play. */
export function createWatchedClock(
  options: ClockOptions,
  onPace?: () => void,
): Clock {
  const { scheduler: parent = defaultScheduler(), maxDelta } = options;
  const limit = maxDelta === undefined
    ? Infinity
    : parseTime("create clock", "maxDelta", maxDelta);
  let speed = checkAmount("create clock", "speed", options.speed ?? 1);
  let paused = false;
  // Time is measured from the last change of pace, so errors do not add up.
  let base = 0;
  let seen = parent.now();
  let since = seen;
  let host: { frame: (time: number) => void; thaw: () => void } | undefined;
  let unsubscribe: (() => void) | undefined;

  const read = (now = parent.now()): number => {
    since += Math.max(0, now - seen - limit);
    seen = now;
    return paused ? base : base + (now - since) * speed;
  };

  const connect = (): void => {
    if (host && !paused) {
      unsubscribe ??= parent.onFrame((now) => {
        // With a limit it waits out a hidden tab, whose slow frames would add up.
        if (limit === Infinity || !isSlowFrame()) host?.frame(read(now));
      });
    } else {
      unsubscribe?.();
      unsubscribe = undefined;
    }
  };

  const setPace = (newSpeed: number, newPaused: boolean): void => {
    base = read();
    since = seen;
    speed = newSpeed;
    paused = newPaused;
    connect();
    onPace?.();
  };

  const loop = createLoop(
    (frame, thaw) => {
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

  return {
    now() {
      // The parent already holds its time still for as long as it should.
      host?.thaw();
      return loop.now();
    },
    onFrame(callback) {
      host?.thaw();
      return loop.onFrame(callback);
    },
    get onError() {
      return loop.onError ?? parent.onError;
    },
    set onError(handler) {
      loop.onError = handler;
    },
    get speed() {
      return speed;
    },
    set speed(value) {
      setPace(checkAmount("set speed", "speed", value), paused);
    },
    get paused() {
      return paused;
    },
    pause: () => setPace(speed, true),
    play: () => setPace(speed, false),
  };
}
