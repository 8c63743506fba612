/** Nested values whose shape is fixed once and for all. */
import {
  blankLike,
  publicKeys,
  resolveRelative,
} from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";
import { checkKind, checkNesting } from "./_check.ts";

export type Tree = Record<string, unknown>;

export function isList(value: unknown): value is Tree & unknown[] {
  return Array.isArray(value) ||
    ArrayBuffer.isView(value) && !(value instanceof DataView);
}

function isOrdinary(value: unknown): value is Tree {
  return typeof value === "object" &&
    {}.toString.call(value) === "[object Object]";
}

/** Whether a value is a list or a plain object, and so hides nothing. */
export function isData(value: unknown): value is Tree {
  return isList(value) || isOrdinary(value) &&
      !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/**
 * Whether an instance is one of a kind, which no copy can stand for: it shows
 * nothing of itself, or has an id and a lifetime, as a mesh or a texture does.
 */
function hasIdentity(instance: Tree): boolean {
  const hasLifetime = instance.dispose ?? instance.destroy ??
    instance.addEventListener;
  return !!hasLifetime && ("uuid" in instance || "uid" in instance) ||
    !publicKeys(instance).length;
}

/** Whether a value has parts: data, or an instance such as a vector. */
export function isBranch(value: unknown): value is Tree {
  return isData(value) || isOrdinary(value) && !hasIdentity(value);
}

/** Whether the engine knows a way from such a value to another. */
export function canMove(value: unknown): boolean {
  return typeof value === "number" || typeof value === "string" ||
    isBranch(value);
}

/** The keys of a branch's parts. Those of an instance are its public ones. */
export function keysOf(branch: object): string[] {
  return isData(branch)
    ? Object.keys(branch).filter((key) => key !== "__proto__")
    : publicKeys(branch);
}

/** The parts of a branch, in the order of its keys. */
export function partsOf(branch: Tree): unknown[] {
  return keysOf(branch).map((key) => branch[key]);
}

/** Whether a key names a part of a branch. */
export function hasKey(branch: object, key: PropertyKey): boolean {
  return isData(branch)
    ? key !== "__proto__" && Object.hasOwn(branch, key)
    : publicKeys(branch).includes(key as string);
}

/** Refuses a key that `shape`, which lies at `path`, does not have. */
export function checkKey(
  action: string,
  path: string,
  shape: object,
  key: PropertyKey,
): void {
  if (hasKey(shape, key)) return;
  const keys = keysOf(shape);
  const known = keys.slice(0, 12).join(", ") + (keys[12] ? ", …" : "");
  const name = path ? `each key of ${path}` : "each key";
  invalid(action, name, `one of [${known}]`, String(key), TypeError);
}

export function pathTo(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

/** Makes a branch like another, with the parts that `partAt` gives. */
export function rebuild(like: Tree, partAt: (key: string) => unknown): Tree {
  const keys = keysOf(like);
  const result = isList(like)
    ? like.slice() as unknown as Tree
    : isData(like)
    ? Object.create(Object.getPrototypeOf(like))
    : cloneOf(like) ?? blankLike(like, keys);
  for (const key of keys) result[key] = partAt(key);
  return result;
}

/** An instance's own copy, which alone has its `#private` fields, if one can be written to. */
function cloneOf(instance: Tree): Tree | undefined {
  const copy = typeof instance.clone === "function"
    ? instance.clone()
    : undefined;
  const isUsable = copy !== instance && !Object.isFrozen(copy) &&
    Object.getPrototypeOf(copy) === Object.getPrototypeOf(instance);
  return isUsable ? copy : undefined;
}

/** Refuses a patch that is not a branch like `base`, or has other keys. */
export function checkBranch(
  action: string,
  path: string,
  base: Tree,
  patch: unknown,
): asserts patch is Tree {
  const fits = isList(base)
    ? isList(patch) && patch.length === base.length
    : isBranch(patch) && !isList(patch);
  if (!fits) {
    const shape = isList(base) ? `an array of ${base.length}` : "an object";
    invalid(action, path || "the value", shape, patch, TypeError);
  }
  // A `__proto__` from JSON is refused with the other unknown keys.
  const keys = isData(patch) ? Object.keys(patch) : keysOf(patch as Tree);
  for (const key of keys) checkKey(action, path, base, key);
}

/**
 * Copies `base` with the values in `patch`, which must have its shape. The
 * patch may leave parts out if `partial`.
 */
export function conform(
  action: string,
  path: string,
  base: unknown,
  patch: unknown,
  partial?: boolean,
  depth = 0,
): unknown {
  if (partial && patch === undefined) return base;
  if (isBranch(base)) {
    checkNesting(action, depth);
    checkBranch(action, path, base, patch);
    return rebuild(base, (key) => {
      const at = pathTo(path, key);
      return conform(action, at, base[key], patch[key], partial, depth + 1);
    });
  }

  const name = path || "the value";
  if (typeof base !== "number" && typeof base !== "string") {
    checkKind(action, name, base, patch);
    return patch;
  }
  const value = patch === base ? base : resolveRelative(path, base, patch);
  if (typeof base === "string" && typeof value === "string") return value;
  if (Number.isFinite(value)) return value;
  const kind = typeof base === "string" ? "text" : "a finite number";
  const type = typeof value === "number" ? RangeError : TypeError;
  return invalid(action, name, kind, value, type);
}

/** A private copy of an initial value, which must be fit to animate. */
export function adopt(action: string, path: string, value: unknown): unknown {
  return conform(action, path, value, value);
}

/** A value of the same shape, with 0 for each leaf. */
export function zerosLike(value: unknown): unknown {
  return isBranch(value) ? rebuild(value, (key) => zerosLike(value[key])) : 0;
}

/** A deep copy of the data in a value. Instances are passed on as they are. */
export function copyData(action: string, value: unknown, depth = 0): unknown {
  if (!isData(value)) return value;
  checkNesting(action, depth);
  return rebuild(value, (key) => copyData(action, value[key], depth + 1));
}
