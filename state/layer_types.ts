// deno-lint-ignore-file no-explicit-any
import type { Mixer } from "@lissom/interpolate";
import type { Scheduler } from "@lissom/scheduler";
import type { DisposeKey, Timeline, TimelineOptions } from "@lissom/timeline";
import type { Motion, Snapshot } from "./motion_types.ts";
import type { ObservableValue } from "./observable_types.ts";

/**
 * Whether an animation is added to those that run, or takes their place.
 *
 * @internal
 */
export type BlendMode = "additive" | "absolute";

/**
 * How a layer's property gets to a newly assigned value.
 *
 * @internal
 */
export interface LayerMotion
  extends Motion, Pick<TimelineOptions, "repeat" | "repeatDelay" | "yoyo"> {
  /** `"additive"` by default. */
  blend?: BlendMode | undefined;
}

/** A type of value of your own, which is animated in the form `Inner`. */
export interface ValueType<Value, Inner = Value> {
  /** Turns an assigned value into the form that is animated. */
  input?: ((value: Value) => Inner) | undefined;
  /** Turns an animated value into the one that is presented. */
  output?: ((value: Inner) => Value) | undefined;
  /** The offset that changes nothing. It comes with `add` and `subtract`. */
  zero?: ((like: Inner) => Inner) | undefined;
  /** A value moved by an offset. */
  add?: ((value: Inner, offset: Inner) => Inner) | undefined;
  /** The offset that moves `origin` to `value`. */
  subtract?: ((value: Inner, origin: Inner) => Inner) | undefined;
  /** Interpolates between two values, or two offsets. */
  mix?: Mixer<Inner> | undefined;
}

/** The settings of one property of a layer. */
export interface LayerProperty<Value>
  extends LayerMotion, ValueType<Value, any> {}

/** An assignment to a layer's model. Checking its `key` narrows the rest. */
export type LayerChange<Model> = {
  [Key in keyof Model]: {
    /** The property. */
    readonly key: Key;
    /** The value that is assigned. */
    readonly value: Snapshot<Model[Key]>;
    /** The model's value until now. */
    readonly previous: Snapshot<Model[Key]>;
    /** The value that is shown. */
    readonly presentation: Snapshot<Model[Key]>;
  };
}[keyof Model];

/** Options of `createLayer`. */
export interface LayerOptions<Model> extends LayerMotion {
  /** Settings for single properties. With `false`, one is never animated. */
  overrides?:
    | { readonly [Key in keyof Model]?: LayerProperty<Model[Key]> | false }
    | undefined;
  /** Picks the motion of one assignment: `false` for none, nothing for the usual. */
  motionFor?:
    | ((change: LayerChange<Model>) => LayerMotion | false | undefined)
    | undefined;
  /** What moves it. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
}

/** Options of a layer's `add`. */
export interface LayerAnimationOptions
  extends Omit<TimelineOptions, "scheduler"> {
  /** Whether it moves offsets, as by default, or the values themselves. */
  blend?: BlendMode | undefined;
  /** Whether its last values stay once it has finished, until it is removed. */
  hold?: boolean | undefined;
}

/**
 * A model, and a presentation that follows it. Subscribers get the presentation
 * at once, and then at most once a frame. `using` stops it.
 */
export interface Layer<Model>
  extends ObservableValue<Snapshot<Model>>, Record<DisposeKey, () => void> {
  /** The true values. Assigning to one, at any depth, starts an animation. */
  readonly model: Model;
  /** A snapshot of what is to be shown: the model with all animations on it. */
  readonly presentation: Snapshot<Model>;
  /** Each property's value in the model before its last change. */
  readonly previous: Snapshot<Model>;
  /** The animations from `add` that have not ended or that hold, by name. */
  readonly animations: ReadonlyMap<string, Timeline>;
  /**
   * Plays an animation over the model, in place of any other of that name.
   * `build` fills a timeline with tweens of `target`, a stand-in for the layer.
   */
  add(
    name: string,
    build: (timeline: Timeline, target: Model) => unknown,
    options?: LayerAnimationOptions,
  ): Timeline;
  /** Adds properties, which appear at once. Returns this layer, with their types. */
  extend<More extends object>(
    properties: More,
    overrides?: NoInfer<LayerOptions<More>["overrides"]>,
  ): Layer<Model & More>;
  /** Cancels the animation of that name, if there is one. */
  remove(name: string): void;
  /** Has the next frame call the subscribers, even if nothing changes. */
  redraw(): void;
  /** Cancels every animation, so that the model is shown. */
  stop(): void;
}
