import type { Scope } from "@lissom/timeline";

/**
 * A place in the scroll. `"top 80%"` is where the target's top meets the point
 * 80% down the view, and `"top top+=64"` shifts a side. As an end, `"+=500"` and
 * `"+=150%"` count from the start, in px or in views. A number is a scroll offset.
 * A function is asked again whenever the layout changes.
 */
export type ScrollEdge =
  | string
  | number
  | ((target: Element) => string | number);

/** The options that all scroll scenes share. */
export interface ScrollOptions {
  /** What scrolls. By default, the nearest ancestor that can, or else the page. */
  container?: Element | string | undefined;
  /** The direction of the scroll, `"y"` by default. */
  axis?: "x" | "y" | undefined;
  /** Where the scene starts. */
  start?: ScrollEdge | undefined;
  /** A scope that selectors look in, and whose `revert()` ends the scene. */
  scope?: Pick<Scope, "add"> | undefined;
}
