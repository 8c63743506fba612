import type { Easing } from "@lissom/easing";
import { type Blend, isList, refuse } from "./_structure.ts";
import type { Keyframe } from "./types.ts";

/** The way from one keyframe to the next, for mixers that need to know of it. */
export interface Segment {
  /** The share of the way at which discrete values switch. */
  turn: number;
  /** Its share of the whole time. */
  span: number;
  /** What a mixer keeps by path, from one segment of the list to the next. */
  shared?: Map<string, unknown>;
}

/** An object with a key of its own besides a keyframe's three is a value. */
export function toKeyframe(frame: unknown): Keyframe<unknown> {
  return (frame as Keyframe<unknown>)?.value !== undefined &&
      Object.keys(frame!).every((key) => /^(value|offset|ease)$/.test(key))
    ? frame as Keyframe<unknown>
    : { value: frame };
}

/**
 * Whether an end is a list of keyframes for a property that holds `current`. For
 * an array, that takes a list of arrays.
 */
export function isKeyframes(current: unknown, end: unknown): end is unknown[] {
  if (!Array.isArray(end)) return false;
  return !isList(current) ||
    !current.some(isList) && isList(toKeyframe(end.at(-1)).value);
}

/** Reads the frames' offsets, and spreads the missing ones evenly. */
function placeFrames(path: string, frames: Keyframe<unknown>[]): number[] {
  const offsets: number[] = [];
  let reached = 0;
  frames.forEach(({ offset }, index) => {
    if (index === 0) offset ??= 0;
    if (index === frames.length - 1) offset ??= 1;
    if (offset == null) return;
    const next = typeof offset === "string"
      ? +offset.replace(/%\s*$/, "e-2")
      : offset;
    if (!(Number.isFinite(next) && next >= reached && next <= 1)) {
      refuse(`${path && path + "."}${index}.offset`, `${reached} to 1`, offset);
    }
    // The frames that have waited for an offset share the way to this one.
    for (let left = index + 1 - offsets.length; left; left--) {
      reached = left > 1 ? reached + (next - reached) / left : next;
      offsets.push(reached);
    }
  });
  return offsets;
}

/**
 * Joins keyframes into one function, with errors that name paths below `path`.
 * The caller says how values pair and what an ease is, so this needs no parser.
 * `current` is the value of the property that they are for, if there is one.
 */
export function joinKeyframes(
  path: string,
  list: readonly unknown[],
  pair: (from: unknown, to: unknown, segment: Segment) => Blend,
  readEase: (ease: never) => Easing,
  current?: unknown,
): Blend {
  if (!Array.isArray(list) || !list.length) {
    refuse(path, "an array of one or more keyframes", list, TypeError);
  }
  if (list.length === 1) list = list.concat(list);
  const frames = Array.from(list, toKeyframe);
  const isScalar = /number|string/.test(typeof current);
  frames.forEach(({ value }, index) => {
    // Another library's kind of keyframe would pass for an object to animate.
    if (!(index in list) || isScalar && Object(value) === value) {
      refuse(
        `${path && path + "."}${index}`,
        "a value, or { value, offset, ease }",
        value,
        TypeError,
      );
    }
  });
  const offsets = placeFrames(path, frames);
  const isEven = frames.every((frame) => frame.offset === undefined);
  const shared = new Map();

  let from = frames[0]!.value;
  const segments = frames.slice(1).map(({ value, ease }, index): Blend => {
    // This turn gives each of n discrete values 1/n of the whole.
    const turn = isEven ? 1 - (index + 1) / frames.length : 0.5;
    const span = offsets[index + 1]! - offsets[index]!;
    const blend = pair(from, value, { turn, span, shared });
    // Relative values and bare numbers build on where the last segment ended.
    from = blend(1);
    if (ease == null) return blend;
    const easing = readEase(ease as never);
    // Beyond its ends an easing may be undefined, so the line goes on instead.
    return (t, out) => blend(t < 0 || t > 1 ? t : easing(t), out);
  });

  return (t, out) => {
    let i = 0;
    while (segments[i + 1] && t >= offsets[i + 1]!) i++;
    const start = offsets[i]!;
    const end = offsets[i + 1]!;
    // Before a late first frame and after an early last one, the value holds.
    const holds = start === end || t < start && start > 0 ||
      t >= end && end < 1;
    if (holds) return segments[i]!(t >= end ? 1 : 0, out);
    return segments[i]!((t - start) / (end - start), out);
  };
}
