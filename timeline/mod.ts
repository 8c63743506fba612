/**
 * Playback: values, springs, tweens and timelines, each a pure function of time.
 *
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { stagger, timeline } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const dots = [{ y: 0 }, { y: 0 }];
 * timeline({ scheduler })
 *   .to(dots, { y: 10 }, { duration: 200, delay: stagger(100) })
 *   .play();
 * scheduler.tick(200);
 * assertEquals(dots, [{ y: 10 }, { y: 5 }]);
 * ```
 *
 * @module
 */
export * from "./animate.ts";
export type {
  AnimateOptions,
  Numbers,
  SpringAnimationOptions,
  SpringPlayback,
  ValuePlayback,
} from "./animate_types.ts";
export * from "./buffer_types.ts";
export * from "./position_types.ts";
export * from "./refresh.ts";
export * from "./retime.ts";
export * from "./scope.ts";
export type {
  Scope,
  Scoped,
  ScopeDefaults,
  ScopeOptions,
} from "./scope_types.ts";
export * from "./spring.ts";
export * from "./stagger.ts";
export * from "./state_track.ts";
export * from "./step_frames.ts";
export * from "./timeline.ts";
export * from "./timeline_types.ts";
export * from "./tween.ts";
export * from "./tween_buffer.ts";
export type {
  PerTarget,
  PropOptions,
  Props,
  ScalarEnd,
  SpringSettings,
  TargetOf,
  TweenOptions,
  TweenPlayback,
  Velocity,
} from "./tween_types.ts";
export * from "./tweens_of.ts";
export * from "./types.ts";
export * from "./whole.ts";
