import {
  cancelTweens as cancelOnObject,
  type Playback,
  tweensOf as tweensOfObject,
} from "@lissom/timeline";
import { flush, holdWrites } from "./_frame/queue.ts";
import { resolveTargets } from "./_element/targets.ts";
import { subjectOf } from "./_element/view.ts";
import type { Targets } from "./types.ts";

/**
 * Lists the playing and paused tweens that own a property of any of the targets.
 *
 * @example
 * ```ts no-eval
 * import { tweensOf } from "@lissom/dom";
 *
 * for (const playback of tweensOf(".card")) playback.finish();
 * ```
 */
export function tweensOf(targets: Targets): Playback[] {
  const subjects = resolveTargets(targets).map(subjectOf);
  return [...new Set(subjects.flatMap(tweensOfObject))];
}

/**
 * Stops the tweening of the targets where it is. A tween that has other targets
 * too goes on with those.
 *
 * @example
 * ```ts no-eval
 * import { cancelTweens } from "@lissom/dom";
 *
 * cancelTweens(".card");
 * ```
 */
export function cancelTweens(targets: Targets): void {
  holdWrites(() =>
    resolveTargets(targets).map(subjectOf).forEach(cancelOnObject)
  );
  flush();
}
