import {
  type EndValue,
  type Interpolated,
  type Keyframe,
  keyframes,
  type KeyframesOptions,
} from "@lissom/interpolate";
import { invalid } from "@lissom/scheduler/internal";
import { check, checkObject } from "./_check.ts";
import { springEasing } from "./spring_easing.ts";
import type { SpringEasingOptions } from "./types.ts";

/**
 * Options for {@linkcode springKeyframes}. Those of `keyframes` apply too:
 * `round` sets the decimals, and `mix` a custom interpolator.
 */
// deno-lint-ignore no-explicit-any
export interface SpringKeyframesOptions<T = any> extends KeyframesOptions<T> {
  /** The spring, as {@linkcode springEasing} takes it. */
  spring?: SpringEasingOptions | string | undefined;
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

/**
 * Samples one spring that travels through two or more values of any kind that
 * Lissom can interpolate: numbers, CSS text, colours, arrays and objects.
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
  const ease = springEasing(options.spring);
  const { duration } = ease;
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

  const valueAt = keyframes(values, options);
  const frames = Array.from(
    { length: points },
    (_, index) => valueAt(ease(index / (points - 1))),
  );
  return { frames, duration };
}
