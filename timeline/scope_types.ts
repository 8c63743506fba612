import type { Interpolated } from "@lissom/interpolate";
import type { Clock, ClockOptions, Time, WaitOptions } from "@lissom/scheduler";
import type {
  AnimateOptions,
  SpringAnimationOptions,
  SpringPlayback,
  ValuePlayback,
} from "./animate_types.ts";
import type { Defaults, Timeline, TimelineOptions } from "./timeline_types.ts";
import type { NumberBuffer, TweenBufferOptions } from "./buffer_types.ts";
import type {
  NumberProps,
  PropsOf,
  TargetOf,
  TweenOptions,
  TweenPlayback,
} from "./tween_types.ts";
import type { DisposeKey, Playback, PlaybackOptions } from "./types.ts";

/** Options for all of a scope's animations. */
export interface ScopeDefaults
  extends Defaults, Pick<PlaybackOptions, "reducedMotion"> {}

/** Options of {@linkcode createScope}. */
export interface ScopeOptions extends ClockOptions {
  /** Options for the animations that leave them out. */
  defaults?: ScopeDefaults | undefined;
}

/** The options of an animation in a scope, which supplies the scheduler. */
export type Scoped<Options> = Options & {
  scheduler?: never;
  /** Whether it survives the scope's `cancel()`, unless that is forced. */
  protected?: boolean | undefined;
};

/**
 * The options of a wait in a scope.
 *
 * @internal
 */
export interface ScopeWaitOptions extends Omit<WaitOptions, "scheduler"> {
  /** Whether it survives the scope's `cancel()`, unless that is forced. */
  protected?: boolean | undefined;
}

/** Animations that share a clock and defaults, and are controlled as one. */
export interface Scope extends Record<DisposeKey, () => void> {
  /** Its clock. Whatever else runs on it slows and pauses with the scope. */
  readonly scheduler: Clock;
  /** Its playbacks that have not ended. */
  readonly playbacks: Playback[];
  /** Whether it is paused. */
  readonly paused: boolean;
  /** Its time scale. */
  speed: number;
  /** The defaults for the animations that it makes from now on. */
  defaults: ScopeDefaults;
  /** `animate`, in the scope. */
  animate<T = number>(
    options: Scoped<AnimateOptions<T>>,
  ): ValuePlayback<NoInfer<Interpolated<T>>>;
  /** `spring`, in the scope. */
  spring<T = number>(
    options: Scoped<SpringAnimationOptions<T>>,
  ): SpringPlayback<NoInfer<Interpolated<T>>>;
  /** `tween`, in the scope. */
  tween<Value extends object>(
    target: Value,
    props: NoInfer<PropsOf<Value>>,
    options?: NoInfer<Scoped<TweenOptions<TargetOf<Value>, Value>>>,
  ): TweenPlayback<Value>;
  /** The same, for a target such as `this`. */
  tween<Key extends string, Value extends Record<Key, number>>(
    target: Value,
    props: NumberProps<Key>,
    options?: NoInfer<Scoped<TweenOptions<Record<Key, number>, Value>>>,
  ): TweenPlayback<Value, Partial<NumberProps<Key>>>;
  /** `tweenBuffer`, in the scope. */
  tweenBuffer<Buffer extends NumberBuffer>(
    buffer: Buffer,
    to: ArrayLike<number> | number,
    options?: Scoped<TweenBufferOptions<Buffer>>,
  ): Playback<Buffer>;
  /** `timeline`, in the scope. */
  timeline(options?: Scoped<TimelineOptions>): Timeline;
  /** `wait`, in the scope. */
  wait(
    time: Time,
    options?: ScopeWaitOptions,
  ): Promise<"finished" | "cancelled">;
  /** `callAfter`, in the scope. */
  callAfter(
    time: Time,
    callback: () => void,
    options?: ScopeWaitOptions,
  ): () => void;
  /** Has `revert()` run a function, once. Returns the function that withdraws it. */
  add(cleanup: () => void): () => void;
  /** Holds its clock, and so everything in it. */
  pause(): void;
  /** Lets its clock run again. */
  play(): void;
  /** Cancels everything in it but what is protected; with `force`, that too. */
  cancel(options?: { force?: boolean | undefined }): void;
  /** Cancels everything, and restores each property that it ever animated. */
  revert(): void;
}
