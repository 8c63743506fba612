import type { Curve } from "@lissom/interpolate";
import { blankLike, publicKeys } from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";

export type Key = string | number;
/** An object whose properties are animated. */
export type Target = Record<Key, unknown>;

export function isObject(value: unknown): value is Target {
  return typeof value === "object" && value !== null;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Whether a value is made of parts, as a Date or a Map is not. */
export function isComposite(value: unknown): value is Target {
  return isObject(value) && (isList(value) ||
    Object.prototype.toString.call(value) === "[object Object]");
}

/** Whether a value is made of parts, and belongs to a class that is no list. */
export function isInstance(value: unknown): value is Target {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return !!prototype && !!Object.getPrototypeOf(prototype) &&
    !isList(value) && isComposite(value);
}

/** Whether an instance is a thing, such as a texture or a mesh, and no value. */
export function hasIdentity(value: unknown): boolean {
  return isInstance(value) && ("uuid" in value || "uid" in value);
}

/** The keys that hold a value: for an instance, its public ones. */
export function keysOf(value: Target): string[] {
  return isInstance(value) ? publicKeys(value) : Object.keys(value);
}

/** Whether both are numbers, and the distance between them is one too. */
export function isSpan(from: unknown, to: unknown): boolean {
  return typeof from === "number" && typeof to === "number" &&
    Number.isFinite(to - from);
}

export function isCurve(value: unknown): value is Curve<unknown> {
  return isObject(value) && typeof value.valueAt === "function";
}

/** Whether a value was marked by `whole`. */
export function isWhole(value: unknown): value is Curve<unknown> {
  return isCurve(value) && "isWhole" in value;
}

/** A cycle is nesting without end, so one check serves both. */
export function checkDepth(path: string, value: unknown, depth: number): void {
  if (depth > 64) {
    const requirement = "at most 64 levels deep, with no cycle";
    invalid("animate", path || "the value", requirement, value, RangeError);
  }
}

/** Copies a value, with what `map` makes of each leaf. */
export function mapLeaves(
  value: unknown,
  map: (leaf: unknown, holder: Target, key: string) => unknown = (leaf) => leaf,
  depth = 0,
): unknown {
  if (!isComposite(value)) return value;
  checkDepth("", value, depth);
  const keys = keysOf(value);
  const copy = isList(value)
    ? (value as unknown as unknown[]).slice() as unknown as Target
    : blankLike(value, keys);
  for (const key of keys) {
    const item = value[key];
    if (key === "__proto__") continue;
    copy[key] = isComposite(item) && !hasIdentity(item)
      ? mapLeaves(item, map, depth + 1)
      : map(item, value, key);
  }
  return copy;
}
