/** Compares and restores inline styles, none of which costs a style pass. */

export type Styled = Element & ElementCSSInlineStyle;

let scratch: CSSStyleDeclaration | undefined;

/** Tells a browser from a server, and from a simulated DOM such as jsdom. */
export function isBrowser(): boolean {
  return typeof CSSTransition === "function";
}

/** The name of a property in keyframes. */
export function camelOf(name: string): string {
  if (name.startsWith("--")) return name;
  return name.replace(/^(float|offset)$/, "css-$&").replace(/^-/, "")
    .replace(/-(.)/g, (_, first) => first.toUpperCase());
}

/** An element's inline style, even if it is a form with a field of that name. */
export function styleOf(element: Styled): CSSStyleDeclaration {
  return Reflect.get(Object.getPrototypeOf(element), "style", element) ??
    element.style;
}

/** Declarations parsed off the page. They last until the next call. */
function parse(cssText: string): CSSStyleDeclaration {
  scratch ??= document.createElement("div").style;
  scratch.cssText = cssText;
  return scratch;
}

/** A value as the browser spells it, or nothing if it is not valid. */
export function normalize(name: string, text: string): string {
  return parse(`${name}: ${text}`).getPropertyValue(name);
}

/** Whether the browser knows a property, and takes a value for it. */
export function isAllowed(name: string, text: string): boolean {
  const style = parse("");
  style.setProperty(name, text);
  // Some shorthands, such as `border: none`, are taken but cannot be read back.
  return style.length > 0;
}

const longhands = new Map<string, string[]>();

/** The properties that a shorthand sets. Any other property sets itself. */
export function longhandsOf(name: string): string[] {
  if (name.startsWith("--")) return [name];
  if (!longhands.has(name)) {
    const isKnown = isAllowed(name, "inherit");
    longhands.set(name, isKnown ? Array.from(scratch!) : [name]);
  }
  return longhands.get(name)!;
}

/** Notes the inline style. The result puts all of it back, as it was spelled. */
export function keepInline(element: Styled): () => void {
  const style = styleOf(element);
  const { cssText } = style;
  const attribute = element.getAttribute("style");
  return () => {
    style.cssText = cssText;
    if (element.getAttribute("style") === attribute) return;
    if (attribute === null) element.removeAttribute("style");
    else element.setAttribute("style", attribute);
  };
}

/** Puts a property back as it was when the `style` attribute was `attribute`. */
export function restoreInline(
  element: Styled,
  name: string,
  attribute: string | null,
): void {
  const style = styleOf(element);
  const names = longhandsOf(name);
  const old = parse(attribute ?? "");
  for (const longhand of names) {
    style.setProperty(
      longhand,
      old.getPropertyValue(longhand),
      old.getPropertyPriority(longhand),
    );
  }

  // If nothing else differs, the very text comes back, with its order and spacing.
  const same = [...Array.from(style), ...Array.from(old)].every((key) =>
    style.getPropertyValue(key) === old.getPropertyValue(key) &&
    style.getPropertyPriority(key) === old.getPropertyPriority(key)
  );
  if (!same && style.length) return;
  if (!same) attribute = null;
  if (element.getAttribute("style") === attribute) return;
  if (attribute === null) element.removeAttribute("style");
  // A content security policy may forbid the attribute, but never `cssText`.
  else if (attribute === old.cssText) style.cssText = attribute;
  else element.setAttribute("style", attribute);
}
