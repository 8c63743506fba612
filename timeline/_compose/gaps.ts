import type { Clip } from "../_clip/clip.ts";
import type { Interval } from "../_clip/content.ts";
import { MARGIN } from "../_clip/events.ts";
import { stillsOf } from "../_clip/stills.ts";
import { endOf } from "./sequence.ts";

/** A child with more waits than this counts as moving from the last of them on. */
const MOST_STILLS = 1000;

/** The stretches of its parent's pass in which a child moves. */
function motionsOf(child: Clip): Interval[] {
  const { position } = child.link!;
  const motions: Interval[] = [];
  let start = position;
  for (const [low, high] of stillsOf(child, 0, 1)) {
    motions.push([start, position + low / child.rate]);
    start = position + high / child.rate;
    if (motions.length > MOST_STILLS) break;
  }
  motions.push([start, endOf(child)]);
  return motions;
}

/** The stretches of a pass in which none of its children moves. */
export function gapsBetween(
  children: readonly Clip[],
  passDuration: number,
): Interval[] {
  const motions = children.flatMap(motionsOf).sort((a, b) => a[0] - b[0]);
  motions.push([passDuration, passDuration]);
  const gaps: Interval[] = [];
  let reached = 0;
  for (const [start, end] of motions) {
    if (start > reached + MARGIN) gaps.push([reached, start]);
    reached = Math.max(reached, end);
  }
  return gaps;
}
