import { checkAmount, invalid } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { playEffect } from "./_effect.ts";
import { buildPieces } from "./_pieces.ts";
import type { Painter } from "./_screen.ts";
import type { TextEffectOptions, TextTargets } from "./types.ts";

/** Options of {@linkcode scrambleText}. */
export interface ScrambleTextOptions extends TextEffectOptions {
  /**
   * The characters that stand in for letters. By default a capital gets
   * capitals, any other letter small letters, and a digit digits. The rest stay.
   */
  chars?: string | undefined;
  /** Chooses among the possible scrambles. 0 by default. */
  seed?: number | undefined;
  /** How many times a second the stand-ins change. 20 by default. */
  rate?: number | undefined;
}

/** Characters of a letter's kind, and narrow enough not to crowd its neighbours. */
function standInsFor(letter: string): ArrayLike<string> {
  if (!/[\p{L}\p{Nd}]/u.test(letter)) return [letter];
  if (/\p{Nd}/u.test(letter)) return "0123456789";
  if (/[fijlrt]/.test(letter)) return "fijlrt";
  if (/[IJ]/.test(letter)) return "IJL";
  return /\p{Lu}/u.test(letter) ? "ABCDEFHKLNPRSTUVXYZ" : "abcdeghknopqsuvxyz";
}

/** Mixes some numbers into 32 bits, each of which depends on them all. */
function hash(...numbers: number[]): number {
  let bits = 0;
  for (const number of numbers) {
    bits = Math.imul((bits ^ number) + 0x9e3779b9, 0x85ebca6b);
    bits = Math.imul(bits ^ bits >>> 15, 0xc2b2ae35);
    bits ^= bits >>> 13;
  }
  return bits >>> 0;
}

function scrambler(
  given: string[] | undefined,
  seed: number,
  steps: number,
): Painter {
  return (letters) => {
    const { chars } = buildPieces(letters, ["chars"], undefined);
    // A second piece for each letter, which is part of no ligature.
    const covers = buildPieces(
      letters.map((letter) => ({ ...letter, tied: false })),
      ["chars"],
      undefined,
    ).chars;
    const inks = covers.map((cover) =>
      (cover.firstElementChild ?? cover) as HTMLElement
    );
    for (const { style } of inks) {
      Object.assign(style, {
        display: "flex",
        justifyContent: "center",
        textIndent: 0,
        direction: "ltr",
      });
    }
    const choices = letters.map(({ text }) => given ?? standInsFor(text));
    let lastCount = -1, lastStep = -1;
    return (t) => {
      // The small share keeps what is due from being rounded away.
      const count = Math.floor(t * letters.length + 1e-9);
      const step = Math.floor(t * steps + 1e-9);
      if (count === lastCount && step === lastStep) return;
      choices.forEach((choice, index) => {
        const isSettled = index < count;
        chars[index]!.style.visibility = isSettled ? "" : "hidden";
        covers[index]!.style.visibility = isSettled ? "hidden" : "";
        if (isSettled) return;
        inks[index]!.dataset.lissom =
          choice[hash(seed, index, step) % choice.length];
      });
      lastCount = count;
      lastStep = step;
    };
  };
}

/**
 * Shows an element's text, or a new one, as changing characters that settle
 * from the first letter to the last. The same time always shows the same
 * characters. It takes a second unless it is given a `duration`.
 *
 * @example
 * ```ts no-eval
 * import { scrambleText } from "@lissom/dom";
 *
 * await scrambleText("#code", { text: "ACCESS GRANTED", chars: "01" });
 * ```
 */
export function scrambleText(
  targets: TextTargets,
  options: ScrambleTextOptions = {},
): Playback {
  const action = "scramble text";
  const { chars, seed = 0, rate = 20 } = options;
  if (chars !== undefined && (typeof chars !== "string" || !chars)) {
    invalid(
      action,
      "chars",
      "a string of one character or more",
      chars,
      TypeError,
    );
  }
  if (!Number.isFinite(seed)) invalid(action, "seed", "a finite number", seed);
  checkAmount(action, "rate", rate);
  const given = chars === undefined
    ? undefined
    : Array.from(new Intl.Segmenter().segment(chars), ({ segment }) => segment);
  return playEffect(targets, options, {
    call: "scrambleText",
    action,
    names: { chars: 1, seed: 1, rate: 1 },
    foreign: { characters: "chars", value: "text", loop: "repeat" },
    startsAtOnce: false,
    durationOf: () => 1000,
    // The seed's fraction counts too, so that `Math.random()` will do for one.
    painterOf: (index, duration) =>
      scrambler(
        given,
        hash(seed, seed % 1 * 2 ** 32, index),
        duration * rate / 1000,
      ),
    viewAt: (t) => t <= 0 ? "old text" : t < 1 ? "pieces" : "new text",
  });
}
