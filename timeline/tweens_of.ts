import { evict, tableOf } from "./_track/ownership.ts";
import { checkObject } from "./_build/value_player.ts";
import { chainOf } from "./_track/track.ts";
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
  checkObject("target", target);
  const owners = [...tableOf(target)?.values() ?? []];
  return [
    ...new Set(owners.map(({ clip }) => clip.root)),
  ] as unknown as Playback[];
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
  checkObject("target", target);
  const owners = [...tableOf(target)?.values() ?? []];
  const losers = [...new Set(owners.map(({ clip }) => clip))].flatMap((clip) =>
    chainOf(clip.content)
      .filter((track) => clip.value === target || track.target === target)
      .map((track) => ({ clip, track }))
  );
  evict(losers, "cancelled");
}
