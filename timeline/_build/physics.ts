import type { Time } from "@lissom/scheduler";
import type { SpringOptions } from "@lissom/spring";
import { readSpring } from "@lissom/spring/internal";
import { paceOf, type SpringPace } from "../_time/spring_ease.ts";
import { readTiming, type Timing } from "../_time/timing.ts";
import type { Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { TimingOptions } from "../types.ts";

/** The spring that options ask for, if any. A `duration` sets its pace. */
export function physicsOf(
  { spring }: TweenSettings,
  duration?: Time,
): SpringOptions | undefined {
  if (!spring) return;
  const own = readSpring(spring as never);
  const { stiffness, damping, mass, bounce, velocity } = own;
  return {
    stiffness,
    damping,
    mass,
    bounce,
    velocity,
    duration: own.duration ?? duration,
  };
}

/** The timing of a tween, given its times, and its pace if it is a spring. */
export function timingFor(
  values: Values,
  options: TweenSettings,
  delay: Time | undefined,
  duration: Time | undefined,
  physics: SpringOptions | undefined = physicsOf(options, duration),
): Timing & { pace?: SpringPace } {
  const pace = physics && paceOf(physics);
  const timing = readTiming(options as TimingOptions, values.ease, {
    delay,
    duration: pace ? pace.duration : duration,
    ease: pace ? pace.ease : options.ease,
  });
  return pace ? Object.assign(timing, { pace }) : timing;
}
