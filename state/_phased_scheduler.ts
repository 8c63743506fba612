import {
  defaultScheduler,
  type FrameCallback,
  type Scheduler,
} from "@lissom/scheduler";
import { checkFunction, report } from "@lissom/scheduler/internal";

/**
 * A scheduler's frames in two phases: first the engine moves every animation,
 * then each watcher looks at the outcome. That is how many tweens make one
 * emission. All state on a scheduler shares one of these, and so one frame request.
 */
export interface PhasedScheduler extends Scheduler {
  /** Calls `watcher` at the end of each frame, until it is dropped. */
  watch(watcher: () => void): void;
  drop(watcher: () => void): void;
}

const byParent = new WeakMap<Scheduler, PhasedScheduler>();

export function phasedSchedulerOf(
  parent: Scheduler = defaultScheduler(),
): PhasedScheduler {
  return byParent.get(parent) ?? createPhasedScheduler(parent);
}

function createPhasedScheduler(parent: Scheduler): PhasedScheduler {
  checkFunction("animate", "scheduler.now", parent?.now);
  checkFunction("animate", "scheduler.onFrame", parent.onFrame);
  const movers = new Set<FrameCallback>();
  const watchers = new Set<FrameCallback>();
  let inFrame = false;
  let stop: (() => void) | undefined;

  const frame: FrameCallback = (now, delta) => {
    const errors: unknown[] = [];
    inFrame = true;
    for (const phase of [movers, watchers]) {
      for (const callback of [...phase]) {
        try {
          if (phase.has(callback)) callback(now, delta);
        } catch (error) {
          errors.push(error);
        }
      }
    }
    inFrame = false;
    sleepIfIdle();
    report(parent, errors);
  };

  const sleepIfIdle = (): void => {
    if (inFrame || movers.size || watchers.size) return;
    stop?.();
    stop = undefined;
  };
  const join = (phase: Set<FrameCallback>, callback: FrameCallback): void => {
    stop ??= parent.onFrame(frame);
    phase.add(callback);
    // A scheduler notices that fake timers were swapped when it is read.
    parent.now();
  };
  const leave = (phase: Set<FrameCallback>, callback: FrameCallback): void => {
    phase.delete(callback);
    sleepIfIdle();
  };

  const phased: PhasedScheduler = {
    now: () => parent.now(),
    get onError() {
      return parent.onError;
    },
    onFrame(callback) {
      join(movers, callback);
      return () => leave(movers, callback);
    },
    watch: (watcher) => join(watchers, watcher),
    drop: (watcher) => leave(watchers, watcher),
  };
  byParent.set(parent, phased);
  return phased;
}
