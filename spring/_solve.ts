import { parseTime } from "@lissom/scheduler/internal";
import { check } from "./_check.ts";
import type { CreateSpringOptions, Trajectory } from "./types.ts";

/** `createSpring` for callers that have checked the names of their options. */
export function solveSpring(options: CreateSpringOptions): Trajectory {
  const {
    from,
    to,
    velocity = 0,
    stiffness = 170,
    damping = 26,
    mass = 1,
    bounce,
    duration: time,
  } = options ?? {};
  check("from", from);
  check("to", to);
  check("velocity", velocity);
  check("stiffness", stiffness, stiffness > 0, "greater than 0");
  check("damping", damping, damping > 0, "greater than 0");
  check("mass", mass, mass > 0, "greater than 0");

  // The damping ratio: below 1 the spring swings, and above 1 it creeps.
  let ratio = damping / 2 / Math.sqrt(stiffness * mass);
  if (bounce !== undefined) {
    check("bounce", bounce, bounce * bounce < 1, "between -1 and 1");
    ratio = bounce < 0 ? 1 / (1 + bounce) : 1 - bounce;
  }

  // Time is counted here in radians of the undamped swing, which leaves the
  // ratio as the only parameter. The roots of the equation of motion lie
  // `spread` either side of their mean. Where they meet, a tiny spread gives
  // the limit to full precision, so critical damping needs no case of its own.
  const spread = Math.sqrt(Math.abs(1 - ratio * ratio)) || 1e-9;
  const decay = ratio < 1 ? ratio : 1 / (ratio + spread);
  // In amplitudes, the offset is at most 1 and the velocity 1 + 2 * ratio, and
  // settling takes under 11 time constants. That bounds `solve` for any start.
  const settled = Math.log(
    1000 * (1 + (1 + 2 * ratio + decay) * Math.min(11 / decay, 1 / spread)),
  ) / decay;

  const offset = from - to;
  let duration = 1000 * settled * Math.sqrt(mass / stiffness);
  if (time !== undefined) {
    duration = parseTime("create spring", "duration", time);
  } else if (!offset && !velocity) duration = 0;
  const frequency = 1000 * settled / duration;
  // Finite options can still overflow, and no frame may be given NaN.
  check("motion", settled + duration + offset);

  // The velocity obeys the same equation as the offset, from other start values.
  const solve = (start: number, slope: number, ms: number): number => {
    const t = frequency * ms / 1000;
    const push = (slope + decay * start) / spread;
    // Two decaying exponentials when overdamped: sinh and cosh would overflow.
    return Math.exp(-decay * t) *
      (ratio < 1
        ? start * Math.cos(spread * t) + push * Math.sin(spread * t)
        : start - push * Math.expm1(-2 * spread * t) / 2);
  };

  return {
    position: (ms) =>
      ms >= duration
        ? to
        : ms > 0
        ? to + solve(offset, velocity / frequency, ms)
        : from,
    velocity: (ms) =>
      ms >= duration
        ? 0
        : ms > 0
        ? solve(velocity, -2 * ratio * velocity - frequency * offset, ms)
        : velocity,
    duration,
  };
}
