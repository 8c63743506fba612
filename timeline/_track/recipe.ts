import { isKeyframes } from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";
import type { SpringPace } from "../_time/spring_ease.ts";
import {
  isComposite,
  isCurve,
  isObject,
  isSpan,
  isWhole,
  mapLeaves,
} from "../_value/shape.ts";
import type { Mix, MixOptions, Values } from "../_value/values.ts";

/** What the caller asked of a property, kept to bind it to any start value. */
export interface Recipe {
  path: string;
  from?: unknown;
  to: unknown;
  options?: MixOptions;
  pace?: SpringPace | undefined;
  velocity?: number | undefined;
  /** Whether it jumps to any value, rather than moves to a like one. */
  instant?: boolean | undefined;
  /** Whether its track was given an end directly, so that `to` is out of date. */
  aimed?: boolean;
  /** Whether it starts where a retarget found it, and not at `original`. */
  resumed?: boolean;
  /** What the property held when it was bound. */
  original?: unknown;
}

/** The way of a property: between two numbers, or from 0 to 1 through a mix. */
export type Way = [from: number, to: number, mix?: Mix];

/** The way that a recipe takes from a property's value. Throws if there is none. */
export function wayFrom(current: unknown, recipe: Recipe, values: Values): Way {
  const { path, options } = recipe;
  const given = recipe.to === undefined ? current : recipe.to;
  if (isWhole(given)) return jump(current, given.valueAt(1));
  if (recipe.instant) {
    return jump(current, values.relative(path, current ?? 0, given));
  }
  const start = recipe.from ?? current ?? zeroLike(given);
  let from = values.relative(path, current ?? 0, start);
  if (isCurve(given)) return [0, 1, (position) => given.valueAt(position)];
  let to = given;
  if (typeof current === "number" && !options?.mix && !isSpan(from, to)) {
    [from, to] = mapLeaves([from, to], asNumber) as unknown[];
  }
  to = values.relative(path, from, to);
  if (isKeyframes(from, to)) {
    const mix = values.keyframes(path, withStart(to, from), options, current);
    if (isComposite(current) && !options?.mix && !isObject(mix(1))) {
      invalid("animate", path, "an object, or keyframes of objects", to);
    }
    return [0, 1, mix];
  }
  const plain = isSpan(from, to) && !options?.mix &&
    (options?.round ?? false) === false;
  return plain
    ? [from as number, to as number]
    : [0, 1, values.pair(path, from, to, options)];
}

function jump(from: unknown, to: unknown): Way {
  return [0, 1, (position) => position < 1 ? from : to];
}

/** Text that is just a number, as a form field gives, counts as that number. */
function asNumber(value: unknown): unknown {
  return typeof value === "string" && parseFloat(value) === +value
    ? +value
    : value;
}

/** Whether it names its own start, by `from` or by a first keyframe. */
export function givesStart({ from, to }: Partial<Recipe> = {}): boolean {
  return from !== undefined ||
    Array.isArray(to) && to.length > 1 && to[0] != null;
}

/** Whether all of its values are known without reading its target. */
export function isSelfContained({ from, to }: Partial<Recipe> = {}): boolean {
  const first = Array.isArray(to) && to.length > 1 ? to[0] : undefined;
  const start = from ?? first ?? (isCurve(to) ? to : undefined);
  return to !== undefined && start !== undefined &&
    !(typeof start === "string" && /^[-+*/]=/.test(start));
}

/** What a missing property starts at. An array given for it is keyframes. */
function zeroLike(end: unknown): unknown {
  const isAmount = /^\s*([-+*/]=|[-+.\d]+[\w%]*\s*$)/;
  if (typeof end === "string" && !isAmount.test(end)) return "";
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
