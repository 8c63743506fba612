import { timeline } from "./timeline.ts";
import type { PropsFor, Targets } from "./types.ts";

/**
 * Gives properties new values at once. Like a tween, it takes them over from
 * whatever is moving them.
 *
 * @example
 * ```ts no-eval
 * import { set } from "@lissom/dom";
 *
 * set(".card", { y: 24, opacity: 0 });
 * ```
 */
export function set<Given extends Targets>(
  targets: Given,
  props: NoInfer<PropsFor<Given>>,
): void {
  timeline({ native: false, reducedMotion: "never" })
    .set(targets, props)
    .finish();
}
