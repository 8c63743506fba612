import { defaultScheduler } from "@lissom/scheduler";
import { driverOf } from "../_play/driver.ts";
import type { Player } from "../_play/player.ts";
import { locateEased } from "../_time/timing.ts";
import { givesStart } from "../_track/recipe.ts";
import { bindToTarget } from "../_track/start.ts";
import { forEachTrack } from "../_track/track.ts";
import type { Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import { createTween } from "./create_tween.ts";
import { checkTween } from "../_value/options.ts";
import { startPacked } from "./packed_start.ts";
import { checkSeconds } from "./seconds.ts";

/** What `tween` does, for any entry's values. A scope has `checked` the options. */
export function startTween(
  values: Values,
  targets: unknown,
  props: object,
  options: TweenSettings,
  checked?: boolean,
): Player {
  const packed = startPacked(values, targets, props, options);
  if (packed) return checkSeconds("tween", packed, options);
  if (!checked) checkTween(values, "tween", options);
  const { host } = driverOf(options?.scheduler ?? defaultScheduler());
  const player = createTween(values, { targets, props, options }, host);
  forEachTrack(player, bindToTarget);
  checkSeconds("tween", player, options).launch(options);
  if (player.status === "idle") awaitPlay(player);
  // A host looks inside what has begun, which would unpack it again.
  else if (!host) player.content.pack?.(player);
  return player;
}

/** Writes the start values that an idle tween was given. */
export function showGivenStarts(player: Player): void {
  forEachTrack(player, (track, clip) => {
    if (!givesStart(track.recipe)) return;
    const { progress, eased } = locateEased(clip, clip.at);
    track.write(progress, eased);
  });
}

/** Shows the given start values now, and reads the others when it is played. */
function awaitPlay(player: Player): void {
  showGivenStarts(player);
  const stop = player.listen("prepare", () => {
    forEachTrack(player, (track) => {
      if (!givesStart(track.recipe)) bindToTarget(track);
    });
    stop();
  });
}
