import { parseEasing } from "@lissom/easing";
import { interpolatorAt, keyframesAt } from "@lissom/interpolate/internal";
import type { SpringOptions } from "@lissom/spring";
import { withDefaults } from "../_value/defaults.ts";
import type { Player } from "../_play/player.ts";
import { paceOf } from "../_time/spring_ease.ts";
import { SpringPlayer } from "./spring_player.ts";
import { physicsOf } from "./tween.ts";
import { checkObject, createValue } from "./value_player.ts";
import type { AnimateOptions } from "../animate.ts";
import type { TweenSettings } from "../tween_types.ts";

/** Reads physics given beside the other options, as `spring` takes them. */
export function withSpring<T extends object>(options: T): T {
  checkObject("options", options);
  const { stiffness, damping, mass, bounce, velocity, spring } = options as
    & SpringOptions
    & { spring?: object };
  const beside = { stiffness, damping, mass, bounce, velocity };
  return (stiffness ?? damping ?? mass ?? bounce ?? velocity) === undefined
    ? options
    : { ...options, spring: withDefaults(beside, spring) };
}

/** Makes what `animate` plays and what a timeline's `add` holds. */
export function createAnimation(
  options: AnimateOptions<unknown, never>,
): Player {
  const { from = 0, to = 1, keyframes } = options;
  const physics = physicsOf(options as TweenSettings, options.duration);
  return physics && !keyframes
    ? new SpringPlayer(options as never, physics)
    : createValue(
      keyframes === undefined
        ? interpolatorAt("", from, to, options)
        : keyframesAt("keyframes", keyframes, options),
      physics ? { ...options, ...paceOf(physics) } : options,
      parseEasing,
    );
}
