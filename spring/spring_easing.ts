import { type Easing, inOutOf, outInOf, outOf } from "@lissom/easing";
import { invalid, parseTime } from "@lissom/scheduler/internal";
import { checkObject } from "./_check.ts";
import { parseSpring } from "./_text.ts";
import { createSpring } from "./create_spring.ts";
import type { SpringEasingOptions } from "./types.ts";

/** An easing that knows how long it should be played for. */
export type SpringEasing = Easing & {
  /** The milliseconds over which the curve moves as the real spring does. */
  readonly duration: number;
};

/**
 * A spring's shape as an easing, from options or from the text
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
  const options = typeof spring === "string" ? parseSpring(spring) : spring;
  checkObject("create spring", "options", options);
  const { direction = "out", duration: time } = options;
  // Turning a spring round gives the "in" form that these start from.
  const directions: Record<string, (out: Easing) => Easing> = {
    in: outOf,
    out: (out) => out,
    inout: (out) => inOutOf(outOf(out)),
    outin: (out) => outInOf(outOf(out)),
  };
  const key = String(direction).toLowerCase().replace(/[\s_-]/g, "");
  if (!Object.hasOwn(directions, key)) {
    invalid(
      "create spring",
      "direction",
      '"in", "out", "in-out" or "out-in"',
      direction,
    );
  }

  const springs = key === "inout" || key === "outin" ? 2 : 1;
  const total = time === undefined
    ? time
    : parseTime("create spring", "duration", time);
  const { position, duration } = createSpring({
    ...options,
    from: 0,
    to: 1,
    // A curve that is played in no time still has its shape.
    duration: total ? total / springs : undefined,
  });
  return Object.assign(directions[key]!((t) => position(t * duration)), {
    duration: total ?? duration * springs,
  });
}
