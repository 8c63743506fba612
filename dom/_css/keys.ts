/** From the names that users write to the keys of views. */
import { invalid } from "@lissom/scheduler/internal";
import { adviceOn, isForeign } from "./foreign_keys.ts";
import { isAllowed, isBrowser, type Styled, styleOf } from "./inline.ts";
import { ALIASES, PARTS } from "./transform_parts.ts";
import { unitOfStyle } from "./units.ts";

/** Attributes that some browsers also know as CSS properties, and others not. */
const GEOMETRY = /^(c[xy]|r[xy]?|d|width|height|offset)$/;
/** Attributes that are told without an element to ask. */
const ATTRIBUTES = /^(c[xy]|r[xy]?|d|[xy][12]|points|viewBox)$/;

const known = new Set<string>();

function toKebab(name: string): string {
  return name.replace(/[A-Z]/g, "-$&").toLowerCase()
    .replace(/^(webkit|moz)-/, "-$&");
}

/** The key of an attribute. Those that can run code are not for animating. */
export function attributeKey(name: string): string {
  return /^(?!on|srcdoc$|style$)[a-z_][\w:.-]*$/i.test(name)
    ? `@${name}`
    : invalid("animate", "each key of attr", "an attribute of data", name);
}

/** Whether a name is the element's text, or a number of its own that can be set. */
function isOwnProperty(name: string, element: Element): boolean {
  // The text of these is code.
  if (/^(script|style)$/.test(element.localName)) return false;
  if (/^(textContent|innerText)$/.test(name)) return true;
  // Some DOMs still list `volume` as a property of CSS for speech.
  if (name !== "volume" && name in styleOf(element as Styled)) return false;
  const type = typeof Reflect.get(element, name);
  if (type !== "number" && !(name === "value" && type === "string")) {
    return false;
  }
  let owner = element;
  while (owner && !Object.hasOwn(owner, name)) {
    owner = Object.getPrototypeOf(owner);
  }
  const own = owner && Object.getOwnPropertyDescriptor(owner, name);
  return !!(own?.set ?? own?.writable);
}

function findKeys(
  name: string,
  element: Element | undefined,
): string[] | undefined {
  if (PARTS.has(name)) return [name];
  if (name[0] === "@") return [attributeKey(name.slice(1))];
  if (name[0] === ".") return findKeys(name.slice(1), element);
  if (/^--./s.test(name)) return [name];
  const camel = name.replace(/-([a-z])/g, (_, first) => first.toUpperCase());
  if (PARTS.has(camel) || /^scroll(Top|Left)$/.test(camel)) return [camel];
  if (ALIASES.has(camel)) return ALIASES.get(camel)!;

  const css = toKebab(name);
  if (!element) {
    if (/^(textContent|innerText)$/.test(name)) return [`.${name}`];
    if (ATTRIBUTES.test(name)) return [`@${name}`];
    if (/^(?!(element|selector|constructor|then)$)-?[a-z][a-z-]*$/.test(css)) {
      return [css];
    }
  } else {
    const isSvg = "ownerSVGElement" in element;
    const own = element as unknown as Record<string, object | undefined>;
    // `stdDeviation` and its like are split in two.
    const isAttribute = isSvg && (
      "baseVal" in Object(own[name] ?? own[`${name}X`]) ||
      element.hasAttribute(name) ||
      /^(d path|points poly\w+)$/.test(`${name} ${element.localName}`)
    );
    // The outermost <svg> is a box like any other.
    const isShape = isAttribute && own.ownerSVGElement && GEOMETRY.test(name);
    if (!isShape && known.has(css)) return [css];
    if (!isAttribute && isOwnProperty(name, element)) return [`.${name}`];
    if (!isShape && isBrowser() && isAllowed(css, "inherit")) {
      known.add(css);
      return [css];
    }
    if (isAttribute && (isShape || isBrowser() || !css.includes("-"))) {
      return [attributeKey(name)];
    }
    // A simulated DOM knows only some of CSS and SVG.
    if (!isBrowser() && !isForeign(name)) return findKeys(name, undefined);
  }
}

/** The keys that a name stands for on an element: two for `scale`, else one. */
export function keysOf(name: string, element: Element | undefined): string[] {
  const isKnown = PARTS.has(name) ||
    known.has(name) && element && !("ownerSVGElement" in element);
  if (isKnown) return [name];
  // CSS ignores letter case, so capitals that mark no words are just capitals.
  const isShouted = /^\s*(?![\s@]|--)([^a-z]+$|.*-[A-Z])/s.test(name);
  const plain = isShouted ? name.trim().toLowerCase() : name.trim();
  const keys = findKeys(plain, element) ??
    findKeys(plain.toLowerCase(), element);
  if (keys) return keys;
  const advice = adviceOn(plain, element);
  const kinds = "a CSS property, a transform part, a scroll offset, " +
    "an SVG attribute, or the element's text or a number of its own";
  const requirement = advice ? `${kinds} (${advice})` : kinds;
  return invalid("animate", "each key of props", requirement, name, TypeError);
}

/** The unit that a number has at a key. */
export function unitOf(key: string): string {
  const part = PARTS.get(key);
  if (part !== undefined) return part;
  if (key[0] === "@" || key[0] === ".") return "";
  return /^scroll[TL]/.test(key) ? "px" : unitOfStyle(key.replace(/^:/, ""));
}
