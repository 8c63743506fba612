/** Reads and copies other people's objects through what they make public. */
import type { Reader } from "./_structure.ts";

type Instance = Record<string, unknown> & {
  clone?: () => Instance;
  constructor: new () => Instance;
};

const accessorsByClass = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The names for which a prototype, or one above it, has a getter and a setter. */
function accessorsOf(prototype: object | null): string[] {
  // The root prototype has only `__proto__` to offer.
  const above = prototype && Object.getPrototypeOf(prototype);
  if (!above) return [];
  if (!accessorsByClass.has(prototype)) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .flatMap(([name, { get, set }]) => get && set ? name : []);
    accessorsByClass.set(prototype, [
      ...new Set([...own, ...accessorsOf(above)]),
    ]);
  }
  return accessorsByClass.get(prototype)!;
}

/**
 * The keys that hold an object's value. Where a class keeps `_x` behind the
 * accessor `x`, that is `x`, and its other fields with an underscore are its own
 * business. Where it keeps all in `#private` fields, they are its accessors.
 */
export function publicKeys(value: object): string[] {
  const own = Object.keys(value).filter((key) => key !== "__proto__");
  const accessors = accessorsOf(Object.getPrototypeOf(value));
  const backed = accessors.filter((key) => own.includes(`_${key}`));
  if (backed.length) return [...own.filter((key) => key[0] !== "_"), ...backed];
  return own.length ? own : [...accessors];
}

/**
 * A new object of the same class, ready to be given all of its `keys`. Setters
 * may rely on hidden fields, so a class that has any is asked for a real copy.
 */
export function blankLike(
  like: object,
  keys: readonly string[],
): Record<string, unknown> {
  const instance = like as Instance;
  const blank = Object.create(Object.getPrototypeOf(like));
  if (keys.every((key) => Object.hasOwn(like, key))) return blank;
  if (typeof instance.clone === "function") return instance.clone();
  return Object.keys(like).length
    ? Object.assign(blank, like)
    : new instance.constructor();
}

/** Has `pairParts` go through the public accessors of instances. */
export const INSTANCES: Reader = { keysOf: publicKeys, blankLike };

/**
 * Tells a 3D library's quaternion, of unit length. Four plain numbers could be
 * any vector, so those do not count.
 */
export function isQuaternion(value: unknown): boolean {
  const parts = Object(value) as Record<"x" | "y" | "z" | "w", number>;
  // Nothing is read from other objects, as a strict proxy would throw.
  return ("isQuaternion" in parts || "slerp" in parts) &&
    Math.abs(Math.hypot(parts.x, parts.y, parts.z, parts.w) - 1) < 0.01;
}
