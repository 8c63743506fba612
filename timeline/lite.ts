/**
 * Animations of numbers, in arrays and objects at any depth, with functions for
 * eases. They run on the same engine as the full ones, and bundle no CSS parser.
 *
 * @module
 */
import type { Easing } from "@lissom/easing";
import type { Interpolated } from "@lissom/interpolate";
import type { Time } from "@lissom/scheduler";
import { checkObject } from "@lissom/scheduler/internal";
import { startSpring } from "./_build/animation.ts";
import {
  checkBriefly,
  functionEase,
  NUMBER_VALUES,
  pairFields,
} from "./_value/number_values.ts";
import { SPRING_CALL_OPTIONS } from "./_value/options.ts";
import { createStagger, STAGGER_OPTIONS } from "./_build/stagger.ts";
import { startTween } from "./_build/start_tween.ts";
import { startTimeline } from "./_build/timeline_player.ts";
import { PLAYBACK_OPTIONS, RETIME_OPTIONS } from "./_value/timing_options.ts";
import { valueContent } from "./_clip/value_content.ts";
import { Player } from "./_play/player.ts";
import { BEFORE, locateEased, readTiming } from "./_time/timing.ts";
import type {
  SpringAnimationOptions,
  SpringPlayback,
} from "./animate_types.ts";
import type { Stagger, StaggerOptions } from "./stagger_types.ts";
import type { Timeline, TimelineOptions } from "./timeline_types.ts";
import type {
  NumberProps,
  PropsOf,
  TargetOf,
  TweenOptions,
  TweenPlayback,
} from "./tween_types.ts";
import type { PaceOptions, Playback, TimingOptions } from "./types.ts";

export type { SpringPlayback } from "./animate_types.ts";
export type { Timeline } from "./timeline_types.ts";
export type { TweenPlayback } from "./tween_types.ts";
export type { Outcome, Playback, PlaybackState } from "./types.ts";

/**
 * Options without what only the full entry can do.
 *
 * @internal
 */
type Lite<Options> =
  & Options
  & Pick<PaceOptions<Easing>, "ease" | "yoyoEase">
  & { mix?: never; round?: never };

const ANIMATE_OPTIONS = /* @__PURE__ */ Object.assign(
  { from: 1, to: 1 } as const,
  RETIME_OPTIONS,
  PLAYBACK_OPTIONS,
);

/** Options of the lite {@linkcode animate}. */
export interface LiteAnimateOptions<T>
  extends Omit<TimingOptions<Interpolated<T>, Easing>, "eases"> {
  /** The value at the start, 0 by default. */
  from?: T;
  /** The value at the end, of the same shape. 1 by default. */
  to?: NoInfer<Interpolated<T> | Readonly<Interpolated<T>>>;
}

/**
 * Animates a number, or an array or object of numbers.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { animate } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const move = animate({ from: [0, 0], to: [10, 20], duration: 100, scheduler });
 * scheduler.tick(50);
 * assertEquals(move.value, [5, 10]);
 * ```
 */
export function animate<T = number>(
  options: LiteAnimateOptions<T>,
): Playback<NoInfer<Interpolated<T>>> {
  checkObject("animate", "options", options);
  checkBriefly("animate", options, ANIMATE_OPTIONS);
  const { from = 0, to = 1 } = options;
  const valueAt = pairFields("", from, to, 0);
  const timing = readTiming(options, functionEase);
  const first = valueAt(locateEased(timing, BEFORE).eased);
  return new Player(timing, valueContent(valueAt), first, options).launch(
    options,
  ) as never;
}

/**
 * Moves a number, or an array or object of numbers, by a physical spring.
 *
 * @example
 * ```ts
 * import { spring } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * const x = spring({ from: 0, to: 100, stiffness: 200 });
 * assertEquals(x.retarget(40).finish().value, 40);
 * ```
 */
export function spring<T = number>(
  options: Lite<SpringAnimationOptions<T>>,
): SpringPlayback<NoInfer<Interpolated<T>>> {
  checkBriefly("spring", options, SPRING_CALL_OPTIONS);
  return startSpring(NUMBER_VALUES, options) as never;
}

/**
 * Animates the numbers of a target, or of each target in an array, in place.
 *
 * @example
 * ```ts
 * import { tween } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * const ball = { x: 10, at: { y: 0 } };
 * tween(ball, { x: "+=20", at: { y: [0, 8, 0] } }).pause().seek("50%");
 * assertEquals(ball, { x: 20, at: { y: 8 } });
 * ```
 */
export function tween<Value extends object>(
  target: Value,
  props: NoInfer<PropsOf<Value>>,
  options?: NoInfer<Lite<TweenOptions<TargetOf<Value>, Value>>>,
): TweenPlayback<Value>;
/** The same, for a target such as `this`. */
export function tween<Key extends string, Value extends Record<Key, number>>(
  target: Value,
  props: NumberProps<Key>,
  options?: NoInfer<Lite<TweenOptions<Record<Key, number>, Value>>>,
): TweenPlayback<Value, Partial<NumberProps<Key>>>;
export function tween(
  target: object,
  props: object,
  options: object = {},
): Playback {
  return startTween(NUMBER_VALUES, target, props, options) as Playback;
}

/**
 * Makes an empty timeline for numbers, which waits for `play()`.
 *
 * @example
 * ```ts
 * import { timeline } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * const ball = { x: 0, y: 0 };
 * timeline().to(ball, { x: 30 }).to(ball, { y: 30 }).seek(450);
 * assertEquals(ball, { x: 30, y: 15 });
 * ```
 */
export function timeline(options: TimelineOptions = {}): Timeline {
  return startTimeline(NUMBER_VALUES, options) as Playback as Timeline;
}

/**
 * Makes a `delay` or a prop's value that grows by `step` from target to target,
 * or is spread over `[first, last]`.
 *
 * @example
 * ```ts
 * import { stagger } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stagger([0, 100])(1, {}, 5), 25);
 * ```
 */
export function stagger(
  step: Time | readonly Time[],
  options: StaggerOptions & { ease?: Easing | undefined } = {},
): Stagger<number> {
  checkBriefly("stagger", options, STAGGER_OPTIONS);
  return createStagger(functionEase, step, options) as Stagger<number>;
}
