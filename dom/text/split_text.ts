import { invalid, warn } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { scopeRootOf } from "../_css/scope_root.ts";
import type { ElementScope } from "../scope.ts";
import type { Letter } from "./_letters.ts";
import { buildPieces } from "./_pieces.ts";
import { keepSplit } from "./_splitter.ts";
import { elementsOf } from "./_tree.ts";
import type { SplitUnit, TextTargets } from "./types.ts";

/** The pieces of some text, in reading order. A size not asked for has none. */
export interface TextSplit {
  /** An element for each letter, emoji or syllable. */
  readonly chars: HTMLElement[];
  /** An element for each word, with its punctuation. */
  readonly words: HTMLElement[];
  /** An element for each line. */
  readonly lines: HTMLElement[];
  /** Reverts what `animate` made, and puts the text back as it was. */
  revert(): void;
}

/** Options of {@linkcode splitText}. */
export interface SplitTextOptions {
  /** The sizes of piece to make. All three by default. */
  by?: SplitUnit | readonly SplitUnit[] | undefined;
  /** The size of piece to clip to its place. `true` is the largest in `by`. */
  mask?: SplitUnit | boolean | undefined;
  /**
   * Animates the pieces, after each split. A playback that it returns is
   * replaced by the next at the same progress. A function is called to clean up.
   */
  animate?: ((split: TextSplit) => Playback | (() => void) | void) | undefined;
  /** Where selectors look, and whose `revert()` undoes the split. */
  scope?: ElementScope | undefined;
}

const UNITS: SplitUnit[] = ["lines", "words", "chars"];

function readUnits(name: string, value: unknown): SplitUnit[] {
  const units = `${value}`.toLowerCase().match(/\w+/g) as SplitUnit[] | null;
  return units?.every((unit) => UNITS.includes(unit))
    ? UNITS.filter((unit) => units.includes(unit))
    : invalid("split text", name, `"lines", "words" or "chars"`, `${value}`);
}

/**
 * Splits text into lines, words and letters that can be animated. It looks,
 * reads and copies as before, and is split again when its font, width or
 * content changes.
 *
 * @example
 * ```ts no-eval
 * import { splitText, stagger, tween } from "@lissom/dom";
 *
 * splitText("h1", {
 *   by: "words",
 *   mask: true,
 *   animate: ({ words }) =>
 *     tween(words, {}, { from: { y: "100%" }, delay: stagger(60) }),
 * });
 * ```
 */
export function splitText(
  targets: TextTargets,
  options: SplitTextOptions = {},
): TextSplit {
  const { by = UNITS, mask, animate, scope, ...unknown } = options;
  for (const name in unknown) {
    warn(
      "splitText",
      `unknown option "${name}"; use by, mask, animate or scope`,
    );
  }
  const wanted = readUnits("by", by);
  const [masked] = mask === true ? wanted : mask ? readUnits("mask", mask) : [];
  const units = UNITS.filter((unit) =>
    wanted.includes(unit) || unit === masked
  );
  const elements = elementsOf("split text", targets, scopeRootOf(scope));

  let made: Playback | (() => void) | void;
  let cleanups: ((() => void) | undefined)[] = [];
  const undoAnimation = (): unknown =>
    typeof made === "function" ? made() : made?.revert();
  const split: TextSplit = {
    lines: [],
    words: [],
    chars: [],
    revert() {
      for (const cleanup of cleanups.splice(0)) cleanup?.();
    },
  };
  const draw = (letters: Letter[]): void => {
    // Text that is hidden for a while keeps its animation.
    if (!letters[0]) return;
    const { state, progress, direction, speed } = (made ?? {}) as Playback;
    undoAnimation();
    // An animation made outside `animate` needs its pieces to stay the same.
    const spare = animate ? undefined : split;
    Object.assign(split, buildPieces(letters, units, masked, spare));
    made = animate?.(split);
    if (state && state !== "idle" && made) {
      const next = Object.assign(made as Playback, {
        direction,
        speed,
        progress,
      });
      next[state === "playing" ? "play" : "pause"]();
    }
  };
  cleanups = [
    undoAnimation,
    keepSplit(elements, draw, split.revert),
    scope?.add(split.revert),
  ];
  return split;
}
