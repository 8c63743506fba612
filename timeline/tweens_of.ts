import { checkObject } from "@lissom/scheduler/internal";
import { evict, type Owner, tweenClipsOf } from "./_track/ownership.ts";
import type { Playback } from "./types.ts";

/**
 * Lists the playing and paused tweens that own a property of a target.
 *
 * @example
 * ```ts
 * import { tween, tweensOf } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const ball = { x: 0 };
 * using roll = tween(ball, { x: 100 });
 * assertEquals(tweensOf(ball).length, 1);
 * ```
 */
export function tweensOf(target: object): Playback[] {
  checkObject("list tweens", "target", target);
  const roots = tweenClipsOf(target).map(({ root }) => root);
  return [...new Set(roots)] as unknown as Playback[];
}

/**
 * Stops the tweening of a target. A tween of several targets goes on with the
 * others, and is cancelled if none is left.
 *
 * @example
 * ```ts
 * import { cancelTweens, tween } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const ball = { x: 0 };
 * const roll = tween(ball, { x: 100 });
 * cancelTweens(ball);
 * assertEquals(await roll, "cancelled");
 * ```
 */
export function cancelTweens(target: object): void {
  checkObject("cancel tweens", "target", target);
  const losers: Owner[] = [];
  for (const clip of tweenClipsOf(target)) {
    clip.content.forEachProperty!(clip, (property) => {
      const isOurs = clip.value === target || property.target === target;
      if (isOurs) losers.push({ clip, property });
    });
  }
  evict(losers, "cancelled");
}
