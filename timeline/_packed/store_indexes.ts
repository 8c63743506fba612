/** Deals out the stores of `draw_rows.ts` to keys, as they first appear. */
import type { Key } from "../_value/shape.ts";

/** The store index of a key that came once the bank was full, and is only slower. */
export const NO_STORE = -1;
/** Array indexes need no bank: each has its own store index, counted from here. */
export const INDEXED = 64;

/** The key of each store in the bank. */
export const keys: string[] = [];
/** The store index of each key in the bank. */
export const storeIndexes: Map<string, number> = new Map<string, number>();

export function storeIndexOf(key: Key): number {
  if (typeof key === "number") return INDEXED + key;
  if (!storeIndexes.has(key) && keys.length < INDEXED) {
    storeIndexes.set(key, keys.push(key) - 1);
  }
  return storeIndexes.get(key) ?? NO_STORE;
}
