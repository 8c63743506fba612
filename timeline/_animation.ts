import { parseEasing } from "@lissom/easing";
import { interpolatorAt, keyframesAt } from "@lissom/interpolate/internal";
import type { Player } from "./_player.ts";
import { SpringPlayer } from "./_spring_player.ts";
import { physicsOf } from "./_tween.ts";
import { checkObject, createValue } from "./_value.ts";
import type { AnimateOptions } from "./animate.ts";
import type { TweenSettings } from "./tween_types.ts";

/** Makes what `animate` plays and what a timeline's `add` holds. */
export function createAnimation(options: AnimateOptions<unknown>): Player {
  checkObject("options", options);
  const { from = 0, to = 1, keyframes } = options;
  const physics = physicsOf(options as TweenSettings);
  return physics && !keyframes
    ? new SpringPlayer({ ...options, ...physics } as never)
    : createValue(
      keyframes === undefined
        ? interpolatorAt("", from, to, options)
        : keyframesAt("keyframes", keyframes, options),
      options,
      parseEasing,
    );
}
