/** What the text cases have in common. */
import { splitText, tween } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { amount, stage } from "../_dom_kit.ts";

export const FONT = `body { font: 20px/30px "Noto Sans" }`;

/** A page with one paragraph, `#a`. */
export const paragraph = (html: string, style = "") =>
  stage(`<p id="a" style="margin:0;${style}">${html}</p>`, FONT).a;

/** In this font, ten characters fill a line. */
export const TEN = "font-family:'DejaVu Sans Mono';width:10.5ch";
export const SIX_WORDS = "aaaa bbbb cccc dddd eeee gggg";

/** Splits into lines that fade in over a second, on a clock of its own. */
export function fadeLines(element: Element, options = {}) {
  const scheduler = createTestScheduler();
  const playbacks = [];
  const split = splitText(element, {
    by: "lines",
    animate({ lines }) {
      const from = { opacity: 0 };
      const timing = { from, duration: 1000, scheduler, ...options };
      playbacks.push(tween(lines, {}, timing));
      return playbacks.at(-1);
    },
  });
  const opacities = () => split.lines.map((line) => amount(line, "opacity"));
  return { split, scheduler, playbacks, opacities };
}

/** The text that a piece draws. A slice of a ligature draws all of that. */
export const drawn = (piece: Element) =>
  [piece, ...piece.querySelectorAll("*")]
    .map((element) => element.getAttribute("data-lissom") ?? "").join("");

/** What the letters of an element that are not hidden draw, in page order. */
export const showing = (element: Element) =>
  [...element.querySelectorAll("lissom-char")]
    .filter((piece) => getComputedStyle(piece).visibility === "visible")
    .map(drawn).join("");

export const isSplit = (element: Element) =>
  element.querySelector("lissom-text") !== null;

/** Counts the observers that are watching something, while an action runs. */
export async function withObserverCount(
  action: (count: () => number) => unknown,
) {
  const active = new Set();
  const originals = { ResizeObserver, MutationObserver };
  for (const [name, Observer] of Object.entries(originals)) {
    globalThis[name] = class extends Observer {
      observe(...args) {
        active.add(this);
        super.observe(...args);
      }
      disconnect() {
        active.delete(this);
        super.disconnect();
      }
    };
  }
  try {
    await action(() => active.size);
  } finally {
    Object.assign(globalThis, originals);
  }
}

/** The messages that an action warns of. */
export function warningsIn(action: () => unknown) {
  const { warn } = console;
  const messages: string[] = [];
  console.warn = (message) => messages.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return messages;
}
