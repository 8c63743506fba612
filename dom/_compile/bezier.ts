/**
 * Finds the `cubic-bezier()` that an ease is, if it is one. An ease is only a
 * function, so its controls are recovered from its values.
 */
import { cubicBezier, type Easing } from "@lissom/easing";

/** A curve of CSS, as text and as a function. */
export interface Bezier {
  text: string;
  ease: Easing;
}

type Controls = [x1: number, y1: number, x2: number, y2: number];

/**
 * What is tried after the polynomials: any curve, then those with a control on an
 * end, which a free search only creeps towards.
 */
const FAMILIES = [[], [0, 0], [undefined, undefined, 1, 1]];
const PLACES = 12;
const STEP = 1e-6;
/** Sums of squared errors. */
const EXACT = 1e-16;
const HOPELESS = 1e-4;
/** A tenth of a pixel in a thousand. */
const TOLERANCE = 1e-4;

const found = new WeakMap<Easing, Bezier[]>();

const dot = (a: number[], b: number[]): number =>
  a.reduce((sum, value, i) => sum + value * b[i]!, 0);

/** How far a curve is from an ease, at `count` uneven places. */
function errorsOf(controls: number[], ease: Easing, count: number): number[] {
  const curve = cubicBezier(...controls as Controls);
  return Array.from({ length: count }, (_, i) => {
    const t = (1 - Math.cos(Math.PI * (i + 0.5) / count)) / 2;
    return curve(t) - ease(t);
  });
}

/** Solves linear equations, each a row of factors and then their sum. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i]! / pivot[i]!;
      pivot.forEach((value, j) => row[j]! -= factor * value);
    }
  });
  return rows.map((row, i) => row.at(-1)! / row[i]!);
}

/**
 * The nearest controls and their error, by damped least squares (Levenberg and
 * Marquardt). Those that are `given` stay as they are.
 */
function fit(ease: Easing, given: (number | undefined)[]): [number[], number] {
  let controls = [1 / 3, 1 / 3, 2 / 3, 2 / 3].map((own, i) => given[i] ?? own);
  let errors = errorsOf(controls, ease, PLACES);
  let cost = dot(errors, errors);
  let damping = 1e-2;
  for (let tries = 0; tries < 40 && cost > EXACT; tries++) {
    const slopes = controls.map((value, i) => {
      if (given[i] !== undefined) return errors.map(() => 0);
      const step = value > 0.5 ? -STEP : STEP;
      const near = controls.map((own, j) => i === j ? own + step : own);
      return errorsOf(near, ease, PLACES)
        .map((own, j) => (own - errors[j]!) / step);
    });
    // An x that presses against its bound stays out of the step.
    const isHeld = (i: number): boolean =>
      i % 2 === 0 && controls[i] === (dot(slopes[i]!, errors) > 0 ? 0 : 1);
    const next = solve(slopes.map((slope, i) => [
      ...slopes.map((other, j) =>
        dot(slope, other) + (i !== j ? 0 : isHeld(i) ? 1e12 : damping)
      ),
      dot(slope, errors),
    ])).map((change, i) => {
      const value = controls[i]! - change;
      return i % 2 ? value : Math.min(Math.max(value, 0), 1);
    });
    if (!next.every(Number.isFinite)) break;
    const after = errorsOf(next, ease, PLACES);
    const gain = 1 - dot(after, after) / cost;
    damping *= gain > 0 ? 0.2 : 10;
    if (gain > 0) [controls, errors, cost] = [next, after, dot(after, after)];
    if (Math.abs(gain) < 1e-3) break;
  }
  return [controls, cost];
}

function controlsOf(ease: Easing): Controls {
  let best = fit(ease, [1 / 3, undefined, 2 / 3]);
  for (const given of FAMILIES) {
    if (best[1] <= EXACT) break;
    const other = fit(ease, given);
    if (other[1] < best[1]) best = other;
    if (best[1] > HOPELESS) break;
  }
  return best[0] as Controls;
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
  if (!ease) return [];
  if (!found.has(ease)) {
    const controls = controlsOf(ease);
    const [x1, y1, x2, y2] = controls;
    const fits = errorsOf(controls, ease, 64)
      .every((error) => Math.abs(error) <= TOLERANCE);
    found.set(
      ease,
      fits ? [controls, [1 - x2, 1 - y2, 1 - x1, 1 - y1]].map(toBezier) : [],
    );
  }
  return found.get(ease)!;
}
