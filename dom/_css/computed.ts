/** Reads computed values: `50%`, `1fr` and `auto`, and not what layout makes of them. */
import {
  camelOf,
  isBrowser,
  keepInline,
  type Styled,
  styleOf,
} from "./inline.ts";

/** The properties for which `getComputedStyle` gives something else. */
const RESOLVED =
  /^(transform|width|height|(inline|block)-size|top|right|bottom|left|line-height|\w+-origin)$|^(inset|margin|padding|grid-template)/;

/** A paused animation of one property, at its start. */
export function holdKeyframes(
  element: Element,
  name: string,
  values: string[],
): Animation {
  const timing = { duration: 1, fill: "both" } as const;
  const animation = element.animate({ [camelOf(name)]: values }, timing);
  animation.pause();
  return animation;
}

/** Without typed styles, an animation that has yet to move can be asked. */
function askAnimation(element: Styled, name: string): string {
  const putBack = keepInline(element);
  const animation = holdKeyframes(element, name, ["initial"]);
  try {
    animation.commitStyles();
    return styleOf(element).getPropertyValue(name);
  } catch {
    // It is not rendered.
    return "";
  } finally {
    animation.cancel();
    putBack();
  }
}

/** Reads something of an element as if it and all around it were displayed. */
function whileShown(element: Styled | null, read: () => string): string {
  if (!element) return read();
  const outer = (): string => whileShown(element.parentElement, read);
  if (getComputedStyle(element).display !== "none") return outer();
  const putBack = keepInline(element);
  styleOf(element).setProperty("display", "block", "important");
  const text = outer();
  putBack();
  return text;
}

function readUnresolved(element: Styled, name: string): string | undefined {
  // Firefox has no map, and WebKit's lacks a transform with a sum in it.
  const typed = element.computedStyleMap?.().get(name);
  if (typed || !element.isConnected) return typed?.toString();
  // What is hidden has no layout, so only a transform is still resolved.
  if (name !== "transform") return askAnimation(element, name);
  const isNone = !element.computedStyleMap &&
    getComputedStyle(element).transform === "none";
  if (isNone) return "none";
  return whileShown(element, () => askAnimation(element, name));
}

/** An element outside the document has only its inline style. */
export function readComputed(element: Styled, name: string): string {
  const text =
    RESOLVED.test(name) && isBrowser() && readUnresolved(element, name) ||
    getComputedStyle(element).getPropertyValue(name) ||
    styleOf(element).getPropertyValue(name);
  return text.trim();
}
