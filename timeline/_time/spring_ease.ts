import type { Easing } from "@lissom/easing";
import { createSpring, type SpringOptions } from "@lissom/spring";

export interface SpringPace {
  duration: number;
  ease: Easing;
}

const paces = new Map<string, SpringPace>();

/**
 * A spring that starts at rest has one shape and one duration however far it
 * goes, so it is an ease. Springs with the same physics share it: those that
 * started together then solve the equation once a frame between them.
 */
export function paceOf(physics: SpringOptions): SpringPace {
  const { stiffness, damping, mass, bounce, duration } = physics;
  const key = `${[stiffness, damping, mass, bounce, duration]}`;
  if (!paces.has(key)) {
    const unit = createSpring({ ...physics, from: 0, to: 1, velocity: 0 });
    const last = { progress: NaN, eased: NaN };
    if (paces.size > 63) paces.clear();
    paces.set(key, {
      duration: unit.duration,
      ease(progress) {
        if (progress !== last.progress) {
          last.eased = unit.position(
            (last.progress = progress) * unit.duration,
          );
        }
        return last.eased;
      },
    });
  }
  return paces.get(key)!;
}
