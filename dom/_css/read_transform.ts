/** Finds the parts in a transform, however it is spelled. */
import { readComputed } from "./computed.ts";
import { isBrowser, type Styled } from "./inline.ts";
import { isAmount, wordsOf } from "./pairing.ts";
import {
  ALIASES,
  compound,
  isNeutral,
  PARTS,
  type Parts,
} from "./transform_parts.ts";
import { toAmount } from "./units.ts";

/** SVG's `rotate(angle x y)`. */
const PIVOTED = /rotate\(\s*([^\s,)]+)[\s,]+([^\s,)]+)[\s,]+([^\s,)]+)\s*\)/;

export function readParts(element: Styled): Parts {
  const text = readComputed(element, "transform");
  const attribute = isBrowser() && element.getAttribute("transform");
  const parts = attribute && readAttribute(element, attribute, text);
  return parts || (text && text !== "none" ? parseList(text) : {});
}

/** The product of an SVG element's list of transforms. */
export function matrixOfList(list: SVGTransformList): DOMMatrix {
  const matrix = new DOMMatrix();
  for (const item of Array.from(list)) matrix.multiplySelf(item.matrix);
  return matrix;
}

/** Reads SVG's attribute, unless a style stands in its place. */
function readAttribute(
  element: Styled,
  attribute: string,
  styled: string,
): Parts | undefined {
  const list = (element as SVGGraphicsElement).transform?.baseVal;
  if (!list || styled.includes("%")) return;
  const matrix = matrixOfList(list);
  // Not every browser counts the attribute as style.
  const shown = styled === "none" ? matrix : new DOMMatrix(styled);
  const entries = shown.toFloat32Array();
  const differs = matrix.toFloat32Array()
    .some((entry, index) => Math.abs(entry - entries[index]!) > 0.01);
  if (differs) return;

  const [angle, x = 0, y = 0] = PIVOTED.exec(attribute)?.slice(1).map(Number) ??
    [];
  if (angle === undefined) return decompose(matrix);
  const about = new DOMMatrix().translate(-x, -y).multiply(matrix);
  const parts = decompose(about.translate(x, y));
  const found = parts.rotate as number ?? 0;
  return {
    ...parts,
    rotate: found + Math.round((angle - found) / 360) * 360,
    head: `translate(${x}px, ${y}px) `,
    tail: ` translate(${-x}px, ${-y}px)`,
  };
}

/** What one function does, if all of that is parts. What does nothing is left out. */
function partsOfCall(call: string): [string, unknown][] | undefined {
  let [, name = "", list = ""] = /^(\w+)\((.*)\)$/.exec(call) ?? [];
  // Typed styles spell a turn about one axis with all three.
  const axis = ["1, 0, 0,", "0, 1, 0,", "0, 0, 1,"].indexOf(list.slice(0, 8));
  if (name === "rotate3d" && axis >= 0) {
    name = `rotate${"XYZ"[axis]}`;
    list = list.slice(8);
  }
  const args = list.split(",").map((arg) => arg.trim());
  if (name === "scale") args[1] ??= args[0]!;
  const keys = name.startsWith("translate") && !ALIASES.has(name)
    ? ["x", "y", "z"]
    : ALIASES.get(name) ?? (name === "skew" ? ["skewX", "skewY"] : [name]);
  const isKnown = args.every((arg, index) =>
    PARTS.has(keys[index]!) && isAmount(arg) && !arg.includes("var(")
  );
  if (!isKnown) return;
  const parts = args
    .map((arg, index): [string, unknown] => {
      const key = keys[index]!;
      return [key, toAmount(arg, PARTS.get(key)!)];
    })
    .filter(([key, value]) => !isNeutral(key, value));
  // Two skews at once are not one after the other.
  return name === "skew" && parts[1] ? undefined : parts;
}

/** A part's place in the order. Those of one kind may come in any. */
function rankOf(key: string): number {
  const first = /^[xyz]$/.test(key) ? "x" : key.replace("scaleY", "scaleX");
  return [...PARTS.keys()].indexOf(first);
}

/** Takes functions as parts while they keep the order, and the rest as a whole. */
function parseList(text: string): Parts {
  const calls = wordsOf(text);
  const parts: Parts = {};
  if (text.startsWith("perspective")) parts.head = `${calls.shift()} `;
  let reached = 0;
  /** The first function that is no translation. */
  let turning = 0;
  const stop = calls.findIndex((call, index) => {
    const own = partsOfCall(call);
    if (!own || own.some(([key]) => rankOf(key) < reached)) return true;
    for (const [key, value] of own) {
      compound(parts, key, value);
      reached = rankOf(key);
    }
    if (reached <= rankOf("x")) turning = index + 1;
  });
  if (stop < 0) return parts;

  const rest = calls.slice(turning).join(" ");
  // A matrix cannot hold a share of the element's size.
  const flat = isBrowser() && !/%|em|var\(/.test(rest) &&
    decompose(new DOMMatrix(rest));
  if (!flat || flat.tail) {
    return { ...parts, tail: ` ${calls.slice(stop).join(" ")}` };
  }
  for (const key of ["x", "y", "z"]) {
    if (key in parts) compound(flat, key, parts[key]);
  }
  return { ...flat, head: parts.head };
}

/** Splits a matrix into translation, rotation, skew and scale, if it is flat. */
function decompose(matrix: DOMMatrix): Parts {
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
      .filter(([key, value]) => !isNeutral(key, value)),
  );
}

/** A value of the CSS property `scale` or `rotate` as that of each part, if it is flat. */
export function splitOwn(name: string, text: string): string[] | undefined {
  const isScale = name === "scale";
  const words = /^none$/i.test(text) ? [isScale ? "1" : "0"] : wordsOf(text);
  const isFlat = words.length <= (isScale ? 2 : 1) && words.every(isAmount);
  if (!isFlat) return;
  return isScale ? [words[0]!, words.at(-1)!] : words;
}
