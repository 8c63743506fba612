/** The names of the options of followers and layers. */
import {
  checkOptions,
  type ForeignNames,
  type OptionNames,
} from "@lissom/scheduler/internal";
import {
  FOREIGN_SPRING_OPTIONS,
  SPRING_OPTIONS,
} from "@lissom/spring/internal";
import type { LayerMotion } from "./layer_types.ts";
import type { BranchMotion, Motion } from "./motion_types.ts";

export const MOTION: OptionNames<Motion & { round?: unknown }> = {
  delay: 1,
  duration: 1,
  ease: 1,
  eases: 1,
  spring: SPRING_OPTIONS,
  reducedMotion: 1,
  space: 1,
  hue: 1,
  round: 1,
};

/** What a layer's motion passes to the engine. */
export const LOOPING_MOTION: OptionNames<Omit<LayerMotion, "blend">> =
  /* @__PURE__ */ Object.assign(
    { repeat: 1, repeatDelay: 1, yoyo: 1 } as const,
    MOTION,
  );

export const LAYER_MOTION: OptionNames<LayerMotion> = /* @__PURE__ */ Object
  .assign({ blend: 1 } as const, LOOPING_MOTION);

export const BRANCH_MOTION: OptionNames<BranchMotion<unknown>> =
  /* @__PURE__ */ Object.assign({ mix: 1, overrides: 1 } as const, MOTION);

const FOREIGN: ForeignNames = /* @__PURE__ */ Object.assign(
  {},
  FOREIGN_SPRING_OPTIONS,
  {
    tension: "spring: { stiffness }",
    friction: "spring: { damping }",
    type: "spring",
    config: "spring",
    interpolate: "mix",
    immediate: "false in place of the motion",
    instant: "false in place of the motion",
    loop: "repeat, on a layer",
    iterations: "repeat, on a layer",
    alternate: "yoyo, on a layer",
    autoreverse: "yoyo, on a layer",
    initial: "enter, in followSet",
    leave: "exit, in followSet",
  },
);

/** Warns of unknown options. Those in `overrides`, at any depth, must be among `within`. */
export function checkMotion(
  call: string,
  options: unknown,
  names: OptionNames = MOTION,
  within?: OptionNames,
): void {
  checkOptions(call, options, names, FOREIGN);
  const { overrides } = (options || {}) as { overrides?: object };
  if (!within || !names.overrides) return;
  for (const own of Object.values(overrides ?? {})) {
    checkMotion(call, own, within, within);
  }
}
