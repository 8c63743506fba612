/**
 * State that animates itself: followers, layers, observables, a store and a
 * keyed set.
 *
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { createStore, follow } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const store = createStore({ score: 0 });
 * const shown = follow(0, { duration: 400, scheduler });
 * shown.track(store.observe("score"));
 *
 * store.set({ score: 100 });
 * scheduler.tick(100);
 * assertEquals(shown.value, 25);
 * ```
 *
 * @module
 */
export * from "./follow.ts";
export {
  followSet,
  type FollowSetOptions,
  type Presence,
  type SetFollower,
} from "./follow_set.ts";
export * from "./follow_types.ts";
export * from "./keyed_set.ts";
export * from "./layer.ts";
export type {
  Layer,
  LayerAnimationOptions,
  LayerChange,
  LayerOptions,
  LayerProperty,
  ValueType,
} from "./layer_types.ts";
export type {
  BranchMotion,
  Motion,
  Snapshot,
  StatePatch,
} from "./motion_types.ts";
export type {
  Observable,
  ObservableValue,
  Subscription,
} from "./observable_types.ts";
export * from "./observe.ts";
export type { PersistOptions, Serializer } from "./persist_types.ts";
export * from "./resume_from.ts";
export * from "./store.ts";
export * from "./with_motion.ts";
