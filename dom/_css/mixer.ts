/** Mixes the values whose ends CSS pairs up though they are spelled unlike. */
import type { InterpolateOptions, Mixer } from "@lissom/interpolate";
import { interpolatorAt } from "@lissom/interpolate/internal";
import { normalize } from "./inline.ts";
import { isKeyword } from "./keywords.ts";
import { printAmount } from "./units.ts";

/** The shorthands that take a value for each side or corner. */
const FOUR_SIDED = /^(margin|padding|inset|border-(radius|width|color))$/;
const LINE = /^(border(-(top|right|bottom|left))?|outline)$/;
const LINE_STYLE =
  /^(none|solid|dashed|dotted|double|groove|ridge|inset|outset)$/;
const LINE_WIDTH = /^([-+.\d]|(calc|min|max|clamp)\(|(thin|medium|thick)$)/i;
const WORD = /(?:[^\s(]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))+/g;

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Whether a key needs {@linkcode cssMixer}, whatever its values are. */
export function isRespelled(key: string): boolean {
  return FOUR_SIDED.test(key) || LINE.test(key) ||
    key === "flex" || key === "clip-path";
}

function spellSides(text: string): string {
  const [top = "0px", right = top, bottom = top, left = right] = wordsOf(text);
  return `${top} ${right} ${bottom} ${left}`;
}

/** A line as its width, style and colour. One that is not there has no width. */
function spellLine(text: string, other: string): string {
  const partsOf = (line: string): (string | undefined)[] => {
    const words = wordsOf(line);
    // Of three words with no plain width, the first is a `var()` that holds it.
    const width = words.find((word) => LINE_WIDTH.test(word)) ??
      (words[2] && words.find((word) => /^var\(/i.test(word)));
    const style = words.find((word) => LINE_STYLE.test(word.toLowerCase()));
    const rest = words.filter((word) => word !== width && word !== style);
    return [width, /none/i.test(style ?? "none") ? "" : style, rest.join(" ")];
  };
  const [width = "3px", style, color] = partsOf(text);
  // It grows or shrinks in the style of the other end.
  return `${style ? width : "0px"} ${style || partsOf(other)[1] || "none"} ${
    color || "currentcolor"
  }`;
}

/** A shape with all of its arguments. No clip is an inset of nothing. */
function spellShape(text: string, other: string): string {
  if (/^none$/i.test(text) && /^inset\(/i.test(other)) text = "inset(0%)";
  const [, name = "", list = ""] = /^(\w+)\((.*)\)$/s.exec(text) ?? [];
  if (/^(circle|ellipse)$/i.test(name)) {
    return /\bat\b/i.test(list) ? text : `${name}(${list} at 50% 50%)`;
  }
  if (!/^inset$/i.test(name)) return text;
  const [sides, radii = "0px"] = list.split(/\sround\s/i);
  return radii.includes("/")
    ? text
    : `inset(${spellSides(sides!)} round ${spellSides(radii)})`;
}

function spell(key: string, value: unknown, other: unknown): unknown {
  if (!isRespelled(key)) return value;
  const text = printAmount(value, key === "flex" ? "" : "px");
  return LINE.test(key)
    ? spellLine(text, `${other}`)
    : key === "clip-path"
    ? spellShape(text, `${other}`)
    : key === "flex"
    ? globalThis.document && normalize(key, text) || value
    : text.includes(" / ")
    ? text
    : spellSides(text);
}

/** Mixes as CSS does: shorthands side by side, and keywords by switching. */
export function cssMixer(
  key: string,
  { space, hue, round }: InterpolateOptions,
): Mixer<unknown> {
  // What appears or disappears is there for all of the way.
  const hides = (value: unknown): boolean =>
    /^(display none|visibility hidden)$/i.test(`${key} ${value}`);
  const mix = (
    from: unknown,
    to: unknown,
    isWord = false,
  ): (t: number) => unknown => {
    try {
      return interpolatorAt(key, from, to, { space, hue, round });
    } catch (error) {
      if ([from, to][isWord ? "some" : "every"](isKeyword)) {
        return (t) =>
          (hides(from) ? t > 0 : t >= (hides(to) ? 1 : 0.5)) ? to : from;
      }
      // A shorthand's words are properties of their own, and switch one by one.
      const starts = wordsOf(`${from}`);
      const ends = wordsOf(`${to}`);
      const isPaired = ends.length > 1 && ends.length === starts.length;
      if (!isPaired || !isRespelled(key)) throw error;
      const mixers = starts.map((start, i) => mix(start, ends[i], true));
      return (t) => mixers.map((mixer) => mixer(t)).join(" ");
    }
  };
  return (from, to) => {
    const mixer = mix(spell(key, from, to), spell(key, to, from));
    // A keyword stays itself at its end: `none` is more than an inset of nothing.
    return (t) => {
      const end = t === 0 ? from : t === 1 && to;
      return isKeyword(end) ? end : mixer(t);
    };
  };
}
