import type { SpringOptions } from "./types.ts";

/** The names in {@linkcode springPresets}. */
export type SpringPresetName =
  | "gentle"
  | "wobbly"
  | "bouncy"
  | "stiff"
  | "snappy"
  | "slow"
  | "molasses";

/**
 * Springs by character, to spread into any spring's options.
 *
 * ```ts
 * import { createSpring, springPresets } from "@lissom/spring";
 * import { assert } from "@std/assert";
 *
 * const spring = createSpring({ from: 0, to: 100, ...springPresets.wobbly });
 * assert(spring.position(260) > 120);
 * ```
 */
export const springPresets: Readonly<
  Record<
    SpringPresetName,
    Readonly<Pick<SpringOptions, "stiffness" | "damping">>
  >
> = {
  gentle: { stiffness: 120, damping: 14 },
  wobbly: { stiffness: 180, damping: 12 },
  bouncy: { stiffness: 400, damping: 10 },
  stiff: { stiffness: 210, damping: 20 },
  snappy: { stiffness: 500, damping: 38 },
  slow: { stiffness: 280, damping: 60 },
  molasses: { stiffness: 280, damping: 120 },
};
