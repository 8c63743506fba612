import { type Easing, inOutOf, outInOf, outOf } from "@lissom/easing";
import {
  checkObject,
  invalid,
  type OptionNames,
  parseTime,
  simplify,
} from "@lissom/scheduler/internal";
import { presetOf, SPRING_OPTIONS } from "./_options.ts";
import { solveSpring } from "./_solve.ts";
import { parseSpring } from "./_text.ts";
import type { SpringEasing, SpringEasingOptions } from "./types.ts";

export const EASING_OPTIONS: OptionNames<SpringEasingOptions> =
  /* @__PURE__ */ Object.assign({ direction: 1 } as const, SPRING_OPTIONS);

/** `springEasing` for callers that have checked the names of their options. */
export function easingOf(
  spring: SpringEasingOptions | string = {},
): SpringEasing {
  const options: SpringEasingOptions = typeof spring === "string"
    ? presetOf(spring) ?? parseSpring(spring)
    : spring;
  checkObject("create spring", "options", options);
  const { direction = "out", duration: time } = options;
  // Turning a spring round gives the "in" form that these start from.
  const directions: Record<string, (out: Easing) => Easing> = {
    in: outOf,
    out: (out) => out,
    inout: (out) => inOutOf(outOf(out)),
    outin: (out) => outInOf(outOf(out)),
  };
  const key = simplify(String(direction));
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
  const { position, duration } = solveSpring({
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
