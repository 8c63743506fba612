import { checkOptions, type OptionNames } from "@lissom/scheduler/internal";
import { CSS_VALUES } from "./_build/css_values.ts";
import { checkTween } from "./_value/options.ts";
import { hostedScope } from "./_build/scope.ts";
import type { Scope, ScopeOptions } from "./scope_types.ts";

const OPTIONS: OptionNames<ScopeOptions> = {
  scheduler: 1,
  speed: 1,
  maxDelta: 1,
  onError: 1,
  defaults: 1,
};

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
  checkOptions("createScope", options, OPTIONS, {
    root: "createScope from lissom/dom",
    mediaQueries: "responsive from lissom/dom",
    timeScale: "speed",
  });
  checkTween(CSS_VALUES, "createScope", options?.defaults);
  return hostedScope(options);
}
