/** Tells the ends that we mix as a browser would from those that it must mix. */
import { isAllowed, isBrowser } from "./inline.ts";
import { isQuantity, unitOfStyle } from "./units.ts";

const WORD = /(?:[^\s(]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))+/g;
const NUMBER = /[-+]?[\d.]+(e[-+]?\d+)?[a-z%]*/gi;
/** Lists that we pad and pair by the rules of CSS. */
const LISTS = /shadow$|filter$|^transform$/;
/** Where a browser does not move each number along a line. */
const CURVED = /^(aspect-ratio|rotate|font-variation-settings)$/;
const LINE = /^(border(-(top|right|bottom|left))?|outline)$/;
const LINE_STYLE = /\b(solid|dashed|dotted|double|groove|ridge|inset|outset)\b/;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Whether text is a keyword that every property takes. */
export function isGlobal(text: string): boolean {
  return /^(initial|inherit|unset|revert(-layer)?)$/i.test(text);
}

/** Whether text is one amount, or a variable or a sum that may be one. */
export function isAmount(text: string): boolean {
  return isQuantity(text) ||
    /^(var|calc|min|max|clamp)\(/i.test(text) && wordsOf(text).length === 1;
}

/** A value without its amounts and colours. */
function shapeOf(text: string): string {
  return wordsOf(text.toLowerCase()).map((word) =>
    isAmount(word) || isAllowed("color", word) ? "#" : word.replace(NUMBER, "#")
  ).join(" ");
}

/** Whether to try our own mixing on two ends. */
export function isOurs(name: string, from: string, to: string): boolean {
  if (isGlobal(from) || isGlobal(to) || CURVED.test(name)) return false;
  // A bare number and a percentage are not one kind of amount.
  const isShare = from.endsWith("%") !== to.endsWith("%");
  if (isShare && !unitOfStyle(name) && !name.startsWith("--")) return false;
  // Browsers only switch gradients, and custom properties without a type.
  return !isBrowser() || LISTS.test(name) || name.startsWith("--") ||
    to.includes("gradient(") || shapeOf(from) === shapeOf(to);
}

/**
 * An end spelled like the `other`, where a browser would switch between them. A
 * missing line or clip has no size, and a circle with no place is in the middle.
 */
export function spellLike(name: string, text: string, other: string): string {
  if (name === "clip-path") {
    if (/^none$/i.test(text) && /^inset\(/i.test(other)) return "inset(0%)";
    const lacksPlace = /\bat\b/i.test(other) && !/\bat\b/i.test(text);
    return lacksPlace
      ? text.replace(/^((circle|ellipse)\(.*)\)/i, "$1 at 50% 50%)")
      : text;
  }
  const [style] = LINE.test(name) && LINE_STYLE.exec(other) || [];
  const mayShow = LINE_STYLE.test(text) || isGlobal(text) ||
    /^var\(/.test(text);
  if (!style || mayShow) return text;
  const color = wordsOf(text).find((word) => /^(#|\w+\()/.test(word));
  return `0px ${style} ${color ?? "currentcolor"}`;
}

/** The share of the way at which a property switches. What appears shows throughout. */
export function turnOf(name: string, from: unknown, to: unknown): number {
  const hides = (value: unknown): boolean =>
    /^(display none|visibility (hidden|collapse))$/i.test(`${name} ${value}`);
  if (hides(from)) return Number.MIN_VALUE;
  return hides(to) ? 1 : 0.5;
}
