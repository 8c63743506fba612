import { type EasingInput, parseEasing } from "@lissom/easing";
import type {
  EndValue,
  Interpolated,
  Keyframe,
  KeyframesOptions,
} from "@lissom/interpolate";
import { KEYFRAMES_OPTIONS, keyframesAt } from "@lissom/interpolate/internal";
import type { Time } from "@lissom/scheduler";
import {
  checkObject,
  checkOptions,
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import { check } from "./_check.ts";
import { EASING_OPTIONS, easingOf } from "./_easing.ts";
import { FOREIGN_SPRING_OPTIONS } from "./_options.ts";
import type { SpringEasing, SpringEasingOptions } from "./types.ts";

/**
 * Options for {@linkcode springKeyframes}. Those of `keyframes` apply too:
 * `round` sets the decimals, and `mix` a custom interpolator.
 */
// deno-lint-ignore no-explicit-any
export interface SpringKeyframesOptions<T = any> extends KeyframesOptions<T> {
  /** The spring, as `springEasing` takes it. */
  spring?: SpringEasingOptions | string | undefined;
  /** Any ease, to be sampled when no `spring` is given. */
  ease?: EasingInput | undefined;
  /** The time to play them over: by default the spring's own, or 300 ms for an ease. */
  duration?: Time | undefined;
  /** How many frames to make, from 2 to 100,000. By default, 60 a second. */
  points?: number | undefined;
}

/** A spring's motion, to be played at even speed by any animation library. */
export interface SpringKeyframes<T> {
  /** Values at even steps of time, from exactly the first to exactly the last. */
  frames: T[];
  /** The milliseconds to play them over. */
  duration: number;
}

const ACTION = "create spring keyframes";
const MOST_POINTS = 100_000;

const OPTIONS: OptionNames<SpringKeyframesOptions> = /* @__PURE__ */ Object
  .assign(
    { spring: EASING_OPTIONS, ease: 1, duration: 1, points: 1 } as const,
    KEYFRAMES_OPTIONS,
  );

const FOREIGN = /* @__PURE__ */ Object.assign({
  easing: "spring or ease",
  numPoints: "points",
  decimal: "round",
  stiffness: "spring: { stiffness }",
  damping: "spring: { damping }",
  mass: "spring: { mass }",
  bounce: "spring: { bounce }",
  velocity: "spring: { velocity }",
}, FOREIGN_SPRING_OPTIONS);

/**
 * Samples one spring, or any ease, that travels through two or more values of a
 * kind that Lissom can interpolate: numbers, CSS text, colours, arrays and objects.
 *
 * ```ts
 * import { springKeyframes } from "@lissom/spring";
 * import { assertEquals } from "@std/assert";
 *
 * const { frames, duration } = springKeyframes([0, 250], {
 *   spring: { duration: 600, bounce: 0.5 },
 *   points: 5,
 *   round: true,
 * });
 * assertEquals(frames, [0, 286, 246, 250, 250]);
 * assertEquals(duration, 600);
 * ```
 */
export function springKeyframes<T>(
  values: readonly [
    Keyframe<T> | T,
    ...NoInfer<Keyframe<EndValue<T>> | EndValue<T>>[],
  ],
  options?: NoInfer<SpringKeyframesOptions<Interpolated<T>>>,
): SpringKeyframes<Interpolated<T>>;
/** Samples a spring over a list whose length is not known to the compiler. */
export function springKeyframes<T>(
  values: readonly (Keyframe<T> | T)[],
  options?: NoInfer<SpringKeyframesOptions<Interpolated<T>>>,
): SpringKeyframes<Interpolated<T>>;
/** Samples a spring over bare numbers and text, whose unit they take. */
export function springKeyframes(
  values: readonly (Keyframe<number | string> | number | string)[],
  options?: SpringKeyframesOptions,
): SpringKeyframes<number | string>;
export function springKeyframes(
  values: readonly unknown[],
  options: SpringKeyframesOptions = {},
): SpringKeyframes<unknown> {
  if (!Array.isArray(values) || values.length < 2) {
    invalid(ACTION, "values", "an array of two or more", values, TypeError);
  }
  checkObject(ACTION, "options", options);
  checkOptions("springKeyframes", options, OPTIONS, FOREIGN);
  const ease = options.spring === undefined && options.ease !== undefined
    ? parseEasing(options.ease, options.eases)
    : easingOf(options.spring);
  const natural = (ease as Partial<SpringEasing>).duration ?? 300;
  const duration = parseTime(ACTION, "duration", options.duration ?? natural);
  const {
    points = Math.min(
      Math.max(Math.ceil(duration * 60 / 1000) + 1, 2),
      MOST_POINTS,
    ),
  } = options;
  check(
    "points",
    points,
    points % 1 === 0 && points >= 2 && points <= MOST_POINTS,
    "a whole number from 2 to 100,000",
    ACTION,
  );

  const valueAt = keyframesAt("", values, options);
  const frames = Array.from(
    { length: points },
    (_, index) => valueAt(ease(index / (points - 1))),
  );
  return { frames, duration };
}
