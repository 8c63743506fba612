import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import type { Playback, Scope } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { isBrowser } from "../_css/inline.ts";
import { holdWrites } from "../_frame/queue.ts";
import { linkOf } from "./_link.ts";
import { measureSight, type Sight } from "./_sight.ts";
import { soon, update, watch } from "./_watch.ts";

/** Options of {@linkcode playInView}. */
export interface InViewOptions {
  /**
   * The share of the target that must show, from 0 (any, the default) to 1. One
   * that is too large for that counts once it fills the view.
   */
  amount?: number | undefined;
  /** Grows or shrinks the view, as in `"0px 0px -20%"`. */
  margin?: string | undefined;
  /** The element whose box is the view. By default, the viewport. */
  container?: Element | string | undefined;
  /**
   * What happens as the target leaves: the playback pauses, plays back, or goes
   * to its start. By default nothing, and it plays only once.
   */
  leave?: "pause" | "reverse" | "reset" | undefined;
  /** A scope that selectors look in, and whose `revert()` stops the watching. */
  scope?: Pick<Scope, "add"> | undefined;
}

const OPTIONS: OptionNames<InViewOptions> = {
  amount: 1,
  margin: 1,
  container: 1,
  leave: 1,
  scope: 1,
};

const FOREIGN: ForeignNames = {
  trigger: "the second argument",
  threshold: "amount",
  rootMargin: "margin",
  start: "margin, or watchScroll",
  root: "container",
  scroller: "container",
  once: "leave, or leave it out",
  toggleActions: "leave",
};

/**
 * Holds a playback at its start until an element comes into view. Returns the
 * function that stops watching, as cancelling the playback or its scope also does.
 *
 * @example
 * ```ts no-eval
 * import { playInView, tween } from "@lissom/dom";
 *
 * for (const card of document.querySelectorAll(".card")) {
 *   playInView(tween(card, { opacity: [0, 1], y: [24, 0] }), card, { amount: 0.5 });
 * }
 * ```
 */
export function playInView(
  playback: Playback,
  target: Element | string,
  options: InViewOptions = {},
): () => void {
  const action = "play in view";
  const run = runOf(action, playback);
  checkObject(action, "options", options);
  checkOptions("playInView", options, OPTIONS, FOREIGN);
  const { amount = 0, margin = "0px", container, leave } = options;
  if (!(Number.isFinite(amount) && amount >= 0 && amount <= 1)) {
    invalid(action, "amount", "from 0 to 1", amount);
  }
  if (!/^\s*(?:(?:0|[-+]?[\d.]+(?:px|%))(?:\s+|$)){1,4}$/i.test(margin)) {
    invalid(action, "margin", "one to four lengths in px or %", margin);
  }
  if (leave !== undefined && !/^(pause|reverse|reset)$/.test(leave)) {
    invalid(
      action,
      "leave",
      '"pause", "reverse" or "reset"',
      leave,
      RangeError,
    );
  }
  const rewind = (): unknown =>
    holdWrites(() => playback.restart().pause().seek(0));
  if (!globalThis.document) {
    rewind();
    return () => {};
  }

  const { find, stops, hold } = linkOf(action, run, options);
  const element = find("target", target ?? null)!;
  const root = find("container", container);
  rewind();
  if (!isBrowser()) {
    playback.play();
    return () => {};
  }

  let sight: Sight | undefined;
  let inside = false;
  function cross(): void {
    if (inside) {
      playback.direction = 1;
      if (run.live || leave !== "pause") holdWrites(() => playback.play());
      if (!leave) stop();
    } else if (leave === "reverse") playback.reverse();
    else if (leave === "reset") rewind();
    else playback.pause();
  }

  // It can also come into view with no scrolling, as on a slide of a carousel.
  const observer = new IntersectionObserver(() => soon(update), {
    root: root ?? null,
    rootMargin: margin.replace(/(?<!\S)0(?!\S)/g, "0px"),
    threshold: [amount, ...Array.from({ length: 11 }, (_, i) => i / 10)],
  });
  observer.observe(element);
  stops.push(
    () => observer.disconnect(),
    watch({
      boxes: () => [element],
      measure: () => sight = measureSight(element, run, root, margin),
      update(act) {
        if (inside === !!sight?.(amount)) return;
        inside = !inside;
        act(0, cross);
      },
    }),
  );
  const stop = hold();
  return stop;
}
