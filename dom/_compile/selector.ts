import { invalid } from "@lissom/scheduler/internal";
import { escapeName } from "../_css/css_text.ts";
import type { View } from "../_element/view.ts";

function placeOf(element: Element): string {
  const siblings = Array.from(element.parentNode?.children ?? []);
  return `:nth-child(${siblings.indexOf(element) + 1})`;
}

/** The plainest selector that finds an element and nothing else. */
function findSelector(element: Element, given?: string): string {
  const root = element.getRootNode() as ParentNode;
  const { id, parentElement, localName, isConnected } = element;
  const found = [
    given,
    id && `#${escapeName(id)}`,
    given && `:is(${given})${placeOf(element)}`,
    /^(html|body)$/.test(localName) && localName,
  ].find((selector) => {
    const matches = selector ? root.querySelectorAll(selector) : [];
    return matches.length === 1 && matches[0] === element;
  });
  if (found) return found;
  if (!isConnected) {
    const requirement = "given for an element outside the document";
    invalid("export CSS", "selector", requirement, undefined);
  }
  const parent = parentElement ? findSelector(parentElement) : ":host";
  return `${parent} > ${placeOf(element)}`;
}

export function selectorOf({ element, selector }: View): string {
  return element ? findSelector(element, selector) : selector!;
}
