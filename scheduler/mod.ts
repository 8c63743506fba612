/**
 * Clocks and frame loops: what moves an animation's playhead.
 *
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * scheduler.tick(250);
 * assertEquals(scheduler.now(), 250);
 * ```
 *
 * @module
 */
export * from "./animation_frame_scheduler.ts";
export * from "./clock.ts";
export * from "./create_scheduler.ts";
export * from "./default_scheduler.ts";
export {
  createManualScheduler,
  createManualScheduler as createTestScheduler,
  type ManualScheduler,
} from "./manual_scheduler.ts";
export * from "./timer_scheduler.ts";
export * from "./types.ts";
export * from "./wait.ts";
