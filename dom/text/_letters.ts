/** Works out lines, words and writing direction from where glyphs are. */
import type { Glyph } from "./_measure.ts";
import { heightOf, widthOf } from "./_setting.ts";

/** A glyph, and its place in the text. */
export interface Letter extends Glyph {
  /** The numbers of the line, the word and the letter that it belongs to. */
  lines: number;
  words: number;
  chars: number;
  /** The number of the stretch that can be drawn as one string. */
  stretch: number;
  /** Whether it runs from right to left. */
  rtl: boolean;
  /** Whether it may be one shape with the next letter. */
  tied: boolean;
}

/** Scripts whose letters change shape to join. */
const JOINING = /[\u0620-\u08ff]/;
/** What the usual ligatures have in them. */
const LIGATING = /[ftT=<>]/;

export function lettersOf(glyphs: Glyph[]): Letter[] {
  const letters = glyphs as Letter[];
  let lines = 0, words = 0, stretch = 0, gapBefore = Infinity;
  letters.forEach((letter, chars) => {
    const { run, text, after, left, right } = letter;
    const last = letters[chars - 1];
    // What follows the last letter is in no block, and so in no line.
    const next = letters[chars + 1] ?? { run: {} } as Letter;
    const height = heightOf(letter);
    const isSameRun = next.run === run;
    const isSpaced = /\s/.test(after);
    let gap = Math.max(left - next.right, next.left - right);
    // Raised or smaller text is off the middle too, but it follows on.
    const leeway = !isSameRun && Math.abs(gap) < height
      ? Math.max(height, heightOf(next))
      : height / 2;
    const endsLine = next.run.block !== run.block ||
      Math.abs(next.top + next.bottom - letter.top - letter.bottom) > leeway;
    if (endsLine) gap = Infinity;
    const isApart = gap > 1.5;
    const endsWord = next.opensWord || endsLine || isSpaced ||
      !isSameRun && isApart;
    // Justifying spreads out Chinese and Japanese, so each stands alone.
    const endsStretch = endsWord || isApart || !isSameRun || text > "\u3000";

    Object.assign(letter, {
      lines,
      words,
      chars,
      stretch,
      // Read off the nearer neighbour, so that brackets face as they did.
      rtl: gap < gapBefore
        ? next.left + next.right < left + right
        : gapBefore < Infinity && left + right < last!.left + last!.right,
      // The letters of a ligature share its width evenly.
      tied: !endsStretch && (JOINING.test(text) ||
        LIGATING.test(text + next.text) &&
          Math.abs(widthOf(letter) - widthOf(next)) < 0.6),
    });
    if (
      endsLine && isSameRun &&
      (after === "\xad" ||
        !after && run.style.hyphens === "auto" && /\p{Ll}/u.test(text))
    ) {
      letter.text += "-";
      letter.right += height / 4;
    }
    // An underline goes on under the space that follows.
    if (run.decoration && next.run.decoration && isSpaced && !endsLine) {
      letter.text += " ";
    }
    // On its own, every piece would count as the start of a word.
    if (run.style.textTransform === "capitalize" && last?.words !== words) {
      letter.text = letter.text.toUpperCase();
    }
    if (endsLine) lines++;
    if (endsWord) words++;
    if (endsStretch) stretch++;
    gapBefore = gap;
  });
  return letters;
}
