import { checkFunction, warn } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { animateChange } from "./_change.ts";
import { layers } from "./_layer.ts";
import { withoutLeavers } from "./_leaver.ts";
import { ACTION, checkLayoutOptions } from "./_options.ts";
import { presences } from "./_presence.ts";
import { record } from "./_record.ts";
import type { LayoutOptions, LayoutTargets } from "./types.ts";

/**
 * Runs `change` at once, and animates the items from where they were to where it
 * leaves them. New items enter, and those that it removes or hides leave.
 *
 * @example
 * ```ts no-eval
 * import { animateLayout } from "@lissom/dom";
 *
 * const list = document.querySelector("ul")!;
 * await animateLayout("ul > li", () => list.append(list.firstElementChild!));
 * ```
 */
export function animateLayout(
  targets: LayoutTargets,
  change: () => unknown,
  options: LayoutOptions = {},
): Playback {
  checkFunction(ACTION, "change", change);
  checkLayoutOptions("animateLayout", options);
  const recording = record(targets, options);
  return withoutLeavers((putBack) => {
    try {
      if (change() instanceof Promise) {
        warn("animateLayout", "change is not awaited; use recordLayout");
      }
    } catch (error) {
      for (const element of recording.boxes.keys()) {
        for (const table of [layers, presences]) {
          const run = table.get(element)?.run;
          if (run?.live) run.root.playback.cancel();
        }
      }
      throw error;
    }
    return animateChange(recording, options, putBack);
  });
}
