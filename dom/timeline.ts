import type {
  CheckedPosition,
  Timeline,
  TimelineOptions,
} from "@lissom/timeline";
import { createTimeline } from "./_build/create.ts";
import type {
  ClearOptions,
  NativeOptions,
  OptionsFor,
  PropsFor,
  Targets,
} from "./types.ts";

/** The calls of a timeline that also take selectors and elements. */
export interface ElementSteps {
  /** Adds what `tween` would play. */
  to<Given extends Targets, P extends string>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
    options?: NoInfer<OptionsFor<Given>>,
    position?: CheckedPosition<P>,
  ): this;
  /** The same, with no options. */
  to<Given extends Targets, P extends string>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
    position: CheckedPosition<P>,
  ): this;
  /** Gives properties new values, of any kind, at an instant. */
  set<Given extends Targets, P extends string>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
    position?: CheckedPosition<P>,
  ): this;
}

/** A timeline whose targets may be selectors and elements. */
export type ElementTimeline = ElementSteps & Timeline;

/**
 * Makes an empty timeline for elements and other objects, which waits for
 * `play()`.
 *
 * @example
 * ```ts no-eval
 * import { timeline } from "@lissom/dom";
 *
 * const counter = { value: 0 };
 * timeline({ defaults: { duration: 400, ease: "cubicOut" } })
 *   .to("h1", { opacity: 1 }, { from: { opacity: 0 } })
 *   .to(".bar", { width: "80%" }, {}, "<+50%")
 *   .to(counter, { value: 80 }, {}, "<")
 *   .play();
 * ```
 */
export function timeline(
  options: TimelineOptions & NativeOptions & ClearOptions = {},
): ElementTimeline {
  return createTimeline(options as never, {}) as never;
}
