/** Builds elements that draw letters just where the browser had put them. */
import type { Letter } from "./_letters.ts";
import { type Box, heightOf, type Setting, widthOf } from "./_setting.ts";
import { make } from "./_tree.ts";
import type { SplitUnit } from "./types.ts";

/** The pieces of each size. */
export type Pieces = Record<SplitUnit, HTMLElement[]>;

/** What a letter takes along into a piece that is outside its own element. */
const INHERITED = [
  "color",
  "fontFamily",
  "fontSize",
  "fontStyle",
  "fontVariant",
  "fontWeight",
  "letterSpacing",
  "textShadow",
  "webkitTextStrokeColor",
  "webkitTextStrokeWidth",
] as const;

function groupsOf(letters: Letter[], key: SplitUnit | "stretch"): Letter[][] {
  return [...Map.groupBy(letters, (letter) => letter[key]).values()];
}

/** The box around some letters, grown by a share of their height. */
function boundsOf(letters: Letter[], room: number): Box {
  let left = Infinity, top = left, right = -left, bottom = right;
  for (const letter of letters) {
    const margin = Math.round(heightOf(letter) * room);
    left = Math.min(left, letter.left - margin);
    top = Math.min(top, letter.top - margin);
    right = Math.max(right, letter.right + margin);
    bottom = Math.max(bottom, letter.bottom + margin);
  }
  return { left, top, right, bottom };
}

/** The room for accents, tails and italics, in a box that would cut them. */
const ROOM = 0.2;

function place({ style }: HTMLElement, box: Box, origin: Box): void {
  style.left = `${box.left - origin.left}px`;
  style.top = `${box.top - origin.top}px`;
  style.width = `${widthOf(box)}px`;
  style.height = `${heightOf(box)}px`;
}

/**
 * Builds the pieces into the layers of their runs. Those in `spare` are used
 * again in order, so that whatever animates them carries on.
 */
export function buildPieces(
  all: Letter[],
  units: SplitUnit[],
  mask: SplitUnit | undefined,
  spare?: Pieces,
): Pieces {
  const pieces: Pieces = { lines: [], words: [], chars: [] };

  /** Draws a stretch in a piece: by the piece itself, if that can be done. */
  const draw = (
    letters: Letter[],
    piece: HTMLElement,
    bounds: Box,
    host: Setting,
    isAlone: boolean,
  ): void => {
    const first = letters[0]!;
    const { run } = first, { fill } = run;
    // Part of a ligature or of a joined word draws it all, and shows its slice.
    let start = first.chars, end = start + letters.length;
    while (all[start - 1]?.tied) start--;
    while (all[end - 1]?.tied) end++;
    const drawn = all.slice(start, end);
    const ink = isAlone && run === host && !(drawn[letters.length] || fill)
      ? piece
      : piece.appendChild(make("ink"));
    const { style } = ink;
    const box = ink === piece ? bounds : boundsOf(drawn, ROOM);
    ink.dataset.lissom = drawn.map(({ text }) => text).join("");
    ink.dir = first.rtl ? "rtl" : "ltr";
    style.lineHeight = `${heightOf(box)}px`;
    style.textIndent = `${first.top - box.top}px`;
    style.textTransform = run.style.textTransform.replace("capitalize", "none");
    style.textDecoration = run.decoration ?? "";
    if (ink === piece) return;

    place(ink, box, bounds);
    const own = boundsOf(letters, 0), whole = boundsOf(drawn, 0);
    style.clip = `rect(-9em,${
      own.right < whole.right ? own.right - box.left : 1e4
    }px,9em,${own.left > whole.left ? own.left - box.left : -1e4}px)`;
    if (run !== host) {
      // The copy's colour has a transition, whose end tells of a hover or a theme.
      run.copy.style.transition = "color 1ms";
      run.copy.addEventListener("transitionend", () => {
        style.color = run.style.color;
      });
      if (host.fill) style.webkitTextFillColor = "currentcolor";
      for (const name of INHERITED) {
        if (run.style[name] !== host.style[name]) style[name] = run.style[name];
      }
    }
    if (fill) {
      style.background = `${fill.style.backgroundImage} ${
        fill.left - box.left
      }px ${fill.top - box.top}px/${widthOf(fill)}px ${heightOf(fill)}px text`;
      style.webkitTextFillColor = run.style.webkitTextFillColor;
    }
  };

  /** Makes the piece for some letters, and what is inside it. */
  const build = (
    letters: Letter[],
    depth: number,
    origin: Box,
    host: Setting,
  ): HTMLElement => {
    const unit = units[depth]!, inner = units[depth + 1];
    const piece = spare?.[unit][pieces[unit].length] ?? make(unit.slice(0, -1));
    const bounds = boundsOf(letters, mask ? ROOM : 0);
    const groups = groupsOf(letters, inner ?? "stretch");
    pieces[unit].push(piece);
    piece.replaceChildren();
    delete piece.dataset.lissom;
    for (const group of groups) {
      if (inner) piece.append(build(group, depth + 1, bounds, host));
      else draw(group, piece, bounds, host, !groups[1]);
    }
    const outer = unit === mask ? make("mask") : piece;
    if (unit === mask) outer.append(piece);
    place(piece, bounds, bounds);
    place(outer, bounds, origin);
    return outer;
  };

  // Nothing joins the page until all is built, as building reads styles.
  groupsOf(all, units[0]!).map((letters) => {
    // A piece inherits from where its text is. If that is in several elements,
    // it goes into the outermost.
    let host = letters[0]!.run;
    for (const { run } of letters) {
      if (run.around.length < host.around.length) host = run;
    }
    return [host.layer, build(letters, 0, host.origin, host)] as const;
  }).forEach(([layer, piece]) => layer.append(piece));
  return pieces;
}
