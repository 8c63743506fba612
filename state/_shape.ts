/** Nested values whose shape is fixed once and for all. */
import { resolveRelative } from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";
import { checkKey, checkKind, checkNesting } from "./_check.ts";

export type Tree = Record<string, unknown>;

export function isList(value: unknown): value is Tree & unknown[] {
  return Array.isArray(value) ||
    ArrayBuffer.isView(value) && !(value instanceof DataView);
}

/** Whether a value has parts: an array, a typed array or an ordinary object. */
export function isBranch(value: unknown): value is Tree {
  return typeof value === "object" &&
    (isList(value) || {}.toString.call(value) === "[object Object]");
}

/** Whether a value is a branch that hides nothing, as an instance may. */
export function isData(value: unknown): value is Tree {
  return isList(value) || isBranch(value) &&
      !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Whether the engine knows a way from such a value to another. */
export function canMove(value: unknown): boolean {
  return typeof value === "number" || typeof value === "string" ||
    isBranch(value);
}

export function keysOf(branch: object): string[] {
  return Object.keys(branch).filter((key) => key !== "__proto__");
}

export function pathTo(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

/** Makes a branch like another, with the parts that `partAt` gives. */
export function rebuild(like: Tree, partAt: (key: string) => unknown): Tree {
  const result = isList(like)
    ? like.slice()
    : Object.create(Object.getPrototypeOf(like));
  for (const key of keysOf(like)) result[key] = partAt(key);
  return result;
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
  for (const key of Object.keys(patch as Tree)) {
    checkKey(action, path, base, key);
  }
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
