/** Finds the `cubic-bezier()` that an ease is, if it is one. */
import { cubicBezier, type Easing } from "@lissom/easing";
import { bezierControls, type Controls } from "@lissom/easing/internal";

/** A curve of CSS, as text and as a function. */
export interface Bezier {
  text: string;
  ease: Easing;
}

/** The least-squares fits of `sineIn`, `sineOut` and `sineInOut`. */
const SINES: Controls[] = [
  [0.36123, -0.00035, 0.67377, 0.48729],
  [0.32623, 0.51271, 0.63877, 1.00035],
  [0.36278, -0.00161, 0.63722, 1.00161],
];
const PLACES = 64;
/** A tenth of a pixel in a thousand. */
const TOLERANCE = 1e-4;

/** Whether an ease follows a curve, at places that are denser near the ends. */
export function follows(ease: Easing, curve: Easing): boolean {
  for (let i = 0.5; i < PLACES; i++) {
    const t = (1 - Math.cos(Math.PI * i / PLACES)) / 2;
    if (!(Math.abs(curve(t) - ease(t)) <= TOLERANCE)) return false;
  }
  return true;
}

/** The cubic polynomial that meets an ease at a third and at two thirds. */
function polynomialOf(ease: Easing): Controls {
  const [a, b] = [ease(1 / 3), ease(2 / 3)];
  return [1 / 3, 3 * a - 1.5 * b + 1 / 3, 2 / 3, 3 * b - 1.5 * a - 5 / 6];
}

function controlsOf(ease: Easing): Controls | undefined {
  return bezierControls.get(ease) ??
    [polynomialOf(ease), ...SINES].find((controls) =>
      controls.every(Number.isFinite) && follows(ease, cubicBezier(...controls))
    );
}

function toBezier(controls: number[]): Bezier {
  const rounded = controls.map((value) => +value.toFixed(5)) as Controls;
  return {
    text: `cubic-bezier(${rounded.join(", ")})`,
    ease: cubicBezier(...rounded),
  };
}

/** The curve that an ease is, forwards and then backwards, or else none. */
export function beziersOf(ease: Easing | undefined): Bezier[] {
  const controls = ease && controlsOf(ease);
  if (!controls) return [];
  const [x1, y1, x2, y2] = controls;
  return [controls, [1 - x2, 1 - y2, 1 - x1, 1 - y1]].map(toBezier);
}
