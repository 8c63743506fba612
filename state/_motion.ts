import type { Scheduler } from "@lissom/scheduler";
import { invalid, type OptionNames } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import { readSpring, SPRING_OPTIONS } from "@lissom/spring/internal";
import { animate, type AnimateOptions } from "@lissom/timeline";
import { withDefaults } from "@lissom/timeline/host";
import { checkRecord } from "./_check.ts";
import { MOTION } from "./_options.ts";
import type { Tree } from "./_shape.ts";
import type { LayerMotion } from "./layer_types.ts";
import type { Motion } from "./motion_types.ts";

/** A motion, or `false` for a jump. */
export type Setting<M = Motion> = M | false;

/** What the innermost running `withMotion` asks for. */
export const ambient: { motion?: Setting | undefined } = {};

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

/** The options that are among `names`. Nothing else may reach the engine. */
function pick(options: object, names: OptionNames): Tree {
  const known: Tree = {};
  for (const name in names) {
    if (name in options) known[name] = (options as Tree)[name];
  }
  return known;
}

/** Lays one setting over another. A jump on either side wins. */
export function refine(
  base: Setting,
  own: Setting | undefined,
  names: OptionNames = MOTION,
): Setting {
  if (own === undefined) return base;
  if (own === false || base === false) return false;
  checkRecord("animate", "motion", own);
  for (const name in own) {
    if (!names[name]) checkBelongs(name, (own as Tree)[name]);
  }
  const known = pick(own, names);
  if (own.spring) {
    known.spring = pick(readSpring(own.spring, "animate"), SPRING_OPTIONS);
  }
  return withDefaults(known, base);
}

/** Like `refine`, and refuses now what the engine would refuse when used. */
export function refineChecked(
  base: Setting,
  own: Setting | undefined,
  names?: OptionNames,
): Setting {
  const motion = refine(base, own, names);
  if (motion && own) animate({ autoplay: false, ...motion as object });
  return motion;
}

/**
 * The options that take a progress from 0 to 1. They always have one shape,
 * which the engine reads several times faster than that of a spread.
 */
export function paceOf(
  motion: LayerMotion,
  scheduler: Scheduler,
): AnimateOptions<number> {
  const { delay, duration, ease, eases, spring, reducedMotion } = motion;
  const { repeat, repeatDelay, yoyo } = motion;
  return {
    delay,
    duration,
    ease,
    eases,
    spring: spring as SpringOptions,
    reducedMotion,
    repeat,
    repeatDelay,
    yoyo,
    scheduler,
  };
}
