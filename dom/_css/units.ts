/** Amounts in a property's usual unit are plain numbers to the engine. */

const UNITLESS =
  /^--|(opacity|weight|index|count|grow|shrink|ratio|miterlimit|-slice|threshold)$|^(flex|order|zoom|orphans|widows|tab-size|columns|font-size-adjust|(-webkit-)?line-clamp|grid-(row|column)(-start|-end)?)$/;
const QUANTITY = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/i;
const UNSIGNED =
  /^(?!--).*(width|height|size|radius|gap)$|^(padding|flex|grid-template|stroke-dasharray|perspective$|r[xy]?$|outline$|border(-(top|right|bottom|left))?$)/;
/** A negative number, or else a function to pass over: a sum clamps itself. */
const NEGATIVE = /\((?:[^()]|\([^()]*\))*\)|(?<=^|[\s,])-[\d.]+(e-?\d+)?/g;
const NEGATIVE_RADIUS =
  /-(?<=(circle\(|ellipse\((\S+ )?|round [^()]*)-)[\d.]+(e-?\d+)?/g;
const DEGREES = new Map([["turn", 360], ["rad", 180 / Math.PI], ["grad", 0.9]]);

/**
 * A bare `line-height` is no length, so it could not be summed with one. It goes
 * by this made-up unit, which is printed as `em` in a sum and as nothing alone.
 */
export const LINES = "lines";

/** The unit that a number has in a CSS property. */
export function unitOfStyle(name: string): string {
  return UNITLESS.test(name)
    ? ""
    : name === "line-height"
    ? LINES
    : name === "offset-rotate"
    ? "deg"
    : /-(duration|delay)$/.test(name)
    ? "ms"
    : "px";
}

/**
 * Makes the function that stops a property's amounts at zero, if they must not be
 * negative. A browser would drop a spring's overshoot, and keep the frame before.
 */
export function floorOf(name: string): (text: string) => string {
  const pattern = name === "clip-path"
    ? NEGATIVE_RADIUS
    : UNSIGNED.test(name) && NEGATIVE;
  return (text) =>
    pattern && text.includes("-")
      ? text.replace(pattern, (match) => match[0] === "-" ? "0" : match)
      : text;
}

/** An image's size without the `auto` height, which some browsers spell out. */
export function dropAuto(size: string): string {
  return size.replace(/(?<=[^,\s])\s+auto\b/gi, "");
}

export function isQuantity(text: string): boolean {
  return QUANTITY.test(text);
}

/** The number that some text is in a unit, if it is one, and else the text. */
export function toAmount(text: string, unit: string): number | string {
  const [, amount, own = ""] = QUANTITY.exec(text.toLowerCase()) ?? [];
  const ratio = !own || own === unit ? 1 : unit === "deg" && DEGREES.get(own);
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
