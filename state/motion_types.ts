import type { EndValue, InterpolateOptions, Mixer } from "@lissom/interpolate";
import type { Time } from "@lissom/scheduler";
import type { SpringOptions, SpringPresetName } from "@lissom/spring";
import type { PaceOptions, PlaybackOptions } from "@lissom/timeline";

/** How a value gets to a new destination: in 300 ms, linearly, by default. */
export interface Motion
  extends
    Omit<PaceOptions, "yoyoEase">,
    Pick<PlaybackOptions, "reducedMotion">,
    Pick<InterpolateOptions, "space" | "hue"> {
  /** The wait before it sets off. */
  delay?: Time | undefined;
  /** Moves by a spring, in place of `ease`. `true` is the default spring. */
  spring?: SpringOptions | SpringPresetName | boolean | undefined;
}

/** How a part of a followed state moves. The parts within it inherit this. */
export interface BranchMotion<T>
  extends Motion, Pick<InterpolateOptions, "round"> {
  /** A custom interpolator. The part then moves as one value. */
  mix?: Mixer<T> | undefined;
  /** Settings for the parts within, by key. With `false`, a part jumps. */
  overrides?: BranchOverrides<T> | undefined;
}

/**
 * Settings for the parts of a `T`, by key or by index.
 *
 * @internal
 */
export type BranchOverrides<T> = T extends ArrayLike<infer Item> & object
  ? { readonly [index: number]: BranchMotion<Item> | false | undefined }
  : T extends object
    ? { readonly [Key in keyof T]?: BranchMotion<T[Key]> | false | undefined }
  : never;

/** New values for all of a `T`, or for some of its parts at any depth. */
export type StatePatch<T> = T extends (...args: never[]) => unknown ? T
  : T extends ArrayBufferView ? ArrayLike<number | undefined> & object
  : T extends object
    ? { readonly [Key in keyof T]?: StatePatch<T[Key]> | undefined }
  : EndValue<T>;

/**
 * The dotted path to any part of a `T`, such as `"position.x"`.
 *
 * @internal
 */
export type StatePath<T> = T extends ArrayBufferView ? `${number}`
  : T extends readonly (infer Item)[]
    ? `${number}` | `${number}.${StatePath<Item>}`
  : T extends object ? {
      [Key in keyof T & (string | number)]:
        | `${Key}`
        | `${Key}.${StatePath<T[Key]>}`;
    }[keyof T & (string | number)]
  : never;

/** A `T` that is not to be altered, at any depth. */
export type Snapshot<T> = T extends
  ArrayBufferView | ((...args: never[]) => unknown) ? T
  : T extends object ? { readonly [Key in keyof T]: Snapshot<T[Key]> }
  : T;
