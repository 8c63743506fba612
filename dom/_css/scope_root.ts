/** Where the selectors of a page feature look, given its `scope` option. */
import type { Scope } from "@lissom/timeline";

type AnyScope = Pick<Scope, "add">;

// By a function of the scope's, which is the same through a proxy of it.
const roots = new WeakMap<object, ParentNode | undefined>();

export function setScopeRoot(scope: AnyScope, root?: ParentNode): void {
  roots.set(scope.add, root);
}

/** A scope's root, if it has one. */
export function scopeRootOf(scope?: AnyScope): ParentNode | undefined {
  return scope && roots.get(scope.add);
}
