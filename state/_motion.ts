import type { Scheduler } from "@lissom/scheduler";
import { invalid } from "@lissom/scheduler/internal";
import { animate, type AnimateOptions } from "@lissom/timeline";
import { withDefaults } from "@lissom/timeline/internal";
import { checkRecord } from "./_check.ts";
import type { Tree } from "./_shape.ts";
import type { Motion } from "./motion_types.ts";

/** A motion, or `false` for a jump. */
export type Setting<M = Motion> = M | false;

/** What the innermost running `withMotion` asks for. */
export const ambient: { motion?: Setting | undefined } = {};

// Only these reach the engine, so that no `repeat` or callback slips through.
const NAMES = [
  "delay",
  "duration",
  "ease",
  "eases",
  "spring",
  "reducedMotion",
  "space",
  "hue",
  "round",
] as const;

/** Refuses an option of other calls, which here would do nothing in silence. */
function checkBelongs(name: string, value: unknown): void {
  const remedy = /^(stiffness|damping|mass|bounce|velocity)$/.test(name)
    ? `given as spring: { ${name} }`
    : name === "easing"
    ? "given as ease"
    : /^(on[A-Z]|repeat|yoyo|reversed$|speed$|signal$|autoplay$)/.test(name) &&
      "left out, as it is an option of playbacks";
  if (remedy && value !== undefined) {
    invalid("animate", name, remedy, value, TypeError);
  }
}

/** Lays one setting over another. A jump on either side wins. */
export function refine(base: Setting, own: Setting | undefined): Setting {
  if (own === undefined) return base;
  if (own === false || base === false) return false;
  checkRecord("animate", "motion", own);
  for (const name in own) checkBelongs(name, (own as Tree)[name]);
  const known: Tree = {};
  for (const name of NAMES) if (name in own) known[name] = (own as Tree)[name];
  return withDefaults(known, base);
}

/** Like `refine`, and refuses now what the engine would refuse when used. */
export function refineChecked(
  base: Setting,
  own: Setting | undefined,
): Setting {
  const motion = refine(base, own);
  if (motion && own) animate({ autoplay: false, ...motion });
  return motion;
}

/**
 * The options that take a progress from 0 to 1. They always have one shape,
 * which the engine reads several times faster than that of a spread.
 */
export function paceOf(
  { delay, duration, ease, eases, spring, reducedMotion }: Motion,
  scheduler: Scheduler,
): AnimateOptions<number> {
  return { delay, duration, ease, eases, spring, reducedMotion, scheduler };
}
