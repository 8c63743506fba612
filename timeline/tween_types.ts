import type {
  Curve,
  InterpolateOptions,
  Keyframe,
  MixerTree,
  RelativeValue,
} from "@lissom/interpolate";
import type { Time } from "@lissom/scheduler";
import type { SpringOptions, SpringPresetName } from "@lissom/spring";
import type {
  LoopOptions,
  PaceOptions,
  Playback,
  PlaybackOptions,
} from "./types.ts";

/** A setting, or a function that gives it for each of `count` targets. */
export type PerTarget<Value, Target> =
  | Value
  | ((index: number, target: Target, count: number) => Value);

/** Where a number or text goes: one end, keyframes, or along a curve. */
export type ScalarEnd<Value> =
  | Value
  | readonly (Value | Keyframe<Value> | null)[]
  | Curve<Value>;

/**
 * Where a property of type `Value` can be sent.
 *
 * @internal
 */
export type PropEnd<Value, Target> = unknown extends Value ? unknown
  : Value extends number ? ScalarEnd<number | RelativeValue>
  : Value extends string ? ScalarEnd<string | number>
  : Value extends boolean ? ScalarEnd<boolean>
  : Value extends Date ? ScalarEnd<Date>
  : Value extends (...args: never[]) => unknown ? Curve<Value>
  : Value extends object ?
      | Value
      | Props<Value, Target>
      | Curve<Value>
      | readonly (Partial<Value> | Keyframe<Partial<Value>> | null)[]
  : Value;

/** The end values for some properties of `Shape`, at any depth. */
export type Props<Shape, Target = Shape> = Shape extends
  readonly (infer Item)[] | (ArrayBufferView & ArrayLike<infer Item>)
  ? ArrayLike<PerTarget<PropEnd<Item, Target>, Target> | undefined>
  : {
    readonly [Key in keyof Shape]?:
      | PerTarget<PropEnd<Shape[Key], Target>, Target>
      | undefined;
  };

/**
 * The props for what was given to `tween`, or a function that gives each target's.
 *
 * @internal
 */
export type PropsOf<Value> = PerTarget<
  Props<TargetOf<Value>> | TargetOf<Value>,
  TargetOf<Value>
>;

/**
 * Props for a target whose type is not yet known in full, such as `this` or a
 * type parameter. Its keys must then hold numbers.
 *
 * @internal
 */
export type NumberProps<Key extends string> = Record<
  Key,
  ScalarEnd<number | RelativeValue>
>;

/** A velocity for all numbers in a value, or one for each. Units a second. */
export type Velocity<Shape> =
  | number
  | (Shape extends ArrayLike<infer Item> & object ? ArrayLike<Velocity<Item>>
    : Shape extends object
      ? { readonly [Key in keyof Shape]?: Velocity<Shape[Key]> }
    : never);

/** A spring for a value of type `Shape`. */
export interface SpringSettings<Shape> extends Omit<SpringOptions, "velocity"> {
  /** The velocity at the start. By default, the one that it takes over. */
  velocity?: Velocity<Shape> | undefined;
}

/** The options that can differ from property to property. */
export interface PropOptions<Target>
  extends
    Omit<LoopOptions & PaceOptions, "delay" | "duration">,
    Omit<InterpolateOptions, "mix"> {
  /** The wait before the first pass. See `stagger`. */
  delay?: PerTarget<Time, Target> | undefined;
  /** The length of one pass: 300 ms by default, or what the spring takes. */
  duration?: PerTarget<Time, Target> | undefined;
  /** Moves by a spring, in place of `ease`. `true` is the default spring. */
  spring?: SpringSettings<Target> | SpringPresetName | boolean | undefined;
}

/** Options of `tween`. `Value` is what was given as the target or targets. */
export interface TweenOptions<Target, Value = Target, P = Playback<Value>>
  extends PropOptions<Target>, PlaybackOptions<Value, P> {
  /** Start values. A property named only here goes to its present value. */
  from?: Props<Target> | undefined;
  /** A custom interpolator for every property, or some for single ones. */
  // deno-lint-ignore no-explicit-any
  mix?: MixerTree<any> | undefined;
  /** Options for single properties, by key. */
  overrides?:
    | { readonly [Key in keyof Target]?: PropOptions<Target> }
    | undefined;
}

/** The playback of a tween, which can be given new ends. */
export interface TweenPlayback<Value, Ends = Props<TargetOf<Value>>>
  extends Playback<Value> {
  /**
   * Heads for new ends from the present values, and a spring with its present
   * velocity. It runs its duration again, even after it has finished.
   */
  retarget(props: Ends): this;
}

/** The targets in what was given to `tween`: an array's or a set's objects, or itself. */
export type TargetOf<Value> = Value extends
  readonly (infer Item)[] | ReadonlySet<infer Item>
  ? [Item] extends [never] ? Record<string, unknown>
  : [Item] extends [object] ? Item
  : Value
  : Value;

/** Tween options as the engine reads them. */
// deno-lint-ignore no-explicit-any
export type TweenSettings = TweenOptions<any, never, never>;
