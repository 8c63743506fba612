/** Tells which of other people's objects are values, and writes those in place. */
import { publicKeys } from "@lissom/interpolate/internal";
import {
  hasIdentity,
  isInstance,
  isObject,
  mapLeaves,
  type Target,
} from "./shape.ts";

/**
 * Whether an instance is a vector, a colour, a box or the like: numbers, at most
 * one level down, and otherwise the same as `other`. An Euler's order may differ.
 */
export function isVector(
  value: unknown,
  other: unknown = value,
  nested?: boolean,
): value is Target {
  if (!(nested || isInstance(value)) || hasIdentity(value)) return false;
  const keys = publicKeys(value as Target);
  return !!keys.length && keys.every((key) => {
    const part = (value as Target)[key];
    const like = (other as Target | undefined)?.[key];
    return isObject(part)
      ? !nested && isVector(part, like, true)
      : typeof part === "number" || part === like || key === "order";
  });
}

function copyInto(object: Target, value: Target): void {
  for (const key of publicKeys(value)) {
    const part = value[key];
    if (isObject(part) && isObject(object[key])) copyInto(object[key], part);
    else if (key in object) object[key] = part;
  }
}

/**
 * A target whose one property stands for all of an object, such as a quaternion
 * whose parts cannot move one by one. It reads as a copy, and writes in place.
 */
export class InPlace {
  readonly #object: Target;

  constructor(object: Target) {
    this.#object = object;
  }

  get value(): unknown {
    return mapLeaves(this.#object);
  }

  set value(value: unknown) {
    copyInto(this.#object, value as Target);
  }
}

const standIns = new WeakMap<object, InPlace>();

/** There is one for each object, so that its writers take over from each other. */
export function inPlace(object: Target): Target {
  if (!standIns.has(object)) standIns.set(object, new InPlace(object));
  return standIns.get(object) as never;
}
