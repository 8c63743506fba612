import type { ElementScope } from "@lissom/dom";
import { checkSetUp, startScope } from "../_core/scope.ts";
import type { SetUp } from "../_core/types.ts";
import {
  type Dependencies,
  type ElementRef,
  useAttachment,
  useScheduler,
} from "./attachment.ts";

/** The template ref that {@linkcode useScope} returns. */
export type ScopeRef<Root> = ElementRef<Root> & {
  /** The scope, while there is an element. It is for event handlers and watchers. */
  readonly scope: ElementScope | undefined;
};

/**
 * Runs `setUp` in a scope, before the element with the returned ref is painted. The
 * scope is reverted when the element goes or is deactivated, and made anew when
 * `deps` change: a ref, a getter, or a list of them.
 *
 * @example
 * ```ts no-eval
 * import { stagger } from "@lissom/dom";
 * import { useScope } from "@lissom/frameworks/vue";
 *
 * // In the template: <ul ref="list">
 * const list = useScope((scope) => {
 *   scope.tween("li", { opacity: [0, 1] }, { delay: stagger(80) });
 * });
 * ```
 */
export function useScope<Root extends Element = HTMLElement>(
  setUp?: SetUp<Root>,
  deps?: Dependencies,
): ScopeRef<Root> {
  checkSetUp(setUp);
  const scheduler = useScheduler();
  const attachment = useAttachment(
    (root: Root) => startScope(root, setUp, scheduler),
    deps,
  );
  return Object.defineProperty(attachment.ref, "scope", {
    get: () => attachment.running?.scope,
  }) as ScopeRef<Root>;
}
