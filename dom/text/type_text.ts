import { invalid } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { playEffect } from "./_effect.ts";
import type { Letter } from "./_letters.ts";
import { buildPieces } from "./_pieces.ts";
import type { Painter } from "./_screen.ts";
import { make } from "./_tree.ts";
import type { TextEffectOptions, TextTargets } from "./types.ts";

/** Options of {@linkcode typeText}. */
export interface TypeTextOptions extends TextEffectOptions {
  /** A bar after the last letter typed, or some text in place of the bar. */
  caret?: boolean | string | undefined;
}

const MS_PER_KEY = 50;

function makeCaret(text: string | true): HTMLElement {
  const caret = make("caret");
  if (text === true) {
    caret.style.cssText =
      "width:max(1px,.06em);scale:1 .8;background:currentcolor";
  } else caret.dataset.lissom = text;
  return caret;
}

/** Puts the caret just after a letter, or just before it. */
function moveCaret(caret: HTMLElement, letter: Letter, isAfter: boolean): void {
  const { run: { layer, origin, fill }, rtl, left, right, top, bottom } =
    letter;
  if (caret.parentNode !== layer) layer.append(caret);
  Object.assign(caret.style, {
    left: `${(isAfter === rtl ? left : right) - origin.left}px`,
    top: `${top - origin.top}px`,
    height: `${bottom - top}px`,
    lineHeight: `${bottom - top}px`,
    translate: rtl ? "-100%" : "",
    // Over a background that is clipped to it, the text's colour is transparent.
    color: fill ? "CanvasText" : "",
    webkitTextFillColor: fill ? "currentcolor" : "",
  });
}

function typist(caretText: boolean | string, repeats: boolean): Painter {
  return (letters) => {
    const { chars } = buildPieces(letters, ["chars"], undefined);
    const caret = caretText ? makeCaret(caretText) : undefined;
    // After each key: how many letters show, and whether it was the space bar.
    const keys = [{ count: 0, isSpace: true }];
    letters.forEach((letter, index) => {
      keys.push({ count: index + 1, isSpace: false });
      if (/\s/.test(letter.after) && letters[index + 1]) {
        keys.push({ count: index + 1, isSpace: true });
      }
    });
    let shown = letters.length;
    return (t) => {
      const last = keys.length - 1;
      // The small share keeps a key that is due from being rounded away.
      const index = Math.max(0, Math.min(last, Math.floor(t * last + 1e-9)));
      const { count, isSpace } = keys[index]!;
      while (shown < count) chars[shown++]!.style.visibility = "";
      while (shown > count) chars[--shown]!.style.visibility = "hidden";
      const letter = letters[isSpace ? count : count - 1];
      if (caret && letter && (t > 0 || repeats)) {
        moveCaret(caret, letter, !isSpace);
      } else caret?.remove();
    };
  };
}

/**
 * Types out an element's text, or a new one. The whole text is laid out first,
 * so no letter moves. It takes 50 ms a key unless it is given a `duration`.
 *
 * @example
 * ```ts no-eval
 * import { typeText } from "@lissom/dom";
 *
 * await typeText("#status", { text: "All systems go.", caret: true });
 * ```
 */
export function typeText(
  targets: TextTargets,
  options: TypeTextOptions = {},
): Playback {
  const { caret = false, repeat } = options;
  if (typeof caret !== "boolean" && typeof caret !== "string") {
    invalid("type text", "caret", "true, false or a string", caret, TypeError);
  }
  // A caret waits at either end of a loop, so the pieces stay too.
  const waits = Boolean(caret && repeat);
  return playEffect(targets, options, {
    call: "typeText",
    action: "type text",
    names: { caret: 1 },
    foreign: { cursor: "caret", value: "text", loop: "repeat" },
    startsAtOnce: true,
    durationOf(text) {
      const keys = new Intl.Segmenter().segment(
        text.trim().replace(/\s+/g, " "),
      );
      return [...keys].length * MS_PER_KEY;
    },
    painterOf: () => typist(caret, waits),
    viewAt: (t) => t < 1 || waits ? "pieces" : "new text",
  });
}
