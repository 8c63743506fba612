/**
 * Lissom in Vue 3.3 and later: scopes, followers and layout.
 *
 * ```ts no-eval
 * import { useScope } from "@lissom/frameworks/vue";
 * import { defineComponent, h } from "vue";
 *
 * export const Title = defineComponent(() => {
 *   const root = useScope((scope, title) => scope.tween(title, { y: [24, 0] }));
 *   return () => h("h1", { ref: root }, "Hello");
 * });
 * ```
 *
 * @module
 */
export { schedulerKey } from "./_core/key.ts";
export { Layout, type LayoutProps } from "./_vue/layout.ts";
export { useFollow, useFollowStyle } from "./_vue/use_follow.ts";
export { type ScopeRef, useScope } from "./_vue/use_scope.ts";
