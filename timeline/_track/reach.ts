/** Decides how an end that is an object or a list gets into its property. */
import {
  type BuiltInMixer,
  isKeyframes,
  isQuaternion,
} from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";
import { isVector } from "../_value/instances.ts";
import {
  hasIdentity,
  isComposite,
  isCurve,
  isInstance,
  isList,
  isObject,
  type Key,
  keysOf,
  mapLeaves,
  type Target,
} from "../_value/shape.ts";

/** Whether a mixer is to be given whole values, and not their parts. */
export function mixesWhole(mix: unknown): boolean {
  return typeof mix === "function" && !(mix as BuiltInMixer).isPartwise;
}

/**
 * Whether a list of lists gives each item of an array its keyframes. It does where
 * it can: not with more lists than items, a `null`, a `{ value }` or a spline.
 */
function isPerItem(
  given: ArrayLike<unknown>,
  current: ArrayLike<unknown>,
  mix: unknown,
): boolean {
  return given.length <= current.length && typeof mix !== "function" &&
    Array.from(given).every((end) =>
      typeof end !== "object" || Array.isArray(end) || isCurve(end)
    );
}

/** Whether props reach into a property, rather than give it a whole new value. */
export function reachesInto(
  given: unknown,
  current: unknown,
  mix: unknown,
  instant: boolean | undefined,
): current is Target {
  if (!isComposite(given) || !isObject(current)) return false;
  if (isCurve(given) || mixesWhole(mix)) return false;
  if (isList(given)) {
    return isList(current) &&
      (instant
        ? given.length === current.length
        : !isKeyframes(current, given) || isPerItem(given, current, mix));
  }
  if (!instant || !isInstance(given)) return true;
  return !hasIdentity(current) && isVector(given, current);
}

/** An end as a quaternion like `current`, if both are of unit length. */
export function asRotation(current: unknown, end: unknown): unknown {
  if (!isObject(end) || !isQuaternion(current)) return;
  const { x, y, z, w } = end;
  const copy = Object.assign(mapLeaves(current) as Target, { x, y, z, w });
  return isQuaternion(copy) ? copy : undefined;
}

/**
 * The ends of a tween whose target is itself a quaternion, if they are whole
 * rotations. It then moves as one value.
 */
export function asTurn(
  target: Target,
  to: Target,
  from: Target | undefined,
  mix: unknown,
): [to: unknown, from: unknown] | undefined {
  if (!isQuaternion(target)) return;
  if (isQuaternion(to)) return [to, from];
  const ends = [to, from].map((end) =>
    end && keysOf(end).length ? end : undefined
  );
  const areWhole = ends.every((end) =>
    !end || isQuaternion(end) ||
    keysOf(end).length === 4 && asRotation(target, end)
  );
  const isMixed = isObject(mix) ? keysOf(mix).length : mix;
  if (areWhole && !isMixed) return ends as [unknown, unknown];
}

/** Whether assigning to a property replaces its value. A setter may copy instead. */
function isReplaceable(object: Target, key: Key): boolean {
  return !!Object.getOwnPropertyDescriptor(object, key)?.writable;
}

/** A colour of three.js, which can read text and numbers. */
interface SettableColor {
  isColor?: boolean;
  clone(): { set(value: unknown): unknown };
}

/**
 * What `set` makes of a bare value for an instance: a colour reads it, and a vector
 * that cannot be replaced takes one number for all its parts.
 */
export function fitToVector(object: Target, key: Key, end: unknown): unknown {
  if (typeof end === "string" || typeof end === "number") {
    const color = object[key] as SettableColor | undefined;
    if (color?.isColor) return color.clone().set(end);
  }
  if (typeof end !== "number" && !isList(end)) return end;
  if (isReplaceable(object, key) || !isVector(object[key])) return end;
  if (isList(end)) invalid("animate", `${key}`, "an object", end);
  return mapLeaves(
    object[key],
    (part) => typeof part === "number" ? end : part,
  );
}

/**
 * Whether whole values are to be copied into the vector that a property holds:
 * if it cannot be replaced, or would be replaced by plain objects.
 */
export function copiesInto(
  object: Target,
  key: Key,
  given: unknown,
  mix: unknown,
): boolean {
  if (!isVector(object[key])) return false;
  if (!isReplaceable(object, key)) return true;
  const last = isCurve(given) ? given.valueAt(1) : [given].flat().at(-1);
  return !mixesWhole(mix) && !isInstance(last) && !Object.isFrozen(object[key]);
}
