/**
 * Keywords that stand for an amount, such as `height: auto`. The engine sees one
 * as a `var()`, which it can weigh in a `calc()` like any other. On its way to the
 * page it becomes the keyword again if it is alone, and else what it measures.
 */
import { keepInline, type Styled, styleOf } from "./inline.ts";
import { isContested, noteWrite, overrule } from "./page_motion.ts";
import { isGlobal } from "./pairing.ts";

export type Declaration = [element: Styled, name: string, text: string];

/** A keyword to measure on an element, and the place for the result. */
export interface Probe {
  element: Styled;
  name: string;
  keyword: string;
  sizes: Map<string, string>;
  /** The other styles that are in force when the keyword is. */
  beside(): Declaration[];
}

const MEASURABLE =
  /^((min|max)-)?(width|height|(inline|block)-size)$|^(top|right|bottom|left|margin-(top|right|bottom|left|\w+-(start|end))|.*gap|flex-basis|line-height|z-index)$/;
const STAND_IN = /var\(--lissom-([a-z-]+)\)/g;

export function isMeasurable(name: string): boolean {
  return MEASURABLE.test(name);
}

/** The stand-in for a keyword that can be measured, or else the text itself. */
export function standIn(name: string, text: string): string {
  return /^[a-z][a-z-]*$/i.test(text) && isMeasurable(name) && !isGlobal(text)
    ? `var(--lissom-${text.toLowerCase()})`
    : text;
}

/** Whether a value has a stand-in within a sum, and so needs a measure. */
export function needsMeasure(value: unknown): value is string {
  return typeof value === "string" && value.indexOf("var(--lissom-") > 0;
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

/** Puts a declaration in force. The result takes it back. */
function impose([element, name, text]: Declaration, contested: boolean) {
  const putBack = keepInline(element);
  // Only an important declaration wins over a native animation.
  styleOf(element).setProperty(name, text, "important");
  if (contested) noteWrite(element, name, true);
  return (): void => {
    putBack();
    if (contested) noteWrite(element, name, true);
  };
}

/** Measures any number of keywords in one layout. */
export function measure(probes: Probe[]): void {
  if (!probes.length) return;
  // A property can hold one keyword at a time, so any other waits for a second go.
  const taken = new Set<Probe["sizes"]>();
  const now: Probe[] = [];
  const later: Probe[] = [];
  for (const probe of probes) {
    (taken.has(probe.sizes) ? later : now).push(probe);
    taken.add(probe.sizes);
  }
  const declarations = [
    ...now.flatMap((probe) => probe.beside()),
    ...now.map((own): Declaration => [own.element, own.name, own.keyword]),
  ];
  const contested = declarations.map(([own, name]) => isContested(own, name));
  const undos = declarations.map((own, i) => impose(own, contested[i]!));
  overrule();
  for (const { element, name, keyword, sizes } of now) {
    // A limit is never resolved to a length, but the size that it leaves is.
    const size = getComputedStyle(element)
      .getPropertyValue(name.replace("max-", ""));
    sizes.set(keyword, isNaN(parseFloat(size)) ? unresolved(name) : size);
  }
  for (const undo of undos.reverse()) undo();
  measure(later);
}

/** The amount for a keyword that the browser does not put into figures. */
export function unresolved(name: string): string {
  return name === "line-height" ? "1.2em" : name === "z-index" ? "0" : "0px";
}
