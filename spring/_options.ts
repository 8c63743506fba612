import {
  checkObject,
  type ForeignNames,
  invalid,
  type OptionNames,
  simplify,
} from "@lissom/scheduler/internal";
import { type SpringPresetName, springPresets } from "./presets.ts";
import type { SpringOptions } from "./types.ts";

export const SPRING_OPTIONS: OptionNames<SpringOptions> = {
  stiffness: 1,
  damping: 1,
  mass: 1,
  velocity: 1,
  duration: 1,
  bounce: 1,
};

export const FOREIGN_SPRING_OPTIONS: ForeignNames = {
  tension: "stiffness",
  friction: "damping",
  dampingRatio: "bounce",
  initialVelocity: "velocity",
  visualDuration: "duration",
  preset: "springPresets",
};

/** The preset that some text names, in any letter case. */
export function presetOf(text: string): SpringOptions | undefined {
  const name = simplify(text) as SpringPresetName;
  return Object.hasOwn(springPresets, name) ? springPresets[name] : undefined;
}

/** The options of a spring that is given as options, a preset's name or `true`. */
export function readSpring(
  spring: unknown,
  action = "create spring",
): SpringOptions {
  if (spring === true) return {};
  if (typeof spring === "string") {
    const requirement = `options, or one of ${
      Object.keys(springPresets).join(", ")
    }`;
    return presetOf(spring) ??
      invalid(action, "spring", requirement, spring, TypeError);
  }
  checkObject(action, "spring", spring);
  return spring as SpringOptions;
}
