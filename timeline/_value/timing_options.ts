/** The names of the options that every animation has. */
import type { OptionNames } from "@lissom/scheduler/internal";
import type { LoopOptions, PaceOptions, PlaybackOptions } from "../types.ts";

export const LOOP_OPTIONS: OptionNames<LoopOptions> = {
  delay: 1,
  repeat: 1,
  repeatDelay: 1,
  yoyo: 1,
  reversed: 1,
};

export const RETIME_OPTIONS: OptionNames<LoopOptions & PaceOptions> =
  /* @__PURE__ */ Object.assign(
    { duration: 1, ease: 1, yoyoEase: 1, eases: 1 } as const,
    LOOP_OPTIONS,
  );

export const PLAYBACK_OPTIONS: OptionNames<PlaybackOptions> = {
  speed: 1,
  autoplay: 1,
  scheduler: 1,
  signal: 1,
  reducedMotion: 1,
  onStart: 1,
  onUpdate: 1,
  onRepeat: 1,
  onComplete: 1,
  onCancel: 1,
};
