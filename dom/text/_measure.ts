/** Reads where the browser put each letter of some text. */
import { type Box, boxOf, type Setting, updateSetting } from "./_setting.ts";
import { ancestry } from "./_tree.ts";

/** A grapheme that shows. */
export interface Glyph extends Box {
  run: Setting;
  text: string;
  /** The spaces and soft hyphens that follow it. */
  after: string;
  /** Whether it starts a word in a script that has no spaces. */
  opensWord: boolean;
  /** The left edge of the first line of its run, which is never rounded. */
  start: number;
}

/** A letter from Thai on, where the scripts without spaces are. */
const UNSPACED = /[^\P{L}!-\u0e00]/u;

/**
 * Reads while elements have other styles. An animation overrides them without
 * touching an attribute or starting a transition.
 */
function readWith<T>(
  elements: HTMLElement[],
  change: (style: CSSStyleDeclaration) => Keyframe | false,
  read: () => T,
): T {
  const effects = elements.map((element) => change(getComputedStyle(element)))
    .map((frame, index) =>
      frame ? elements[index]!.animate([frame, frame], Infinity) : undefined
    );
  const result = read();
  for (const effect of effects) effect?.cancel();
  return result;
}

function readGlyphs(runs: Setting[]): Glyph[] {
  const range = new Range();
  const segmenter = new Intl.Segmenter();
  const wordSegmenter = new Intl.Segmenter([], { granularity: "word" });
  const glyphs: Glyph[] = [];
  for (const run of runs) {
    const lines = [...run.copy.getClientRects()];
    const words = wordSegmenter.segment(run.text);
    for (const { segment: text, index } of segmenter.segment(run.text)) {
      if (/^[\s\xad\u200b]/.test(text)) {
        if (glyphs[0]) glyphs.at(-1)!.after += text;
        continue;
      }
      range.setStart(run.copy.firstChild!, index);
      range.setEnd(run.copy.firstChild!, index + text.length);
      // Beside a line break, a range also reports the hyphen or the line's end.
      let rect: DOMRect | undefined;
      for (const next of range.getClientRects()) {
        if (!rect?.width || next.width && next.top > rect.top) rect = next;
      }
      if (!rect) continue;
      // Firefox makes the box as tall as a fallback font. The line's is not.
      const line = rect.height > lines[0]!.height + 1
        ? lines.find((line) => line.top > rect.top - 1)
        : rect;
      glyphs.push({
        ...boxOf(run, rect, line),
        run,
        text,
        after: "",
        opensWord: UNSPACED.test(text) &&
          words.containing(index)!.index === index,
        start: lines[0]!.left,
      });
    }
  }
  return glyphs;
}

/**
 * WebKit rounds a range's box out to whole pixels, so that neighbours overlap
 * by one. Nudging the text by eighths of a pixel shows where each really is.
 * That takes seven more layouts, so a long text goes without.
 */
function refine(glyphs: Glyph[], runs: Setting[]): void {
  const isDue = !glyphs[2000] &&
    glyphs.some((glyph, index) =>
      Math.round(glyph.right - glyphs[index + 1]?.left!) === 1
    );
  for (let shift = 1 / 8; isDue && shift < 1; shift += 1 / 8) {
    readWith(
      runs.flatMap((run) =>
        run.around.find((element) => element.clientWidth) ?? []
      ),
      (style) => ({
        paddingLeft: `calc(${style.paddingLeft} + ${shift}px)`,
        minWidth: `calc(${style.width} + ${
          /border/.test(style.boxSizing) ? shift : 0
        }px)`,
      }),
      () => readGlyphs(runs),
    ).forEach((nudged, index) => {
      const glyph = glyphs[index]!;
      const moved = nudged.start - glyph.start;
      // An edge is taken to be in the middle of its eighth.
      glyph.left = Math.max(glyph.left, nudged.left - moved + 1 / 16);
      glyph.right = Math.min(glyph.right, nudged.right - moved - 1 / 16);
    });
  }
}

/** Measures as if nothing around the runs were scaled or turned. */
export function measureGlyphs(runs: Setting[]): Glyph[] {
  return readWith(
    runs.flatMap((run) => ancestry(run.wrapper)),
    (style) =>
      style.transform + style.scale + style.rotate !== "nonenonenone" &&
      // A scale stays, so that positioned elements keep their containing block.
      { transform: "none", scale: 1, rotate: "none" },
    () => {
      runs.forEach(updateSetting);
      const glyphs = readGlyphs(runs);
      refine(glyphs, runs);
      return glyphs;
    },
  );
}
