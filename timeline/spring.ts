import type { Interpolated } from "@lissom/interpolate";
import { startSpring } from "./_build/animation.ts";
import { CSS_VALUES } from "./_build/css_values.ts";
import { SPRING_CALL_OPTIONS } from "./_value/options.ts";
import type {
  SpringAnimationOptions,
  SpringPlayback,
} from "./animate_types.ts";

/**
 * Moves a value by a physical spring, solved in closed form.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { spring } from "@lissom/timeline";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const x = spring({ from: 0, to: 100, stiffness: 200, damping: 12, scheduler });
 * scheduler.tick(50);
 * x.retarget(-100);
 * assert(x.velocity > 0);
 * scheduler.tick(5000);
 * assertEquals(x.value, -100);
 * ```
 */
export function spring<T = number>(
  options: SpringAnimationOptions<T>,
): SpringPlayback<NoInfer<Interpolated<T>>> {
  CSS_VALUES.check("spring", options, SPRING_CALL_OPTIONS);
  return startSpring(CSS_VALUES, options) as never;
}
