import type { EasingInput } from "@lissom/easing";
import type {
  EndValue,
  Interpolated,
  InterpolateOptions,
  Keyframe,
} from "@lissom/interpolate";
import { createAnimation, withSpring } from "./_build/animation.ts";
import type { SpringSettings } from "./tween_types.ts";
import type { Playback, TimingOptions } from "./types.ts";

/**
 * The two ends of a value, and how it is mixed.
 *
 * @internal
 */
export interface ValueOptions<T>
  extends InterpolateOptions<NoInfer<Interpolated<T>>> {
  /** The value at the start, 0 by default. */
  from?: T | undefined;
  /** The value at the end, of the same shape. 1 by default. */
  to?: NoInfer<EndValue<Interpolated<T>>>;
}

/** Options of {@linkcode animate}, and of a timeline's `add`. */
export interface AnimateOptions<T, P = Playback<NoInfer<Interpolated<T>>>>
  extends
    ValueOptions<T>,
    TimingOptions<NoInfer<Interpolated<T>>, EasingInput, P> {
  /** Values to pass through, in place of `from` and `to`. */
  keyframes?: readonly (T | Keyframe<T>)[] | undefined;
  /** Moves by a spring, in place of `ease`. */
  spring?: SpringSettings<NoInfer<T>> | boolean | undefined;
}

/**
 * Animates a value: a number, CSS text, or an array or object of those. Each
 * frame hands `onUpdate` a fresh one. Without ends, it gives the progress.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { animate } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const turn = animate({ from: "0.5turn", to: "90deg", duration: "1s", scheduler });
 * scheduler.tick(1000);
 * assertEquals(turn.value, "90deg");
 * assertEquals(await turn, "finished");
 * ```
 */
export function animate<T = number>(
  options: AnimateOptions<T>,
): Playback<Interpolated<T>>;
/** Animates from a bare number to text, whose unit the number takes. */
export function animate(
  options: Omit<AnimateOptions<string>, "from"> & { from?: number },
): Playback<string>;
export function animate(options: object): Playback {
  return createAnimation(withSpring(options) as AnimateOptions<unknown, never>)
    .launch(options) as Playback;
}
