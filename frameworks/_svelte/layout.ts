import { type RunningLayout, startLayout } from "../_core/layout.ts";
import type { LayoutSettings } from "../_core/types.ts";
import { type Attachment, carryOver, type Detached } from "./attachment.ts";

const detached: Detached<RunningLayout> = new WeakMap();

/**
 * An attachment whose element's children move to their new places, enter when they
 * are added, and stay for an exit when they are removed.
 *
 * @example
 * ```ts no-eval
 * import { layout } from "@lissom/frameworks/svelte";
 *
 * // In the markup: <ul {@attach list}>, around a keyed {#each}
 * const list = layout({ exit: { opacity: 0, x: 40 } });
 * ```
 */
export function layout(options: LayoutSettings = {}): Attachment {
  return (element) => {
    // Reading them here has Svelte track them, if they are state.
    const settings = { ...options };
    return carryOver(
      detached,
      element,
      (scheduler) => startLayout(element, settings, scheduler),
      (running) => running.update(settings),
    );
  };
}
