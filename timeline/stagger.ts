import { parseEasing } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";
import { checkOptions } from "@lissom/scheduler/internal";
import { createStagger, STAGGER_OPTIONS } from "./_build/stagger.ts";
import type { Quantity, Stagger, StaggerOptions } from "./stagger_types.ts";

export type { StaggerOptions } from "./stagger_types.ts";

/**
 * Makes a prop's value with a unit, by a step or over a range.
 *
 * @example
 * ```ts
 * import { stagger } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stagger(["-10deg", "10deg"])(1, {}, 5), "-5deg");
 * ```
 */
export function stagger(
  step:
    | Quantity
    | readonly [Quantity | number, Quantity]
    | readonly [Quantity, number],
  options?: StaggerOptions,
): Stagger<string>;
/**
 * Makes a `delay` or a prop's value that grows by `step` from target to target,
 * or is spread over `[first, last]`. A negative step runs the wave the other way.
 *
 * @example
 * ```ts
 * import { stagger } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const dots = [{}, {}, {}, {}, {}];
 * const delay = stagger(50, { from: "center" });
 * assertEquals(dots.map((dot, i) => delay(i, dot, 5)), [100, 50, 0, 50, 100]);
 * ```
 */
export function stagger(
  step: Time | readonly Time[],
  options?: StaggerOptions,
): Stagger<number>;
export function stagger(
  step: unknown,
  options: StaggerOptions = {},
): Stagger<number | string> {
  checkOptions("stagger", options, STAGGER_OPTIONS, {
    each: "stagger(step)",
    amount: "stagger([0, amount])",
    startDelay: "start",
    reversed: 'from: "last"',
  });
  return createStagger(parseEasing, step, options);
}
