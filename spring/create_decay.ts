import type { Time } from "@lissom/scheduler";
import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import { check } from "./_check.ts";
import {
  FOREIGN_SPRING_OPTIONS,
  readSpring,
  SPRING_OPTIONS,
} from "./_options.ts";
import { solveSpring } from "./_solve.ts";
import type { SpringPresetName } from "./presets.ts";
import type { SpringOptions, Trajectory } from "./types.ts";

/** Options for {@linkcode createDecay}. */
export interface DecayOptions {
  /** The value at the start. */
  from: number;
  /** The velocity at the start, in units a second; 0 by default. */
  velocity?: number | undefined;
  /**
   * The time in which the velocity falls to 37%; 325 ms by default. A free
   * glide goes as far as the first velocity would in this time.
   */
  timeConstant?: Time | undefined;
  /** The least value that it may rest at. */
  min?: number | undefined;
  /** The greatest value that it may rest at. */
  max?: number | undefined;
  /**
   * Where it may rest: at multiples of a step, at the values in a list, or at
   * what a function makes of the point where it would have rested.
   */
  snap?: number | readonly number[] | ((rest: number) => number) | undefined;
  /** The spring that pulls it back from beyond `min` or `max`. */
  spring?: Omit<SpringOptions, "velocity"> | SpringPresetName | undefined;
}

/** A glide, and where it ends. */
export interface Decay extends Trajectory {
  /** The resting point, after bounds and snapping. */
  readonly to: number;
}

const ACTION = "create decay";

const OPTIONS: OptionNames<DecayOptions> = {
  from: 1,
  velocity: 1,
  timeConstant: 1,
  min: 1,
  max: 1,
  snap: 1,
  spring: SPRING_OPTIONS,
};

const FOREIGN: ForeignNames = /* @__PURE__ */ Object.assign({
  power: "timeConstant",
  resistance: "timeConstant",
  modifyTarget: "snap",
  end: "snap",
  bounceStiffness: "spring: { stiffness }",
  bounceDamping: "spring: { damping }",
}, FOREIGN_SPRING_OPTIONS);

function checkFinite(name: string, value: unknown): void {
  check(name, value, true, "a finite number", ACTION);
}

function snapped(value: number, snap: DecayOptions["snap"]): number {
  if (snap === undefined) return value;
  if (typeof snap === "function") {
    const rest = snap(value);
    checkFinite("the result of snap", rest);
    return rest;
  }
  if (Array.isArray(snap) && snap.length) {
    for (const point of snap) checkFinite("each point of snap", point);
    return snap.reduce((best, point) =>
      Math.abs(point - value) < Math.abs(best - value) ? point : best
    );
  }
  const step = snap as number;
  check(
    "snap",
    step,
    step > 0,
    "a step greater than 0, a list of points or a function",
    ACTION,
  );
  // Rounding makes three steps of 0.1 come to 0.3, not 0.30000000000000004.
  return +(Math.round(value / step) * step).toPrecision(15);
}

/**
 * Slows from `velocity` to rest at `to`, at `rate` time constants a second. It
 * is a critically damped spring, which is a pure exponential when `to` is where
 * friction alone would stop it.
 */
function glide(
  from: number,
  to: number,
  velocity: number,
  rate: number,
): Trajectory {
  const offset = from - to;
  const push = velocity / rate + offset;
  // The push's share of the motion, t * exp(-t), needs up to 3.5 time constants
  // more than the offset's to fall as far.
  const share = Math.abs(push) / (Math.abs(offset) + Math.abs(push));
  const duration = offset || push
    ? 1000 * Math.log(2000 * (1 + 32 * share)) / rate
    : 0;
  return {
    position(ms: number): number {
      const t = rate * ms / 1000;
      return ms >= duration
        ? to
        : ms > 0
        ? to + (offset + push * t) * Math.exp(-t)
        : from;
    },
    velocity(ms: number): number {
      const t = rate * Math.max(0, ms) / 1000;
      return ms >= duration ? 0 : (velocity - rate * push * t) * Math.exp(-t);
    },
    duration,
  };
}

/**
 * Inertia: a thrown value that friction brings to rest. Snapping moves the
 * resting point, and a bound that it crosses pulls it back on a spring. Neither
 * makes its position or its velocity jump.
 *
 * ```ts
 * import { createDecay } from "@lissom/spring";
 * import { assertEquals } from "@std/assert";
 *
 * const fling = createDecay({ from: 0, velocity: 1000, snap: 100 });
 * assertEquals(fling.to, 300);
 * assertEquals(fling.position(fling.duration), 300);
 * ```
 */
export function createDecay(options: DecayOptions): Decay {
  checkObject(ACTION, "options", options);
  checkOptions("createDecay", options, OPTIONS, FOREIGN);
  const {
    from,
    velocity = 0,
    timeConstant = 325,
    min = -Infinity,
    max = Infinity,
    snap,
    spring = {},
  } = options;
  checkFinite("from", from);
  checkFinite("velocity", velocity);
  if (min !== -Infinity) checkFinite("min", min);
  if (max !== Infinity) {
    check("max", max, max >= min, `min (${min}) or more`, ACTION);
  }
  const physics = readSpring(spring, ACTION);
  const rate = 1000 / parseTime(ACTION, "timeConstant", timeConstant);
  if (rate === Infinity) {
    invalid(ACTION, "timeConstant", "greater than 0", timeConstant, RangeError);
  }

  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  const free = from + velocity / rate;
  checkFinite("the resting point", free);
  const bound = clamp(free);
  const to = clamp(snapped(bound, snap));

  // It meets the bound with the velocity that would carry it on to `free`,
  // unless it starts beyond it. The spring is made even when no bound is met,
  // so that bad options show on the first throw and not only on a hard one.
  const inside = (bound - from) * (free - bound) > 0;
  const speed = inside ? (free - bound) * rate : velocity;
  const back = solveSpring({
    ...physics,
    from: inside ? bound : from,
    to,
    velocity: speed,
  });

  if (bound === free) {
    // More friction stops it short without overshooting, up to a point where
    // that would look like hitting a wall.
    const needed = to === from ? 0 : velocity / (to - from);
    return {
      ...glide(from, to, velocity, Math.min(Math.max(needed, rate), 4 * rate)),
      to,
    };
  }
  const met = inside ? 1000 * Math.log(velocity / speed) / rate : 0;
  const duration = met + back.duration;
  const left = (ms: number): number => Math.exp(-rate * ms / 1000);
  return {
    position: (ms) =>
      ms >= duration
        ? to
        : ms <= 0
        ? from
        : ms < met
        ? free + (from - free) * left(ms)
        : back.position(ms - met),
    velocity: (ms) =>
      ms >= duration
        ? 0
        : ms <= 0
        ? velocity
        : ms < met
        ? velocity * left(ms)
        : back.velocity(ms - met),
    duration,
    to,
  };
}
