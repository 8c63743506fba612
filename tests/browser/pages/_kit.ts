import { near } from "../_dom_kit.ts";

export * from "../_dom_kit.ts";
export { setUp } from "../_dom_conformance.ts";

/** An element's left, top, width and height, as drawn. */
export function box(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left, top, width, height];
}

export function centre(element: Element) {
  const [left, top, width, height] = box(element);
  return [left + width / 2, top + height / 2];
}

export function isCentred(element: Element) {
  const { clientWidth, clientHeight } = document.documentElement;
  near(centre(element), [clientWidth / 2, clientHeight / 2], 0.6);
}
