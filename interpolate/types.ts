import type { ColorSpace, HueMethod } from "@lissom/color";
import type { Easing, EasingInput } from "@lissom/easing";

/** A custom interpolator: prepares two ends, and returns the value at `t`. */
export type Mixer<T> = (from: T, to: T) => (t: number) => T;

/** One mixer for a whole value, or mixers for some of its parts. */
export type MixerTree<T> =
  | Mixer<T>
  | (T extends ArrayLike<infer Item> & object
    ? { readonly [index: number]: MixerTree<Item> | undefined }
    : T extends object
      ? { readonly [K in keyof T]?: MixerTree<T[K]> | undefined }
    : never);

/** A value for each share of the way. A tween takes one in place of an end. */
export interface Curve<T> {
  /** The value at `t`, which is 0 at the start and 1 at the end. */
  valueAt(t: number): T;
}

/** Gives the value at `t`. Arrays and objects are written into `out`, if given. */
export type Interpolator<T> = (t: number, out?: T) => T;

/** The type of what lies between values of type `T`: literal types widen. */
export type Interpolated<T> = T extends number ? number
  : T extends string ? string
  : T extends boolean ? boolean
  : T extends Date | ArrayBufferView | ((...args: never[]) => unknown) ? T
  : T extends object ? { -readonly [K in keyof T]: Interpolated<T[K]> }
  : T;

/** Text such as `"+=10"`: an end worked out from the start. */
export type RelativeValue = `${"+" | "-" | "*" | "/"}=${string}`;

/** What a value of type `T` can move to: the same shape, with relative ends. */
export type EndValue<T> = T extends number ? number | RelativeValue
  : T extends string ? string | number
  : T extends boolean ? boolean
  : T extends ArrayBufferView ? ArrayLike<number> & object
  : T extends Date | ((...args: never[]) => unknown) ? T
  : T extends object ? { readonly [K in keyof T]: EndValue<T[K]> }
  : T;

/** How values are mixed. */
// deno-lint-ignore no-explicit-any
export interface InterpolateOptions<T = any> {
  /** Where colours mix. By default sRGB for two legacy colours, else Oklab. */
  space?: ColorSpace | undefined;
  /** Which way hues turn in a polar space. `"shorter"` by default. */
  hue?: HueMethod | undefined;
  /** Rounds numbers, in text too: to whole ones, or to so many decimals. */
  round?: boolean | number | undefined;
  /** A custom interpolator, or a tree of them shaped like the value. */
  mix?: MixerTree<T> | undefined;
}

/** Options of `keyframes`. */
// deno-lint-ignore no-explicit-any
export interface KeyframesOptions<T = any> extends InterpolateOptions<T> {
  /** Your own easings, by the names that frames may use. */
  eases?: Readonly<Record<string, Easing>> | undefined;
}

/** A value in a list of keyframes, with its place and the way to it. */
export interface Keyframe<T> {
  /** The value to pass through. */
  value: T;
  /** Its place, as 0 to 1 or as `"50%"`. Frames without one spread evenly. */
  offset?: number | `${number}%` | undefined;
  /** Eases the segment that ends at this frame. Linear by default. */
  ease?: EasingInput | undefined;
}

/**
 * A mixer of numbers, and of text that is one number with a unit.
 *
 * @internal
 */
export type QuantityMixer = <T extends number | string>(
  from: T,
  to: T,
) => (t: number) => T;
