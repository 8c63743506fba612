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
  mapLeaves,
  type Target,
} from "../_value/shape.ts";

/** Whether a mixer is to be given whole values, and not their parts. */
function mixesWhole(mix: unknown): boolean {
  return typeof mix === "function" && !(mix as BuiltInMixer).isPartwise;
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
        : !isKeyframes(current, given));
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

/** Whether assigning to a property replaces its value. A setter may copy instead. */
function isReplaceable(object: Target, key: Key): boolean {
  return !!Object.getOwnPropertyDescriptor(object, key)?.writable;
}

/** For a vector that cannot be replaced, `set` takes one number for all its parts. */
export function fitToVector(object: Target, key: Key, end: unknown): unknown {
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
