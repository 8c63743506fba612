/**
 * The key under which a parent, an app or a test provides the scheduler for the
 * components below it. Without one, they move on animation frames.
 *
 * @example
 * ```ts no-eval
 * import { schedulerKey } from "@lissom/frameworks/vue";
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { createApp } from "vue";
 *
 * createApp({}).provide(schedulerKey, createTestScheduler());
 * // In Svelte: mount(App, { target, context: new Map([[schedulerKey, scheduler]]) })
 * ```
 */
export const schedulerKey: symbol = /* @__PURE__ */ Symbol.for(
  "lissom.scheduler",
);
