import { createScope, type ElementScope } from "@lissom/dom";
import type { Scheduler } from "@lissom/scheduler";
import type { Running, SetUp } from "./types.ts";

export interface RunningScope extends Running {
  scope: ElementScope;
}

export function checkSetUp(setUp: unknown): void {
  if (setUp === undefined || typeof setUp === "function") return;
  throw new TypeError(
    `Cannot create scope: setUp must be a function, received ${typeof setUp}`,
  );
}

/** Runs `setUp` in a new scope, whose selectors look inside `root`. */
export function startScope<Root extends Element>(
  root: Root,
  setUp: SetUp<Root> | undefined,
  scheduler: Scheduler | undefined,
): RunningScope {
  const scope = createScope({ root, scheduler });
  try {
    const cleanup = setUp?.(scope, root);
    // An arrow function may as well return a playback.
    if (typeof cleanup === "function") scope.add(cleanup as () => void);
  } catch (error) {
    // The framework gets no clean-up from a set-up that throws.
    scope.revert();
    throw error;
  }
  // Were it only cancelled, the next run would take these values for its ends.
  return { scope, stop: scope.revert };
}
