/**
 * Keywords that stand for an amount, such as `height: auto`. The engine sees one
 * as a `var()`, which it can weigh in a `calc()` like any other. On its way to the
 * page it becomes the keyword again if it is alone, and else what it measures.
 */
import { type Styled, styleOf } from "./inline.ts";

/** A keyword to measure on an element, and the place for the result. */
export interface Probe {
  element: Styled;
  name: string;
  keyword: string;
  sizes: Map<string, string>;
}

const MEASURABLE =
  /^((min|max)-)?(width|height|(inline|block)-size)$|^(top|right|bottom|left|margin-\w+|.*gap|\w+-spacing|flex-basis|line-height|font-(size|weight)|z-index)$/;
const STAND_IN = /var\(--lissom-([a-z-]+)\)/g;

export function isKeyword(value: unknown): value is string {
  return typeof value === "string" && /^[a-z][a-z-]*$/i.test(value);
}

/** The stand-in for a keyword that can be measured, or else the text itself. */
export function standIn(name: string, text: string): string {
  return isKeyword(text) && MEASURABLE.test(name)
    ? `var(--lissom-${text.toLowerCase()})`
    : text;
}

/** Replaces the stand-ins in a value, with `sizeOf` for those in a sum. */
export function replaceStandIns(
  text: string,
  sizeOf: (keyword: string) => string,
): string {
  return text.replace(
    STAND_IN,
    (match, keyword) => match === text ? keyword : sizeOf(keyword),
  );
}

/** Measures any number of keywords in one layout. */
export function measure(probes: Probe[]): void {
  if (!probes.length) return;
  // A property can hold one keyword at a time, so any other waits for a second go.
  const taken = new Set<Probe["sizes"]>();
  const later: Probe[] = [];
  const now = probes.filter((probe) =>
    taken.has(probe.sizes) ? !later.push(probe) : taken.add(probe.sizes)
  );
  const undos = now.map(({ element, name, keyword }) => {
    const style = styleOf(element);
    const value = style.getPropertyValue(name);
    const priority = style.getPropertyPriority(name);
    // Only an important declaration wins over a native animation.
    style.setProperty(name, keyword, "important");
    return () => style.setProperty(name, value, priority);
  });
  for (const { element, name, keyword, sizes } of now) {
    // A limit is never resolved to a length, but the size that it leaves is.
    const size = getComputedStyle(element)
      .getPropertyValue(name.replace("max-", ""));
    sizes.set(keyword, isNaN(parseFloat(size)) ? unresolved(name) : size);
  }
  for (const undo of undos) undo();
  measure(later);
}

/** The amount for a keyword that the browser does not put into figures. */
export function unresolved(name: string): string {
  return name === "line-height" ? "1.2em" : name === "z-index" ? "0" : "0px";
}
