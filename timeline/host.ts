/**
 * The contract between the engine and the packages that build on it, such as
 * `@lissom/dom`. Programs that animate have no need of it. It only ever grows.
 *
 * @module
 */
export { hostedScope, type ScopeHost } from "./_build/scope.ts";
export type { Change, TweenCall } from "./_clip/hooks.ts";
export { type Outline, outlineOf } from "./_host/outline.ts";
export {
  type Plan,
  type PlannedProperty,
  type PlannedWriter,
  planOf,
} from "./_host/plan.ts";
export { type Run, runOf } from "./_host/run.ts";
export { velocityOf } from "./_host/velocity_of.ts";
export { type Host, withHost } from "./_host/with_host.ts";
export { reducesMotion } from "./_play/reduced_motion.ts";
export { type Loop, runsBack } from "./_time/timing.ts";
export { destinationOf } from "./_track/ownership.ts";
export { withDefaults } from "./_value/defaults.ts";
export type { Mix, MixOptions, Values } from "./_value/values.ts";
