import type { Mixer } from "@lissom/interpolate";
import { interpolatorAt } from "@lissom/interpolate/internal";
import type { Scheduler } from "@lissom/scheduler";
import { type Playback, tween } from "@lissom/timeline";
import { velocityOf } from "@lissom/timeline/host";
import type { BranchMotion } from "../motion_types.ts";

/** What a tween moves. */
interface Leaf {
  value: unknown;
  readonly mix: Mixer<unknown> | undefined;
}

/** The tween of one leaf. When it is played, it takes over the leaf's velocity. */
export type LeafTween = Playback;

let isMeasuring = false;

/** Rounds a number, except while its velocity is measured: steps have no slope. */
function roundingMixer(round: boolean | number): Mixer<unknown> {
  return (from, to) => {
    const exact = interpolatorAt("", from, to);
    const rounded = interpolatorAt("", from, to, { round });
    return (t) => isMeasuring ? exact(t) : rounded(t);
  };
}

/** Refuses a bad motion, and changes nothing until the tween is played. */
export function createLeafTween(
  leaf: Leaf,
  to: unknown,
  motion: BranchMotion<unknown>,
  scheduler: Scheduler,
): LeafTween {
  const { round = false } = motion;
  const isRounded = round !== false && typeof leaf.value === "number";
  return tween(leaf, { value: to }, {
    mix: leaf.mix ?? (isRounded ? roundingMixer(round) : undefined),
    scheduler,
    autoplay: false,
    ...motion as object,
  });
}

/** Units a second at the last frame. It is 0 for anything but a number. */
export function leafVelocity(leaf: Leaf): number {
  if (typeof leaf.value !== "number") return 0;
  isMeasuring = true;
  try {
    return velocityOf(leaf, "value", true)[0] ?? 0;
  } finally {
    isMeasuring = false;
  }
}
