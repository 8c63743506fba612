/**
 * Springs and inertia in closed form: as trajectories, easings and keyframes.
 *
 * ```ts
 * import { createSpring } from "@lissom/spring";
 * import { assertEquals } from "@std/assert";
 *
 * const spring = createSpring({ from: 0, to: 100 });
 * assertEquals(spring.position(spring.duration), 100);
 * ```
 *
 * @module
 */
export * from "./create_decay.ts";
export * from "./create_spring.ts";
export * from "./presets.ts";
export * from "./spring_easing.ts";
export * from "./spring_keyframes.ts";
export type {
  CreateSpringOptions,
  SpringEasing,
  SpringEasingOptions,
  SpringOptions,
  Trajectory,
} from "./types.ts";
