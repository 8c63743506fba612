/**
 * When a playback starts scripted, and goes to Web Animations only later. Making
 * one costs as much as many scripted frames, which a crowd would pay before its
 * first paint, and a follower of the pointer in every frame.
 *
 * Justified by the scenes `reveal` and `redirect` of `npm run bench:page`.
 */
import { defaultScheduler } from "@lissom/scheduler";
import type { PagePlan } from "../_compile/plan.ts";
import { isBrowser } from "../_css/inline.ts";

/** More playbacks than this in one flush, or channels in one playback, are a crowd. */
const FEW = 16;
/** A channel that gets new ends within this many ms is likely to get more. */
const RESTLESS = 50;

/**
 * Hears that a playback has begun or has new ends, as one of `company` that
 * changed together. If it is to wait, `ready` is called in each frame once it has
 * waited enough, and the result stops that.
 */
export function waitIfCostly(
  { channels }: PagePlan,
  company: number,
  ready: () => void,
): (() => void) | undefined {
  if (!channels.size || !isBrowser()) return;
  const scheduler = defaultScheduler();
  const now = scheduler.now();
  let until = 0;
  for (const channel of channels.keys()) {
    if (now - channel.aimedAt < RESTLESS) until = now + RESTLESS;
    channel.aimedAt = now;
  }
  if (!until && Math.max(company, channels.size) <= FEW) return;
  let frames = 0;
  return scheduler.onFrame((time) => {
    if (++frames > 1 && time >= until) ready();
  });
}
