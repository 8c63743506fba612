import { checkObject } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import type { Player } from "../_play/player.ts";
import { paceOf } from "../_time/spring_ease.ts";
import { withDefaults } from "../_value/defaults.ts";
import type { Values } from "../_value/values.ts";
import type { AnimateOptions } from "../animate_types.ts";
import type { TweenSettings } from "../tween_types.ts";
import { physicsOf } from "./physics.ts";
import { SpringPlayer } from "./spring_player.ts";
import { createValue } from "./value_player.ts";

/** Reads physics given beside the other options, as `spring` takes them. */
export function withSpring<T extends object>(options: T): T {
  checkObject("animate", "options", options);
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
  values: Values,
  options: AnimateOptions<unknown, never>,
): Player {
  const { from = 0, to = 1, keyframes } = options;
  const physics = physicsOf(options as TweenSettings, options.duration);
  if (physics && !keyframes) {
    return new SpringPlayer(values, options as never, physics);
  }
  const { duration, ease } = physics ? paceOf(physics) : options;
  return createValue(
    keyframes === undefined
      ? values.pair("", from, to, options)
      : values.keyframes("keyframes", keyframes, options),
    { ...options, duration, ease },
    values.ease,
  );
}

/** What `animate` does, for any entry's values. */
export function startAnimation(values: Values, options: object): Player {
  const settings = withSpring(options) as AnimateOptions<unknown, never>;
  return createAnimation(values, settings).launch(options);
}

/** What `spring` does, for any entry's values. */
export function startSpring(values: Values, options: object): Player {
  checkObject("animate", "options", options);
  const { stiffness, damping, mass, bounce, duration, velocity } =
    options as SpringOptions;
  const physics = { stiffness, damping, mass, bounce, duration, velocity };
  return new SpringPlayer(values, options, physics).launch(options);
}
