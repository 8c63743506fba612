/** Finds and makes the elements that the text functions work with. */
import { invalid } from "@lissom/scheduler/internal";
import type { TextTargets } from "./types.ts";

/** The elements that targets name, in order. */
export function elementsOf(
  action: string,
  targets: TextTargets,
  root: ParentNode | undefined = globalThis.document,
): HTMLElement[] {
  if (typeof targets === "string") {
    return [...root?.querySelectorAll<HTMLElement>(targets) ?? []];
  }
  if ((targets as Node | null)?.nodeType === 1) return [targets as HTMLElement];
  if (Symbol.iterator in Object(targets)) {
    return [...targets as Iterable<Element>]
      .flatMap((target) => elementsOf(action, target, root));
  }
  return invalid(action, "target", "a selector or elements", targets);
}

/** An element and its ancestors, out through shadow roots. */
export function ancestry(element: Element | undefined): HTMLElement[] {
  return element
    ? [
      element as HTMLElement,
      ...ancestry(
        element.assignedSlot ?? element.parentElement ??
          (element.parentNode as ShadowRoot | null)?.host,
      ),
    ]
    : [];
}

/**
 * Makes an element of our own. Its tag is `lissom-NAME`, which a page's rules
 * for `span` and `div` do not match.
 */
export function make(name: string): HTMLElement {
  return document.createElement(`lissom-${name}`);
}
