/** The parts of a transform. */
import { printAmount } from "./units.ts";

/** Parts by name, with the text before (`head`) and after them (`tail`) that is none. */
export type Parts = Record<string, unknown>;

/** The unit of each part, in the order in which parts are composed. */
export const PARTS: ReadonlyMap<string, string> = new Map([
  ["xPercent", "%"],
  ["yPercent", "%"],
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

/** The value at which a part does nothing. */
export function neutralOf(key: string): number {
  return PARTS.get(key) ? 0 : 1;
}

export function isNeutral(key: string, value: unknown): boolean {
  return parseFloat(value as string) === neutralOf(key);
}

/** Adds to a part what does more of the same: a factor to a scale, else an amount. */
export function compound(parts: Parts, key: string, value: unknown): void {
  const unit = PARTS.get(key)!;
  const own = parts[key];
  if (own === undefined || isNeutral(key, own)) parts[key] = value;
  else if (typeof own === "number" && typeof value === "number") {
    parts[key] = unit ? own + value : own * value;
  } else {
    const terms = [own, value].map((term) => printAmount(term, unit));
    parts[key] = `calc(${terms.join(unit ? " + " : " * ")})`;
  }
}

/** Adds a function of an angle. A loop over the names would look each one up. */
function turn(text: string, name: string, angle: unknown): string {
  return angle === undefined
    ? text
    : `${text}${text && " "}${name}(${printAmount(angle, "deg")})`;
}

/** A part that has a value is printed even at rest, so keyframes stay alike. */
export function printParts(parts: Parts): string {
  const { head = "", xPercent, yPercent, x, y, z, scaleX, scaleY } = parts;
  let text = "";
  if ((x ?? y ?? z) !== undefined) {
    text = `${printAmount(x ?? 0, "px")}, ${printAmount(y ?? 0, "px")}`;
    text = z === undefined
      ? `translate(${text})`
      : `translate3d(${text}, ${printAmount(z, "px")})`;
  }
  if ((xPercent ?? yPercent) !== undefined) {
    const across = printAmount(xPercent ?? 0, "%");
    const down = printAmount(yPercent ?? 0, "%");
    text = `translate(${across}, ${down})${text && " "}${text}`;
  }
  text = turn(text, "rotate", parts.rotate);
  text = turn(text, "rotateY", parts.rotateY);
  text = turn(text, "rotateX", parts.rotateX);
  text = turn(text, "skewX", parts.skewX);
  text = turn(text, "skewY", parts.skewY);
  if ((scaleX ?? scaleY) !== undefined) {
    const across = printAmount(scaleX ?? 1, "");
    const down = printAmount(scaleY ?? 1, "");
    text += `${text && " "}scale(${across}, ${down})`;
  }
  return head + text + (parts.tail ?? "");
}
