import { startPacked } from "./_build/packed_start.ts";
import { bindToTarget } from "./_track/ownership.ts";
import { givesStart } from "./_track/recipe.ts";
import type { Player } from "./_play/player.ts";
import { easedAt, located } from "./_time/timing.ts";
import type { Track } from "./_track/track.ts";
import { createTween, forEachTrack } from "./_build/tween.ts";
import type {
  NumberProps,
  Props,
  TargetOf,
  TweenOptions,
  TweenSettings,
} from "./tween_types.ts";
import type { Playback } from "./types.ts";

/**
 * Animates properties of a target, or of each target in an array, in place. It
 * takes over the properties that it names from any other tween.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { tween } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const box = { position: { x: 0 }, width: "10px" };
 * tween(box, { position: { x: 100 }, width: "+=20" }, { duration: 200, scheduler });
 * scheduler.tick(100);
 * assertEquals(box, { position: { x: 50 }, width: "20px" });
 * ```
 */
export function tween<Value extends object>(
  target: Value,
  props: NoInfer<Props<TargetOf<Value>>>,
  options?: NoInfer<TweenOptions<TargetOf<Value>, Value>>,
): Playback<Value>;
/** The same, for a target such as `this`. */
export function tween<Key extends string, Value extends Record<Key, number>>(
  target: Value,
  props: NumberProps<Key>,
  options?: NoInfer<TweenOptions<Record<Key, number>, Value>>,
): Playback<Value>;
export function tween(
  target: object,
  props: object,
  options: object = {},
): Playback {
  const bare = startPacked(target, props, options);
  if (bare) return bare as Playback;
  const player = createTween(target, props, options as TweenSettings);
  forEachTrack(player, bindToTarget);
  player.launch(options);
  if (player.status === "idle") defer(player);
  else player.content.cruise?.(player);
  return player as Playback;
}

/** Shows the given start values now, and reads the others when it is played. */
function defer(player: Player): void {
  const unread: Track[] = [];
  forEachTrack(player, (track, clip) => {
    if (!givesStart(track.recipe)) unread.push(track);
    else {
      const eased = easedAt(clip, clip.at);
      track.write(located.progress, eased);
    }
  });
  const stop = player.on("prepare", () => {
    unread.forEach(bindToTarget);
    stop();
  });
}
