/** From the names that users write to the keys of views. */
import { invalid } from "@lissom/scheduler/internal";
import { isAllowed } from "./inline.ts";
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

function findKeys(
  name: string,
  element: Element | undefined,
): string[] | undefined {
  if (PARTS.has(name)) return [name];
  if (name[0] === "@") return [attributeKey(name.slice(1))];
  if (/^--./s.test(name)) return [name];
  const camel = name.replace(/-([a-z])/g, (_, first) => first.toUpperCase());
  if (PARTS.has(camel) || /^scroll(Top|Left)$/.test(camel)) return [camel];
  if (ALIASES.has(camel)) return ALIASES.get(camel)!;

  const css = toKebab(name);
  if (!element) {
    if (ATTRIBUTES.test(name)) return [`@${name}`];
    if (/^(?!(element|selector|constructor)$)-?[a-z][a-z-]*$/.test(css)) {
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
    if (
      !isShape &&
      (known.has(css) || isAllowed(css, "inherit") && known.add(css))
    ) {
      return [css];
    }
    if (isAttribute) return [attributeKey(name)];
  }
}

/** The keys that a name stands for on an element: two for `scale`, else one. */
export function keysOf(name: string, element: Element | undefined): string[] {
  // CSS ignores letter case, so capitals that mark no words are just capitals.
  const isShouted = /^\s*(?![\s@]|--)([^a-z]+$|.*-[A-Z])/s.test(name);
  const plain = isShouted ? name.trim().toLowerCase() : name.trim();
  return findKeys(plain, element) ?? findKeys(plain.toLowerCase(), element) ??
    invalid(
      "animate",
      "each key of props",
      "a CSS property, a transform part, a scroll offset or an SVG attribute",
      name,
      TypeError,
    );
}

/** The unit that a number has at a key. */
export function unitOf(key: string): string {
  return PARTS.get(key) ??
    (key[0] === "@" ? "" : /^scroll[TL]/.test(key) ? "px" : unitOfStyle(key));
}
