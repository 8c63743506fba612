/**
 * Lissom in Svelte 5.29 and later: scopes, followers and layout, as attachments.
 *
 * ```ts no-eval
 * import { scoped } from "@lissom/frameworks/svelte";
 *
 * // In the markup: <h1 {@attach rise}>
 * const rise = scoped((scope, title) => scope.tween(title, { y: [24, 0] }));
 * ```
 *
 * @module
 */
export { schedulerKey } from "./_core/key.ts";
export { followed, followStyle } from "./_svelte/follow.ts";
export { layout } from "./_svelte/layout.ts";
export { scoped } from "./_svelte/scoped.ts";
