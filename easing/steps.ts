import { invalid } from "@lissom/scheduler/internal";
import { checkNumber } from "./_check.ts";
import type { Easing } from "./types.ts";

/** At which ends of the time {@linkcode steps} jumps, as in CSS. */
export type StepPosition =
  | "jump-start"
  | "jump-end"
  | "jump-none"
  | "jump-both"
  | "start"
  | "end";

/**
 * The staircase of CSS `steps()`, with `count` treads of equal length.
 *
 * ```ts
 * import { steps } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(steps(4)(0.3), 0.25);
 * assertEquals(steps(4, "jump-start")(0.3), 0.5);
 * ```
 */
export function steps(count: number, position: StepPosition = "end"): Easing {
  const [, start, both, none] =
    /^(?:jump-)?(?:(start)|end)$|^jump-(?:(both)|(none))$/i.exec(position) ??
      invalid(
        "create easing",
        "position",
        "start, end, jump-both or jump-none",
        position,
      );
  const first = start || both ? 1 : 0;
  const jumps = count + (both ? 1 : none ? -1 : 0);
  checkNumber(
    "count",
    count,
    count % 1 === 0 && count > 0 && jumps > 0,
    `whole and greater than ${none ? 1 : 0}`,
  );
  return (t) => {
    const step = Math.floor(t * count) + first;
    return t <= 1 && step > jumps ? 1 : step / jumps;
  };
}
