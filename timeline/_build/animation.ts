import { checkObject, warn } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import { readSpring } from "@lissom/spring/internal";
import type { Player } from "../_play/player.ts";
import { paceOf } from "../_time/spring_ease.ts";
import { withDefaults } from "../_value/defaults.ts";
import { checkAnimation } from "../_value/options.ts";
import { isObject } from "../_value/shape.ts";
import type { Values } from "../_value/values.ts";
import type { AnimateOptions } from "../animate_types.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { PlaybackOptions } from "../types.ts";
import { type AimedPlayer, ValuePlayer } from "./aimed_player.ts";
import { OverriddenPlayer } from "./overridden_player.ts";
import { physicsOf } from "./physics.ts";
import { checkSeconds } from "./seconds.ts";
import { SpringPlayer } from "./spring_player.ts";

type Settings = AnimateOptions<unknown, never>;

/** Reads physics given beside the other options, as `spring` takes them. */
export function withSpring<T extends object>(options: T): T {
  checkObject("animate", "options", options);
  const { stiffness, damping, mass, bounce, velocity, spring } = options as
    & SpringOptions
    & { spring?: unknown };
  const beside = { stiffness, damping, mass, bounce, velocity };
  return (stiffness ?? damping ?? mass ?? bounce ?? velocity) === undefined
    ? options
    : { ...options, spring: withDefaults(beside, readSpring(spring || true)) };
}

/** Makes an animation whose whole value has one timing. */
function createUniform(
  values: Values,
  options: Settings,
  playback: PlaybackOptions<never, never>,
): AimedPlayer {
  const physics = physicsOf(options as TweenSettings, options.duration);
  if (!physics) return new ValuePlayer(values, options, playback);
  if (!options.keyframes) {
    return new SpringPlayer(values, options as never, physics, playback);
  }
  const { duration, ease } = paceOf(physics);
  return new ValuePlayer(values, { ...options, duration, ease }, playback);
}

/** Makes what `animate` plays and what a timeline's `add` holds. */
export function createAnimation(values: Values, options: Settings): Player {
  return options.overrides
    ? new OverriddenPlayer(
      options,
      (own) => createUniform(values, withDefaults(own, options), {}),
    )
    : createUniform(values, options, options);
}

/** Warns of mistakes in a call of `animate`, which has no `second` argument. */
export function checkAnimate(
  values: Values,
  options: unknown,
  second: unknown,
): void {
  // `map` hands an index to whatever it calls.
  if (isObject(options) ? isObject(second) : second !== undefined) {
    warn("animate", "it takes only options; use tween(target, props, options)");
  } else checkAnimation(values, "animate", options);
}

/** What `animate` does, for any entry's values. */
export function startAnimation(values: Values, options: object): Player {
  const settings = withSpring(options) as Settings;
  const player = createAnimation(values, settings);
  return checkSeconds("animate", player, settings).launch(options);
}

/** What `spring` does, for any entry's values. */
export function startSpring(values: Values, options: object): Player {
  checkObject("animate", "options", options);
  const physics = physicsOf({ spring: options })!;
  const player = new SpringPlayer(values, options, physics);
  return checkSeconds("spring", player, options).launch(options);
}
