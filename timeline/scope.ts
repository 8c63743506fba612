import { hostedScope } from "./_build/scope.ts";
import type { Scope, ScopeOptions } from "./scope_types.ts";

/**
 * Makes a scope: for a component, a screen, or a whole game. Its functions can
 * be passed on unbound, and `using` cancels it.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { createScope } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const scope = createScope({ scheduler, defaults: { duration: 100 } });
 * const ball = { x: 0 };
 * scope.tween(ball, { x: 80 });
 * scope.speed = 0.5;
 * scheduler.tick(100);
 * assertEquals(ball.x, 40);
 * scope.revert();
 * assertEquals(ball.x, 0);
 * ```
 */
export function createScope(options: ScopeOptions = {}): Scope {
  return hostedScope(options);
}
