import { checkOptions, type OptionNames } from "@lissom/scheduler/internal";
import { FOREIGN_SPRING_OPTIONS, SPRING_OPTIONS } from "./_options.ts";
import { solveSpring } from "./_solve.ts";
import type { CreateSpringOptions, Trajectory } from "./types.ts";

const OPTIONS: OptionNames<CreateSpringOptions> = /* @__PURE__ */ Object.assign(
  { from: 1, to: 1 } as const,
  SPRING_OPTIONS,
);

/**
 * Solves a damped spring in closed form, so that any point in time costs the
 * same and no frame rate changes the path. It rests once it is sure to stay
 * within a thousandth of its amplitude.
 *
 * ```ts
 * import { createSpring } from "@lissom/spring";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const spring = createSpring({ from: 0, to: 100, duration: 600, bounce: 0.4 });
 * assert(spring.position(170) > 100);
 * assertEquals(spring.position(600), 100);
 * ```
 */
export function createSpring(options: CreateSpringOptions): Trajectory {
  checkOptions("createSpring", options, OPTIONS, FOREIGN_SPRING_OPTIONS);
  return solveSpring(options);
}
