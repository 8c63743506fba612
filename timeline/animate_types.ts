import type { EasingInput } from "@lissom/easing";
import type {
  EndValue,
  Interpolated,
  InterpolateOptions,
  Keyframe,
} from "@lissom/interpolate";
import type { SpringPresetName } from "@lissom/spring";
import type { SpringSettings, Velocity } from "./tween_types.ts";
import type {
  LoopOptions,
  PaceOptions,
  Playback,
  PlaybackOptions,
  TimingOptions,
} from "./types.ts";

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
  spring?: SpringSettings<NoInfer<T>> | SpringPresetName | boolean | undefined;
  /** Options for single parts of an object or an array, by key or by index. */
  overrides?:
    | {
      readonly [
        Key in NoInfer<T> extends ArrayLike<unknown> ? number : keyof NoInfer<T>
      ]?: PartOptions;
    }
    | undefined;
}

/**
 * The options that can differ from part to part of a value.
 *
 * @internal
 */
export interface PartOptions
  extends LoopOptions, PaceOptions, Omit<InterpolateOptions, "mix"> {
  /** Moves by a spring, in place of `ease`. */
  spring?: SpringSettings<number> | SpringPresetName | boolean | undefined;
}

/** The playback of `animate`, which can be given a new end. */
export interface ValuePlayback<T> extends Playback<T> {
  /**
   * Heads for a new end from the present value. It runs its duration again, even
   * after it has finished.
   */
  retarget(to: EndValue<T>): this;
}

/** Options of {@linkcode spring}. */
export interface SpringAnimationOptions<
  T,
  P = SpringPlayback<NoInfer<Interpolated<T>>>,
> extends
  ValueOptions<T>,
  SpringSettings<NoInfer<T>>,
  LoopOptions,
  PlaybackOptions<NoInfer<Interpolated<T>>, P> {}

/** A value's shape, with a number for each leaf. */
export type Numbers<T> = T extends ArrayBufferView ? T
  : T extends object ? { [Key in keyof T]: Numbers<T[Key]> }
  : number;

/** The playback of a spring, which can be sent elsewhere in flight. */
export interface SpringPlayback<T> extends Playback<T> {
  /** How fast the value changes at the playhead, in units a second at speed 1. */
  readonly velocity: Numbers<T>;
  /**
   * Heads for a new end, from the present value and with the present velocity
   * unless one is given. A run goes on; after the end, a new one starts.
   */
  retarget(to: EndValue<T>, velocity?: Velocity<T>): this;
}
