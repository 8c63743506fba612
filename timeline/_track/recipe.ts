import {
  interpolatorAt,
  keyframesAt,
  resolveRelative,
} from "@lissom/interpolate/internal";
import type { SpringOptions } from "@lissom/spring";
import { isComposite, isCurve, mapLeaves } from "../_value/shape.ts";

/** What the caller asked of a property, kept to bind it to any start value. */
export interface Recipe {
  path: string;
  from?: unknown;
  to: unknown;
  options?: Parameters<typeof keyframesAt>[2];
  physics?: SpringOptions | undefined;
  velocity?: number | undefined;
  /** Whether it jumps to any value, rather than moves to a like one. */
  instant?: boolean | undefined;
  /** What the property held when it was bound. */
  original?: unknown;
}

/** Makes a value of a position. */
export type Mix = (position: number) => unknown;

/** The way of a property: between two numbers, or from 0 to 1 through a mix. */
export type Way = [from: number, to: number, mix?: Mix];

/** The way that a recipe takes from a property's value. Throws if there is none. */
export function wayFrom(current: unknown, recipe: Recipe): Way {
  const { path, options } = recipe;
  const given = recipe.to === undefined ? current : recipe.to;
  const from = recipe.instant ? current ?? 0 : resolveRelative(
    path,
    current ?? 0,
    recipe.from ?? current ?? zeroLike(given),
  );
  const to = resolveRelative(path, from, given);
  if (recipe.instant) return [0, 1, (position) => position < 1 ? current : to];
  if (isCurve(to)) return [0, 1, (position) => to.valueAt(position)];
  if (Array.isArray(to) && !Array.isArray(from)) {
    return [0, 1, keyframesAt(path, withStart(to, from), options)];
  }
  const plain = isSpan(from, to) && !options?.mix &&
    (options?.round ?? false) === false;
  return plain
    ? [from as number, to as number]
    : [0, 1, interpolatorAt(path, from, to, options)];
}

/** Whether both are numbers, and the distance between them is one too. */
export function isSpan(from: unknown, to: unknown): boolean {
  return typeof from === "number" && typeof to === "number" &&
    Number.isFinite(to - from);
}

/** Whether it names its own start, by `from` or by a first keyframe. */
export function givesStart({ from, to }: Partial<Recipe> = {}): boolean {
  return from !== undefined ||
    Array.isArray(to) && to.length > 1 && to[0] != null;
}

/** What a missing property starts at. An array given for it is keyframes. */
function zeroLike(end: unknown): unknown {
  return isComposite(end) && !Array.isArray(end) && !isCurve(end)
    ? mapLeaves(end, () => 0)
    : 0;
}

/** Keyframes start from the property's value if they are one, or open with null. */
function withStart(frames: unknown[], from: unknown): unknown[] {
  return frames.length && frames[0] == null
    ? [from, ...frames.slice(1)]
    : frames.length === 1
    ? [from, ...frames]
    : frames;
}
