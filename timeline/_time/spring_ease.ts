import type { Easing } from "@lissom/easing";
import type { SpringOptions, Trajectory } from "@lissom/spring";
import { solveSpring } from "@lissom/spring/internal";

/**
 * A spring's equation is linear, and its duration does not depend on its ends. So
 * every spring with the same physics is a sum of two curves over one duration.
 */
export interface SpringPace {
  duration: number;
  /** From rest at 0 to rest at 1. */
  ease: Easing;
  /** What a start velocity of one unit a second adds to that. */
  kick: Easing;
  /** The velocities of the two, in units a second. */
  easeVelocity: Easing;
  kickVelocity: Easing;
}

const paces = new Map<string, SpringPace>();

/** A curve by progress. Springs that started together solve it once between them. */
function shared(spring: Trajectory, name: "position" | "velocity"): Easing {
  const curve = spring[name];
  const last = { progress: NaN, result: NaN };
  return (progress) => {
    if (progress !== last.progress) {
      last.progress = progress;
      last.result = curve(progress * spring.duration);
    }
    return last.result;
  };
}

export function paceOf(physics: SpringOptions): SpringPace {
  const { stiffness, damping, mass, bounce, duration } = physics;
  const key = `${[stiffness, damping, mass, bounce, duration]}`;
  if (!paces.has(key)) {
    const unit = solveSpring({ ...physics, from: 0, to: 1, velocity: 0 });
    const kick = solveSpring({ ...physics, from: 0, to: 0, velocity: 1 });
    if (paces.size > 63) paces.clear();
    paces.set(key, {
      duration: unit.duration,
      ease: shared(unit, "position"),
      kick: shared(kick, "position"),
      easeVelocity: shared(unit, "velocity"),
      kickVelocity: shared(kick, "velocity"),
    });
  }
  return paces.get(key)!;
}
