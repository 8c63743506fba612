import { checkNesting } from "./_check.ts";
import { isData } from "./_shape.ts";

/**
 * Compares data by content: arrays, typed arrays, plain objects, dates, maps and
 * sets. Any other object may hide its state, and so equals only itself.
 */
export function deepEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  checkNesting("compare", depth);
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof Map || a instanceof Set) {
    return deepEqual([...a], [...b as Set<unknown>], depth + 1);
  }
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length &&
    keys.every((key) =>
      Object.hasOwn(b, key) && deepEqual(a[key], b[key], depth + 1)
    );
}
