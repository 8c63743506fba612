import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { reducesMotion } from "@lissom/timeline/host";
import { holdWrites } from "../_frame/queue.ts";
import { linkOf } from "./_link.ts";
import { syncOf } from "../_native/native_sync.ts";
import type { Source } from "../_native/animations.ts";
import { watchScroll } from "./_watch.ts";
import { passageOf, progressOf, scrollerOf, travelOf } from "./_geometry.ts";

/** Options of {@linkcode linkScroll}. */
export interface ScrollLinkOptions {
  /** What scrolls. By default the page, or what `target` scrolls in. */
  container?: Element | string | undefined;
  /** An element whose passage through the view is followed, in place of the whole scroll. */
  target?: Element | string | undefined;
  /**
   * The part of that passage, as CSS names it: while any of the target shows
   * (`"cover"`, the default), while all of it does, as it enters, or as it leaves.
   */
  range?: "cover" | "contain" | "entry" | "exit" | undefined;
  /** The direction of the scroll, `"y"` by default. */
  axis?: "x" | "y" | undefined;
}

type TimelineClass = new (options: object) => AnimationTimeline;

/**
 * Pauses a playback and has scrolling move its playhead. Returns the function
 * that ends the link, as cancelling the playback or its scope also does.
 *
 * @example
 * ```ts no-eval
 * import { linkScroll, tween } from "@lissom/dom";
 *
 * linkScroll(tween("#progress", { scaleX: [0, 1] }));
 * linkScroll(tween("#photo", { opacity: [0, 1] }), {
 *   target: "#photo",
 *   range: "entry",
 * });
 * ```
 */
export function linkScroll(
  playback: Playback,
  options: ScrollLinkOptions = {},
): () => void {
  const action = "link scroll";
  const { run, find, hold } = linkOf(action, playback);
  checkObject(action, "options", options);
  const { axis = "y", range = "cover" } = options;
  if (!/^[xy]$/.test(axis)) {
    invalid(action, "axis", '"x" or "y"', axis, RangeError);
  }
  if (!/^(cover|contain|entry|exit)$/.test(range)) {
    const requirement = '"cover", "contain", "entry" or "exit"';
    invalid(action, "range", requirement, range, RangeError);
  }
  if (run.extent === Infinity) {
    invalid(action, "the playback's pass", "finite", Infinity);
  }
  if (!globalThis.document) {
    playback.pause();
    return () => {};
  }
  const subject = options.target === undefined
    ? undefined
    : find("target", options.target);
  const nearest = subject ? scrollerOf(subject) : document.scrollingElement!;
  const container = options.container === undefined
    ? nearest
    : find("container", options.container);

  const sync = syncOf(run);
  const Timeline = (globalThis as unknown as Record<string, TimelineClass>)[
    subject ? "ViewTimeline" : "ScrollTimeline"
  ];
  const serves = Timeline && playback.duration < Infinity &&
    (!subject || container === nearest);
  const source: Source | undefined = !serves ? undefined : subject
    ? {
      timeline: new Timeline({ subject, axis, inset: "0px" }),
      range: { rangeStart: `${range} 0%`, rangeEnd: `${range} 100%` },
    }
    : { timeline: new Timeline({ source: container, axis }) };
  const follow = (source?: Source): void => {
    if (!sync || sync.source === source) return;
    sync.source = source;
    sync.invalidate();
  };

  let last: number | undefined;
  const measure = (): () => void => {
    const travel = travelOf(container, axis);
    const reduced = reducesMotion(sync?.settings.reducedMotion);
    const time = run.extent * (reduced ? 1 : progressOf(
      container,
      axis,
      subject ? passageOf(subject, container, axis, range) : [0, travel],
    ));
    return () => {
      // With nothing to scroll, a native timeline shows nothing at all.
      follow(travel > 0 && !reduced ? source : undefined);
      if (time !== last) playback.seek(last = time);
    };
  };

  // Only a live run is shown natively, and only a live run can be cancelled.
  holdWrites(() => run.hold());
  const unwatch = watchScroll(container, subject, measure);
  return hold(() => {
    unwatch();
    follow();
  });
}
