/** What scenes are made of, and checked with. */
import type { Point } from "./types.ts";

/** A fraction, so that no engine starts out storing a property as an integer. */
export const START = 0.5;

/** Outlasts the frames that are measured, and is each animation's own. */
export const durationOf = (index: number): number => 12_000 + index;

export function list<T>(count: number, create: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => create(index));
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function progress(time: number, duration: number): number {
  return Math.min(Math.max(time / duration, 0), 1);
}

export function expectNear(
  actual: unknown,
  due: number,
  tolerance = 0.01,
): void {
  if (Math.abs(Number(actual) - due) <= tolerance) return;
  throw new Error(`wrote ${actual} where ${due} is due`);
}

export function createPoints(count: number, duration = durationOf): Point[] {
  return list(count, (index) => ({
    target: { x: START, y: START, z: START },
    x: 500 + index % 500,
    y: -300 - index % 70,
    z: 10 + index % 9,
    duration: duration(index),
  }));
}
