/** Where a tween's tracks start, given who else is moving their properties. */
import type { Runner } from "../_play/runner.ts";
import {
  destinationOf,
  holdsWritten,
  ownerOf,
  velocityNow,
} from "./ownership.ts";
import type { Track } from "./track.ts";

/** Whether a track was given only a start, and so ends at the property's own value. */
export function onlyStarts(track: Track | undefined): boolean {
  const recipe = track?.recipe;
  return !!recipe && recipe.to === undefined && !recipe.aimed;
}

/**
 * Starts a track from its property's value. If something is playing on that, it
 * starts from where that is due now, not from its last frame. Otherwise a target
 * that is redirected just before each frame would never get to move.
 */
export function bindToTarget(track: Track): void {
  const { target, key } = track;
  if (onlyStarts(track)) return track.bind(destinationOf(target, key));
  // Reading may bring a host's playback up to date, so it comes first.
  const current = target[key];
  const owner = ownerOf(target, key);
  const root = owner?.clip.root as Runner | undefined;
  if (root?.status !== "playing" || !holdsWritten(owner!, current)) {
    return track.bind(current);
  }
  // Its start is then not what the target holds, and has to be written.
  const { pace } = track.ensureRecipe();
  track.bind(
    owner!.property.valueAt(owner!.clip, root.timeNow),
    pace && velocityNow(owner!),
  );
}
