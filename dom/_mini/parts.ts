/**
 * The parts of a transform. Each is a registered custom property that the inline
 * `transform` refers to, so the browser animates it like any other.
 */
import { refuse } from "./refuse.ts";

/** CSS's functions, in the order in which they are composed. */
export const PARTS = [
  "translateX",
  "translateY",
  "translateZ",
  "rotate",
  "rotateY",
  "rotateX",
  "skewX",
  "skewY",
  "scaleX",
  "scaleY",
];

export const PREFIX = "--lissom-";

export function unitOf(part: string): string {
  return /^scale/.test(part) ? "" : /^translate/.test(part) ? "px" : "deg";
}

/** The parts of a transform that the page gave an element. */
function decompose(transform: string): Record<string, number> {
  const { a, b, c, d, e, f, is2D } = new DOMMatrix(transform);
  if (!is2D) refuse(transform);
  const scaleX = Math.hypot(a, b);
  const area = a * d - b * c;
  return {
    translateX: e,
    translateY: f,
    rotate: Math.atan2(b, a) * 180 / Math.PI,
    skewX: area && Math.atan((a * c + b * d) / area) * 180 / Math.PI,
    scaleX,
    scaleY: scaleX ? area / scaleX : d,
  };
}

function register(name: string): void {
  try {
    const syntax = "<number>|<length-percentage>|<angle>";
    CSS.registerProperty({ name, syntax, inherits: false, initialValue: "0" });
  } catch {
    // It is registered already.
  }
}

/** Makes the transform of each element one of parts, with `named` among them. */
export function adopt(elements: HTMLElement[], named: string[]): void {
  // All are read before any is written, which takes one style pass.
  const found = elements.map((element) =>
    element.style.transform.includes(PREFIX)
      ? {}
      : decompose(getComputedStyle(element).transform)
  );
  elements.forEach(({ style }, index) => {
    let transform = "";
    for (const part of PARTS) {
      const name = PREFIX + part;
      const call = `${part}(var(${name}))`;
      const unit = unitOf(part);
      const neutral = unit ? 0 : 1;
      const value = found[index]![part] ?? neutral;
      if (!style.transform.includes(call)) {
        if (value === neutral && !named.includes(part)) continue;
        register(name);
        style.setProperty(name, value + unit);
      }
      transform += call;
    }
    style.transform = transform;
  });
}
