import type { Scheduler, Time } from "@lissom/scheduler";
import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
  warn,
} from "@lissom/scheduler/internal";
import type { SpringOptions, SpringPresetName } from "@lissom/spring";
import {
  readSpring,
  solveSpring,
  SPRING_OPTIONS,
} from "@lissom/spring/internal";
import type { Playback } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { scrollLinks } from "../_compile/scroll_link.ts";
import { isBrowser } from "../_css/inline.ts";
import { holdWrites } from "../_frame/queue.ts";
import { readEdges } from "./_edges.ts";
import { linkOf } from "./_link.ts";
import { startLinkScene } from "./_link_scene.ts";
import { checkAxis } from "./_passage.ts";
import { readSnap } from "./_snap.ts";
import type { ScrollEdge, ScrollOptions } from "./types.ts";

/** Options of {@linkcode linkScroll}. */
export interface ScrollLinkOptions extends ScrollOptions {
  /** An element whose passage through the view is followed, in place of the whole scroll. */
  target?: Element | string | undefined;
  /**
   * The part of that passage, as CSS names it: while any of the target shows
   * (`"cover"`, the default), while all of it does, as it enters, or as it leaves.
   */
  range?: "cover" | "contain" | "entry" | "exit" | undefined;
  /** Where it starts, in place of the start of `range`. With `pin`, `"top top"`. */
  start?: ScrollEdge | undefined;
  /** Where it ends, in place of the end of `range`. With `pin`, `"+=100%"`. */
  end?: ScrollEdge | undefined;
  /** Holds the target still from start to end, or else the element named here. */
  pin?: boolean | Element | string | undefined;
  /**
   * Has the playhead follow on a spring: `true`, a preset's name, a spring's
   * options, or the time that it takes to catch up.
   */
  smooth?: boolean | SpringPresetName | SpringOptions | Time | undefined;
  /**
   * Where scrolling comes to rest: shares from 0 to 1, the step between such
   * shares, or the labels of a timeline.
   */
  snap?: number | readonly number[] | "labels" | undefined;
  /** Draws the start and the end on the page, while you build it. */
  markers?: boolean | undefined;
}

const OPTIONS: OptionNames<ScrollLinkOptions> = {
  container: 1,
  axis: 1,
  target: 1,
  range: 1,
  start: 1,
  end: 1,
  pin: 1,
  smooth: SPRING_OPTIONS,
  snap: 1,
  markers: 1,
  scope: 1,
};

const FOREIGN: ForeignNames = {
  trigger: "target",
  scroller: "container",
  source: "container",
  horizontal: "axis",
  scrub: "smooth, or leave it out",
  sync: "smooth, or leave it out",
  offset: "start and end",
  enter: "start",
  leave: "end",
  debug: "markers",
  toggleActions: "playInView",
  onEnter: "watchScroll",
  onLeave: "watchScroll",
  onUpdate: "the playback's onUpdate",
};

function springOf(action: string, smooth: unknown): SpringOptions {
  const isTime = typeof smooth !== "object" && /^\s*[-\d.]/.test(`${smooth}`);
  const spring = isTime
    ? { duration: smooth as Time }
    : readSpring(smooth, action);
  if (typeof smooth === "number" && smooth > 0 && smooth < 10) {
    warn("linkScroll", 'smooth is in ms; use 500 or "0.5s"');
  }
  // This refuses a bad one now, and not at the first scroll.
  solveSpring({ ...spring, from: 0, to: 1 });
  return spring;
}

/** The schedulers that are kept from sleeping until this task's microtasks. */
const awake = new Set<Scheduler>();

/** Each of many links would wake a scheduler with its tween, and put it back to sleep. */
function keepAwake(scheduler: Scheduler): void {
  if (awake.has(scheduler)) return;
  awake.add(scheduler);
  const stop = scheduler.onFrame(() => {});
  Promise.resolve().then(() => {
    awake.delete(scheduler);
    stop();
  });
}

/**
 * Pauses a playback and has scrolling move its playhead. Returns the function
 * that ends the link, as cancelling the playback or its scope also does.
 *
 * @example
 * ```ts no-eval
 * import { linkScroll, tween } from "@lissom/dom";
 *
 * linkScroll(tween("#progress", { scaleX: [0, 1] }));
 * linkScroll(tween("#phone", { rotateY: [0, 180] }), {
 *   target: "#story",
 *   end: "+=150%",
 *   pin: true,
 * });
 * ```
 */
export function linkScroll(
  playback: Playback,
  options: ScrollLinkOptions = {},
): () => void {
  const call = "linkScroll";
  const action = "link scroll";
  const run = runOf(action, playback);
  checkObject(action, "options", options);
  checkOptions(call, options, OPTIONS, FOREIGN);
  const { range = "cover", pin, smooth, snap, markers } = options;
  const axis = checkAxis(action, options.axis);
  if (!/^(cover|contain|entry|exit)$/.test(range)) {
    const requirement = '"cover", "contain", "entry" or "exit"';
    invalid(action, "range", requirement, range, RangeError);
  }
  if (run.extent === Infinity) {
    invalid(action, "the playback's pass", "finite", Infinity);
  }
  const spring = smooth ? springOf(action, smooth) : undefined;
  const snaps = snap === undefined ? undefined : readSnap(action, snap, run);
  const edges = pin && !options.range
    ? [options.start ?? "top top", options.end ?? "+=100%"]
    : [options.start, options.end];

  const { find, stops, hold } = linkOf(action, run, options);
  const isPage = !!globalThis.document;
  const [container, given, pinned] = !isPage ? [] : [
    find("container", options.container),
    find("target", options.target),
    pin === true
      ? find("target", options.target ?? null)
      : find("pin", pin || undefined),
  ];
  const target = given ?? pinned;
  const subject = target ?? container ?? globalThis.document?.documentElement;
  const [start, end] = readEdges(action, edges, subject);
  const computed = (["start", "end"] as const)
    .find((name) => typeof options[name] === "function");
  scrollLinks.set(run, {
    axis,
    target: target ?? options.target,
    container: container ?? options.container,
    range,
    start,
    end,
    scripted: pin ? "pin" : smooth ? "smooth" : snap ? "snap" : computed,
  });
  stops.push(() => scrollLinks.delete(run));

  // Only a live run is shown natively, and only a live run can be cancelled.
  const isLaidOut = isPage && isBrowser();
  if (isLaidOut && playback.state === "playing") keepAwake(run.scheduler);
  if (isPage) holdWrites(() => run.hold());
  else playback.pause();
  if (isLaidOut) {
    const settings = { call, action, target, container, axis, edges, range };
    stops.push(
      ...startLinkScene(run, settings, { pinned, spring, snaps, markers }),
    );
  } else if (isPage) playback.seek(run.extent);
  return hold();
}
