import { checkSetUp, startScope } from "../_core/scope.ts";
import type { SetUp } from "../_core/types.ts";
import { type Attachment, contextScheduler } from "./attachment.ts";

/**
 * An attachment that runs `setUp` in a scope, before its element is painted. The
 * scope is reverted when the element goes, and made anew when state that `setUp`
 * has read changes.
 *
 * @example
 * ```ts no-eval
 * import { stagger } from "@lissom/dom";
 * import { scoped } from "@lissom/frameworks/svelte";
 *
 * // In the markup: <ul {@attach intro}>
 * const intro = scoped((scope) => {
 *   scope.tween("li", { opacity: [0, 1] }, { delay: stagger(80) });
 * });
 * ```
 */
export function scoped<Root extends Element = HTMLElement>(
  setUp: SetUp<Root>,
): Attachment<Root> {
  checkSetUp(setUp);
  return (root) => startScope(root, setUp, contextScheduler()).stop;
}
