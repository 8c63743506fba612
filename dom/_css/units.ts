/** Amounts in a property's usual unit are plain numbers to the engine. */
import { isAllowed, isBrowser } from "./inline.ts";

const UNITLESS =
  /(opacity|weight|index|count|grow|shrink|ratio|miterlimit|-slice|threshold|(image|mask-border)-(width|outset))$|^(flex|scale|order|zoom|orphans|widows|tab-size|columns|font-size-adjust|(-webkit-)?line-clamp|grid-(row|column)(-start|-end)?)$/;
const QUANTITY = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/i;
const UNSIGNED =
  /^(?!--).*(width|height|size|radius|gap|-slice|-outset|duration|stretch)$|^(padding|flex|grid-template|stroke-dasharray|border-spacing|shape-margin|perspective$|r[xy]?$|outline$|border(-(top|right|bottom|left))?$)/;
/** A negative number, or else a function to pass over: a sum clamps itself. */
const NEGATIVE = /\((?:[^()]|\([^()]*\))*\)|(?<=^|[\s,])-[\d.]+(e-?\d+)?/g;
const NEGATIVE_RADIUS =
  /-(?<=(circle\(|ellipse\((\S+ )?|round [^()]*)-)[\d.]+(e-?\d+)?/g;

/**
 * A bare `line-height` is no length, so it could not be summed with one. It goes
 * by this made-up unit, which is printed as `em` in a sum and as nothing alone.
 */
export const LINES = "lines";

const COUNTS = /^(orphans|widows|column(s|-count)|(-webkit-)?line-clamp)$/;
const INTEGERS = /^(z-index|order|math-depth|grid-(row|column)(-start|-end)?)$/;

const units = new Map<string, string>();

function findUnit(name: string): string {
  if (UNITLESS.test(name)) return "";
  if (name === "line-height") return LINES;
  if (name.endsWith("rotate")) return "deg";
  if (/-(duration|delay)$/.test(name)) return "ms";
  const isBare = isBrowser() && !isAllowed(name, "1px") && isAllowed(name, "1");
  return isBare ? "" : "px";
}

/** The unit that a number has in a CSS property. */
export function unitOfStyle(name: string): string {
  if (name.startsWith("--")) return "";
  if (!units.has(name)) units.set(name, findUnit(name));
  return units.get(name)!;
}

type Limit = (text: string) => string;

const limits = new Map<string, Limit>();

function findLimit(name: string): Limit {
  if (name === "font-weight") {
    return (text) =>
      isNaN(+text) ? text : `${Math.min(Math.max(+text, 1), 1000)}`;
  }
  if (COUNTS.test(name) || INTEGERS.test(name)) {
    const least = COUNTS.test(name) ? 1 : -Infinity;
    return (text) =>
      isNaN(+text) ? text : `${Math.max(Math.round(+text), least)}`;
  }
  const pattern = /^(clip-path|shape-outside)$/.test(name)
    ? NEGATIVE_RADIUS
    : UNSIGNED.test(name) && NEGATIVE;
  return (text) =>
    pattern && text.includes("-")
      ? text.replace(pattern, (match) => match[0] === "-" ? "0" : match)
      : text;
}

/**
 * The function that keeps a property's amounts to those that CSS allows. A browser
 * would drop a fraction or an overshoot, and keep the frame before.
 */
export function limitsOf(name: string): Limit {
  if (name.startsWith("--")) return String;
  if (!limits.has(name)) limits.set(name, findLimit(name));
  return limits.get(name)!;
}

export function isQuantity(text: string): boolean {
  return QUANTITY.test(text);
}

function degreesIn(unit: string): number | undefined {
  return new Map([["turn", 360], ["rad", 180 / Math.PI], ["grad", 0.9]]).get(
    unit,
  );
}

/** The number that some text is in a unit, if it is one, and else the text. */
export function toAmount(text: string, unit: string): number | string {
  const [, amount, own = ""] = QUANTITY.exec(text.toLowerCase()) ?? [];
  const ratio = !own || own === unit ? 1 : unit === "deg" && degreesIn(own);
  return amount && ratio ? +amount * ratio : text;
}

/** The CSS for a value. Short numbers print and parse faster. */
export function printAmount(value: unknown, unit: string): string {
  if (typeof value === "number") {
    const steps = unit ? 1e4 : 1e6;
    return Math.round(value * steps) / steps + unit;
  }
  const text = `${value}`;
  // A number that has been through a sum comes back as text.
  return text && !isNaN(+text)
    ? text + unit
    : text.replace(/^calc\((\S+|[a-z]+\(.*\)) \+ 0(px|deg|ms|lines)\)$/, "$1");
}
