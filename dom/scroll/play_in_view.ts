import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { holdWrites } from "../_frame/queue.ts";
import { linkOf } from "./_link.ts";

/** Options of {@linkcode playInView}. */
export interface InViewOptions {
  /** The share of the target that must show, from 0 (any, the default) to 1. */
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
}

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
  const { run, find, hold } = linkOf(action, playback);
  checkObject(action, "options", options);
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

  const element = find("target", target);
  let inside = false;
  const observer = new IntersectionObserver((entries) => {
    const { isIntersecting, intersectionRatio } = entries.at(-1)!;
    if (inside === (inside = isIntersecting && intersectionRatio >= amount)) {
      return;
    }
    if (inside) {
      playback.direction = 1;
      if (run.live || leave !== "pause") holdWrites(() => playback.play());
      if (!leave) stop();
    } else if (leave === "reverse") playback.reverse();
    else if (leave === "reset") rewind();
    else playback.pause();
  }, {
    root: container === undefined ? null : find("container", container),
    rootMargin: margin.replace(/(?<!\S)0(?!\S)/g, "0px"),
    threshold: amount,
  });
  rewind();
  observer.observe(element);
  const stop = hold(() => observer.disconnect());
  return stop;
}
