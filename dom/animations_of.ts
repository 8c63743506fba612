import type { Playback } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { flush } from "./_frame/queue.ts";
import { syncOf } from "./_native/native_sync.ts";

/**
 * The native animations that show a playback just now: none for what runs on the
 * scheduler, or once it has ended. They follow the playback, so control that.
 *
 * @example
 * ```ts no-eval
 * import { animationsOf, tween } from "@lissom/dom";
 *
 * const [fade] = animationsOf(tween(".toast", { opacity: 0 }));
 * console.log(fade?.effect?.getComputedTiming());
 * ```
 */
export function animationsOf(playback: Playback): Animation[] {
  const { root } = runOf("list animations", playback);
  const sync = syncOf(root);
  // Only a flush tells whether it waits to go native.
  flush();
  sync?.cost.hurry();
  flush();
  return sync?.animations ?? [];
}
