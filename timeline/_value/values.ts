import type { Easing } from "@lissom/easing";
import type { InterpolateOptions } from "@lissom/interpolate";
import type { OptionNames } from "@lissom/scheduler/internal";
import type { PaceOptions } from "../types.ts";
import type { Target } from "./shape.ts";

/** Makes a value of a position: 0 at the start, and 1 at the end. */
export type Mix = (position: number) => unknown;

export type MixOptions = InterpolateOptions & Pick<PaceOptions, "eases">;

export type CheckOptions = (
  call: string,
  options: unknown,
  known: OptionNames,
) => void;

/**
 * All that the engine knows of values other than plain numbers. Each entry hands
 * in its own, so that the engine imports no parser. A `path` is for errors.
 */
export interface Values {
  ease(input: never, eases?: PaceOptions["eases"]): Easing;
  pair(path: string, from: unknown, to: unknown, options?: MixOptions): Mix;
  /** `current` is the value of the property that they are for, if there is one. */
  keyframes(
    path: string,
    list: readonly unknown[],
    options?: MixOptions,
    current?: unknown,
  ): Mix;
  /** Works out an end such as `"+=10"`. Any other comes back as it is. */
  relative(path: string, from: unknown, to: unknown): unknown;
  /** Warns of each option that a call does not know. */
  check: CheckOptions;
  /** Warns if it looks like a mistake that a target lacks a key of props. */
  checkMissing?(target: Target, key: string): void;
}
