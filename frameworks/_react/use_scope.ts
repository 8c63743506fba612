import type { ElementScope } from "@lissom/dom";
import { useState } from "react";
import { checkSetUp, startScope } from "../_core/scope.ts";
import type { SetUp } from "../_core/types.ts";
import { useAttachment } from "./attachment.ts";
import { useScheduler } from "./scheduler.ts";

/** The ref that {@linkcode useScope} returns. */
export interface ScopeRef<Root> {
  /** The element that the scope's selectors look in. */
  current: Root | null;
  /** The scope, while there is an element. It is for event handlers and effects. */
  readonly scope: ElementScope | undefined;
}

/**
 * Runs `setUp` in a scope, before the element with the returned ref is painted. The
 * scope is reverted when the element goes, and made anew when `deps` change.
 *
 * @example
 * ```tsx no-eval
 * import { stagger } from "@lissom/dom";
 * import { useScope } from "@lissom/frameworks/react";
 *
 * export function Steps() {
 *   const ref = useScope((scope) => {
 *     scope.tween("p", { opacity: [0, 1] }, { delay: stagger(80) });
 *   });
 *   return <div ref={ref}><p>One</p><p>Two</p></div>;
 * }
 * ```
 */
export function useScope<Root extends Element = HTMLDivElement>(
  setUp?: SetUp<Root>,
  deps: readonly unknown[] = [],
): ScopeRef<Root> {
  checkSetUp(setUp);
  if (!Array.isArray(deps)) {
    throw new TypeError(
      `Cannot create scope: deps must be an array, received ${typeof deps}`,
    );
  }
  const scheduler = useScheduler();
  const attachment = useAttachment(
    (root: Root) => startScope(root, setUp, scheduler),
    [scheduler, ...deps],
  );
  const [ref] = useState(() =>
    Object.defineProperty(attachment.ref, "scope", {
      get: () => attachment.running?.scope,
      // StrictMode does this twice.
      configurable: true,
    })
  );
  return ref as ScopeRef<Root>;
}
