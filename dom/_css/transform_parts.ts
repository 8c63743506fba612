/** The parts of a transform, and how they are found in one. */
import { type Styled, styleOf } from "./inline.ts";
import { toAmount } from "./units.ts";

type Values = Record<string, unknown>;

/** The unit of each part, in the order in which parts are composed. */
export const PARTS: ReadonlyMap<string, string> = new Map([
  ["x", "px"],
  ["y", "px"],
  ["z", "px"],
  ["rotate", "deg"],
  ["rotateY", "deg"],
  ["rotateX", "deg"],
  ["skewX", "deg"],
  ["skewY", "deg"],
  ["scaleX", ""],
  ["scaleY", ""],
]);

/** The parts that a name or a function stands for, if not its namesake. */
export const ALIASES: ReadonlyMap<string, string[]> = new Map([
  ["translateX", ["x"]],
  ["translateY", ["y"]],
  ["translateZ", ["z"]],
  ["rotateZ", ["rotate"]],
  ["scale", ["scaleX", "scaleY"]],
]);

/** A transform as parts, with the text before and after them that is none. */
export function readParts(element: Styled): Values {
  // Unlike the resolved value, these keep percentages and whole turns, and need
  // no layout.
  const listed = element.computedStyleMap?.().get("transform")?.toString() ??
    styleOf(element).transform;
  const parts = listed && listed !== "none" && parseList(listed);
  if (parts) return parts;
  const resolved = listed === "none"
    ? listed
    : getComputedStyle(element).transform;
  if (resolved.startsWith("matrix")) return decompose(new DOMMatrix(resolved));

  // Not every browser counts SVG's attribute as style.
  const list = (element as SVGGraphicsElement).transform?.baseVal;
  if (!list?.length) return {};
  const matrix = new DOMMatrix();
  for (const item of Array.from(list)) matrix.multiplySelf(item.matrix);
  return decompose(matrix);
}

/** Reads a list of functions, if they are parts and in their order. */
function parseList(text: string): Values | undefined {
  const [head = ""] = /^perspective\([^()]*\) ?/.exec(text) ?? [];
  const parts: Values = { head };
  const order = [...PARTS.keys()];
  let reached = -1;
  for (const call of text.slice(head.length).split(/(?<=\)) (?=[a-z])/)) {
    const [, name = "", list = ""] = /^(\w+)\((.*)\)$/.exec(call) ?? [];
    const args = list.split(/, ?/);
    if (name === "scale") args[1] ??= args[0]!;
    const keys = /^translate(3d)?$/.test(name)
      ? order
      : ALIASES.get(name) ?? [name];
    for (const [index, arg] of args.entries()) {
      const key = keys[index]!;
      if (order.indexOf(key) <= reached || arg.includes("var(")) return;
      reached = order.indexOf(key);
      parts[key] = toAmount(arg, PARTS.get(key)!);
    }
  }
  return parts;
}

/** Splits a matrix into translation, rotation, skew and scale, if it is flat. */
function decompose(matrix: DOMMatrix): Values {
  const { a, b, c, d, e: x, f: y, m43: z } = matrix;
  const flat = new DOMMatrix([a, b, c, d, x, y]).translate(0, 0, z);
  if (`${flat.toFloat32Array()}` !== `${matrix.toFloat32Array()}`) {
    return { tail: ` ${matrix}` };
  }
  const area = a * d - b * c;
  // A mirror image is a flip of the axis that leaves the least to rotate.
  const scaleX = Math.hypot(a, b) * (area < 0 && a < d ? -1 : 1);
  const angle = scaleX ? Math.atan2(b / scaleX, a / scaleX) : Math.atan2(-c, d);
  const found = {
    x,
    y,
    z,
    rotate: angle * 180 / Math.PI,
    skewX: area && Math.atan((a * c + b * d) / area) * 180 / Math.PI,
    scaleX,
    scaleY: scaleX ? area / scaleX : Math.hypot(c, d),
  };
  // Browsers print six digits, so anything finer is noise.
  return Object.fromEntries(
    Object.entries(found)
      .map(([key, value]) => [key, Math.round(value * 1e4) / 1e4 + 0] as const)
      .filter(([key, value]) => value !== neutralOf(key)),
  );
}

/** The value at which a part does nothing. */
export function neutralOf(key: string): number {
  return PARTS.get(key) ? 0 : 1;
}
