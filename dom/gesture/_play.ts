import type { Playback } from "@lissom/timeline";
import { tween } from "../tween.ts";
import type { GestureOptions } from "./types.ts";

/** Starts a gesture's tween: in its scope if it has one, but without the loops of its defaults. */
export function play(
  target: object,
  props: object,
  timing: object,
  { scope, scheduler, reducedMotion }: GestureOptions,
): Playback {
  return (scope?.tween ?? tween)(target, props, {
    repeat: 0,
    reversed: false,
    scheduler: scheduler as never,
    ...timing,
    reducedMotion,
  });
}

/** Throws now what a tween would throw only when the gesture is made. */
export function checkTiming(timing: object, options: GestureOptions): void {
  play([], {}, timing, options).cancel();
}
