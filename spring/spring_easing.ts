import { checkOptions } from "@lissom/scheduler/internal";
import { EASING_OPTIONS, easingOf } from "./_easing.ts";
import { FOREIGN_SPRING_OPTIONS } from "./_options.ts";
import type { SpringEasing, SpringEasingOptions } from "./types.ts";

/**
 * A spring's shape as an easing, from options, a preset's name or the text
 * `spring-out(mass, stiffness, damping, velocity)`, whose defaults are 1, 100,
 * 10 and 0. In-out and out-in hold two springs, and so take twice as long.
 *
 * ```ts
 * import { toCssLinear } from "@lissom/easing";
 * import { springEasing } from "@lissom/spring";
 * import { assert } from "@std/assert";
 *
 * const ease = springEasing({ duration: 600, bounce: 0.4 });
 * const transition = `translate ${ease.duration}ms ${toCssLinear(ease)}`;
 * assert(transition.startsWith("translate 600ms linear(0, "));
 * ```
 */
export function springEasing(
  spring: SpringEasingOptions | string = {},
): SpringEasing {
  checkOptions("springEasing", spring, EASING_OPTIONS, FOREIGN_SPRING_OPTIONS);
  return easingOf(spring);
}
