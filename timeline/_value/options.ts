/** The names of each call's options. The types keep them complete. */
import { INTERPOLATE_OPTIONS } from "@lissom/interpolate/internal";
import type { OptionNames } from "@lissom/scheduler/internal";
import { SPRING_OPTIONS } from "@lissom/spring/internal";
import type { Values } from "./values.ts";
import type {
  AnimateOptions,
  SpringAnimationOptions,
} from "../animate_types.ts";
import type { TweenBufferOptions } from "../buffer_types.ts";
import type { TimelineOptions } from "../timeline_types.ts";
import type { TweenSettings } from "../tween_types.ts";
import {
  LOOP_OPTIONS,
  PLAYBACK_OPTIONS,
  RETIME_OPTIONS,
} from "./timing_options.ts";

const PROP_OPTIONS = /* @__PURE__ */ Object.assign(
  { spring: SPRING_OPTIONS },
  RETIME_OPTIONS,
  INTERPOLATE_OPTIONS,
);

const TWEEN_OPTIONS: OptionNames<TweenSettings> = /* @__PURE__ */ Object.assign(
  { from: 1, overrides: 1 } as const,
  PROP_OPTIONS,
  PLAYBACK_OPTIONS,
);

const ANIMATE_OPTIONS: OptionNames<AnimateOptions<unknown>> =
  /* @__PURE__ */ Object.assign(
    { to: 1, keyframes: 1 } as const,
    TWEEN_OPTIONS,
    SPRING_OPTIONS,
  );

export const SPRING_CALL_OPTIONS: OptionNames<SpringAnimationOptions<unknown>> =
  /* @__PURE__ */ Object.assign(
    /* @__PURE__ */ Object.assign({ from: 1, to: 1 } as const, SPRING_OPTIONS),
    LOOP_OPTIONS,
    PLAYBACK_OPTIONS,
    INTERPOLATE_OPTIONS,
  );

export const TIMELINE_OPTIONS: OptionNames<TimelineOptions> =
  /* @__PURE__ */ Object.assign(
    { defaults: 1 } as const,
    LOOP_OPTIONS,
    PLAYBACK_OPTIONS,
  );

export const BUFFER_OPTIONS: OptionNames<TweenBufferOptions<never>> =
  /* @__PURE__ */ Object.assign(
    { from: 1, stride: 1, duration: 1, ease: 1, eases: 1 } as const,
    LOOP_OPTIONS,
    PLAYBACK_OPTIONS,
  );

/** Checks the options of a tween, or defaults for tweens, with their overrides. */
export function checkTween(
  { check }: Values,
  call: string,
  options: unknown,
  known: OptionNames = TWEEN_OPTIONS,
): void {
  check(call, options, known);
  const overrides = (options as TweenSettings | undefined)?.overrides;
  for (const key in overrides) check(call, overrides[key], PROP_OPTIONS);
}

/** The same for a value, which may have its physics beside its other options. */
export function checkAnimation(
  values: Values,
  call: string,
  options: unknown,
): void {
  checkTween(values, call, options, ANIMATE_OPTIONS);
}
