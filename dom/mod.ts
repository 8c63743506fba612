/**
 * Elements: `tween`, `timeline` and `createScope` for selectors and elements, on
 * Web Animations where that pays, with scroll links and export to CSS.
 *
 * ```ts no-eval
 * import { tween } from "@lissom/dom";
 *
 * await tween(".box", { x: 200, rotate: 90 }, { spring: true });
 * ```
 *
 * @module
 */
export { type Time, wait } from "@lissom/scheduler";
export {
  animate,
  type AnimateOptions,
  type Outcome,
  type Playback,
  type PlaybackOptions,
  type PlaybackState,
  type Point,
  refresh,
  spring,
  type SpringAnimationOptions,
  type SpringPlayback,
  stagger,
  type StaggerOptions,
  type TimelineOptions,
  type TweenOptions,
  type TweenPlayback,
} from "@lissom/timeline";
export * from "./animations_of.ts";
export * from "./draw_stroke.ts";
export * from "./get_value.ts";
export * from "./responsive.ts";
export * from "./scope.ts";
export * from "./set.ts";
export * from "./timeline.ts";
export * from "./to_css.ts";
export * from "./tween.ts";
export * from "./tweens_of.ts";
export * from "./types.ts";
export * from "./scroll/mod.ts";
export * from "./text/mod.ts";
export * from "./layout/mod.ts";
export * from "./gesture/mod.ts";
