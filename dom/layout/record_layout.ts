import { withDefaults } from "@lissom/timeline/host";
import { animateChange } from "./_change.ts";
import { Follower, ignoreTransforms } from "./_follow.ts";
import { withoutLeavers } from "./_leaver.ts";
import { checkLayoutOptions } from "./_options.ts";
import { record } from "./_record.ts";
import type { LayoutOptions, LayoutRecord, LayoutTargets } from "./types.ts";

/**
 * Notes where the items are, for a change that comes later or that a framework
 * makes. Call `animate()` right after the change, before the page is painted.
 *
 * @example
 * ```ts no-eval
 * import { recordLayout } from "@lissom/dom";
 *
 * declare function render(): Promise<void>;
 *
 * const layout = recordLayout("ul > li");
 * await render();
 * layout.animate({ duration: 400 });
 * ```
 */
export function recordLayout(
  targets: LayoutTargets,
  options: LayoutOptions = {},
): LayoutRecord {
  checkLayoutOptions("recordLayout", options);
  let recording = record(targets, options);
  const follower = new Follower(recording);
  follower.start();
  // It stands still for as long as a task runs.
  const pageTime = (): unknown => globalThis.document?.timeline?.currentTime;
  const recordedAt = pageTime();
  recording.correct = (after) => {
    if (pageTime() !== recordedAt) ignoreTransforms(recording.boxes, after);
  };
  const end = (): void => {
    follower.stop();
    withdraw?.();
    recording = { targets: [], boxes: new Map() };
  };
  const withdraw = options.scope?.add(end);
  return {
    animate(more = {}) {
      checkLayoutOptions("recordLayout", more);
      try {
        return withoutLeavers((putBack) =>
          animateChange(recording, withDefaults(more, options), putBack)
        );
      } finally {
        end();
      }
    },
  };
}
