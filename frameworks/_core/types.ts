/** The types that the three bindings share. */
import type {
  ElementScope,
  ElementTweenOptions,
  LayoutOptions,
  NativeOptions,
} from "@lissom/dom";
import type { Interpolated } from "@lissom/interpolate";
import type { BranchMotion, Snapshot } from "@lissom/state";

/**
 * Starts animations in a scope. A function that it returns is a clean-up.
 *
 * @internal
 */
export type SetUp<Root> = (scope: ElementScope, root: Root) => unknown;

/**
 * How a followed value moves. With `false` it jumps.
 *
 * @internal
 */
export type FollowMotion<T> = BranchMotion<Interpolated<T>> | false;

/**
 * Where a followed value is.
 *
 * @internal
 */
export type Followed<T> = Snapshot<Interpolated<T>>;

/**
 * How followed styles move. With `false` they jump.
 *
 * @internal
 */
export type StyleMotion =
  | false
  | NativeOptions
    & Pick<
      ElementTweenOptions,
      | "duration"
      | "delay"
      | "ease"
      | "eases"
      | "spring"
      | "reducedMotion"
      | "onStart"
      | "onUpdate"
      | "onComplete"
    >;

/**
 * The options of a layout that are not its component's to decide.
 *
 * @internal
 */
export type LayoutSettings = Omit<
  LayoutOptions,
  "key" | "scope" | "scheduler" | "signal" | "autoplay"
>;

/** Something that runs on an element until it is stopped. */
export interface Running {
  stop(): void;
}
