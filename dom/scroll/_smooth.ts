import type { Scheduler } from "@lissom/scheduler";
import type { SpringOptions, Trajectory } from "@lissom/spring";
import { solveSpring } from "@lissom/spring/internal";

/** A progress that follows its goal on a spring, and asks for frames only until it rests. */
export interface Smoother {
  follow(goal: number): void;
  /** Stops, and goes on from a progress the next time. */
  rest(progress?: number): void;
}

export function createSmoother(
  spring: SpringOptions,
  scheduler: Scheduler,
  show: (progress: number) => void,
): Smoother {
  let path: Trajectory;
  let value = 0;
  let velocity = 0;
  /** When the path began, and when it was last shown. */
  let began = 0;
  let shown = 0;
  let stop: (() => void) | undefined;

  function rest(progress = value): void {
    stop?.();
    stop = undefined;
    value = progress;
    velocity = 0;
  }

  function onFrame(now: number): void {
    shown = now;
    value = path.position(now - began);
    velocity = path.velocity(now - began);
    if (now - began >= path.duration) rest();
    show(Math.min(Math.max(value, 0), 1));
  }

  return {
    rest,
    follow(to) {
      // A goal comes just before each frame. Counting from then would never get far.
      began = stop ? shown : shown = scheduler.now();
      path = solveSpring({ ...spring, from: value, to, velocity });
      stop ??= scheduler.onFrame(onFrame);
    },
  };
}
