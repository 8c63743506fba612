import type { ForeignNames, OptionNames } from "@lissom/scheduler/internal";
import type { InterpolateOptions, KeyframesOptions } from "./types.ts";

export const INTERPOLATE_OPTIONS: OptionNames<InterpolateOptions> = {
  space: 1,
  hue: 1,
  round: 1,
  mix: 1,
};

export const KEYFRAMES_OPTIONS: OptionNames<KeyframesOptions> =
  /* @__PURE__ */ Object.assign({ eases: 1 as const }, INTERPOLATE_OPTIONS);

const IN_A_FRAME = "keyframes of the form { value, offset, ease }";

export const FOREIGN_OPTIONS: ForeignNames = {
  clamp: "a t from 0 to 1",
  colorSpace: "space",
  decimal: "round",
  ease: IN_A_FRAME,
  easing: IN_A_FRAME,
  interpolation: "mix",
  mixer: "mix",
  offset: IN_A_FRAME,
  times: IN_A_FRAME,
};
