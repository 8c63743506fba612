import type { InterpolateOptions } from "@lissom/interpolate";
import type { SpringPresetName } from "@lissom/spring";
import type {
  AnimateOptions,
  SpringAnimationOptions,
} from "./animate_types.ts";
import type { CheckedPosition } from "./position_types.ts";
import type {
  NumberProps,
  PropsOf,
  SpringSettings,
  TargetOf,
  TweenOptions,
} from "./tween_types.ts";
import type {
  LoopOptions,
  PaceOptions,
  Playback,
  PlaybackOptions,
} from "./types.ts";

/** Options that stand in for those which an animation leaves out. */
export interface Defaults
  extends LoopOptions, PaceOptions, Omit<InterpolateOptions, "mix"> {
  /** Moves by a spring whatever names no ease. */
  spring?: SpringSettings<number> | SpringPresetName | boolean | undefined;
}

/** Options of {@linkcode timeline}. Its `onUpdate` gets the progress of the pass. */
export interface TimelineOptions
  extends LoopOptions, PlaybackOptions<number, Timeline> {
  /** Options for each child that `add` and `to` make. */
  defaults?: Defaults | undefined;
}

/** Animations arranged in time, and played as one. */
export interface Timeline extends Playback<number> {
  /** The labels, with their times in a pass. */
  readonly labels: ReadonlyMap<string, number>;
  /** Adds a timeline or any other playback, which this one then drives. */
  add<P extends string>(child: Playback, position?: CheckedPosition<P>): this;
  /** Adds what `animate` or `spring` would play. */
  add<T = number, P extends string = string>(
    options: AnimateOptions<T, Timeline> & SpringAnimationOptions<T, Timeline>,
    position?: CheckedPosition<P>,
  ): this;
  /** Adds what `tween` would play. */
  to<Value extends object, P extends string>(
    target: Value,
    props: NoInfer<PropsOf<Value>>,
    options?: NoInfer<TweenOptions<TargetOf<Value>, Value, Timeline>>,
    position?: CheckedPosition<P>,
  ): this;
  /** The same, for a target such as `this`. */
  to<Key extends string, Value extends Record<Key, number>, P extends string>(
    target: Value,
    props: NumberProps<Key>,
    options?: NoInfer<TweenOptions<Record<Key, number>, Value, Timeline>>,
    position?: CheckedPosition<P>,
  ): this;
  /** The same, with no options. */
  to<Value extends object, P extends string>(
    target: Value,
    props: NoInfer<PropsOf<Value>>,
    position: CheckedPosition<P>,
  ): this;
  /** Gives properties new values, of any kind, at an instant. */
  set<Value extends object, P extends string>(
    target: Value,
    props: NoInfer<PropsOf<Value>>,
    position?: CheckedPosition<P>,
  ): this;
  /** Names a time, for positions and for `seek`. */
  label<P extends string>(name: string, position?: CheckedPosition<P>): this;
  /** Calls back whenever the playhead plays across a time, either way. */
  call<P extends string>(
    callback: (timeline: Timeline) => void,
    position?: CheckedPosition<P>,
  ): this;
}
