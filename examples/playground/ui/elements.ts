/** Finding and making elements. */

type Attributes = Record<string, string | number>;

export function find<T extends Element = HTMLElement>(selector: string): T {
  const element = document.querySelector<T>(selector);
  if (!element) throw new Error(`Cannot find ${selector} on the page`);
  return element;
}

export function setAttributes<T extends Element>(
  element: T,
  attributes: Attributes,
): T {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, `${value}`);
  }
  return element;
}

/** Makes an HTML element. Children that are text stay text. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  element.append(...children);
  return setAttributes(element, attributes);
}

/** A list with an item for each share from 0 to 1, both included. */
export function spread<T>(count: number, make: (share: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i / (count - 1)));
}
