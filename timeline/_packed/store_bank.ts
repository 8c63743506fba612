/**
 * Writes numbers into properties, which is most of what a frame does.
 *
 * An engine learns each place in the code separately. One `target[key] = value`
 * that serves every key turns into a table look-up and boxes each number, while
 * one that only ever sees one key compiles to a plain store. So keys are dealt
 * out, as they first appear, over a bank of identical stores. Keys that come
 * once the bank is full have no store, and are only slower.
 *
 * Justified by the rows `frame`, `mixed` and `garbage` of `npm run bench`.
 */
import type { Key, Target } from "../_value/shape.ts";

/** The store index of a key that has no store. */
export const NO_STORE = -1;
/** In place of a store index: what follows is for the next of `others`. */
export const NEXT_TARGET = -2;
/** In place of a store index: the next number started with this velocity. */
export const PUSH = -3;
/** Array indexes need no bank: each has its own index, counted from here. */
const INDEXED = 64;

const keys: string[] = [];
/** The store index of each key in the bank. */
export const storeIndexes: Map<string, number> = new Map<string, number>();

export function storeIndexOf(key: Key): number {
  if (typeof key === "number") return INDEXED + key;
  if (!storeIndexes.has(key) && keys.length < INDEXED) {
    storeIndexes.set(key, keys.push(key) - 1);
  }
  return storeIndexes.get(key) ?? NO_STORE;
}

export function keyOf(storeIndex: number): Key {
  return storeIndex < INDEXED ? keys[storeIndex]! : storeIndex - INDEXED;
}

/** How far `store` goes. No fraction is an argument, since that would be boxed. */
export const shares = { eased: NaN, kick: NaN };

/**
 * Writes the numbers that `cells` describes from `start` to `end`, each by a
 * store index, a start and an end.
 */
export function store(
  target: Target,
  cells: Float64Array,
  start: number,
  end: number,
  others?: Target[],
): void {
  const { eased, kick } = shares;
  let lead = 0;
  for (let i = start; i < end; i += 3) {
    const storeIndex = cells[i]! | 0;
    const from = cells[i + 1]!;
    if (storeIndex < 0) {
      if (storeIndex === PUSH) lead = from * kick;
      else target = others![from | 0]!;
      continue;
    }
    const to = cells[i + 2]!;
    let value = eased === 1 ? to : from + (to - from) * eased;
    if (lead !== 0) {
      value += lead;
      lead = 0;
    }
    const key = storeIndex < INDEXED ? keys[storeIndex]! : "";
    // deno-fmt-ignore
    switch (storeIndex) {
      case 0: target[key] = value; break;
      case 1: target[key] = value; break;
      case 2: target[key] = value; break;
      case 3: target[key] = value; break;
      case 4: target[key] = value; break;
      case 5: target[key] = value; break;
      case 6: target[key] = value; break;
      case 7: target[key] = value; break;
      case 8: target[key] = value; break;
      case 9: target[key] = value; break;
      case 10: target[key] = value; break;
      case 11: target[key] = value; break;
      case 12: target[key] = value; break;
      case 13: target[key] = value; break;
      case 14: target[key] = value; break;
      case 15: target[key] = value; break;
      case 16: target[key] = value; break;
      case 17: target[key] = value; break;
      case 18: target[key] = value; break;
      case 19: target[key] = value; break;
      case 20: target[key] = value; break;
      case 21: target[key] = value; break;
      case 22: target[key] = value; break;
      case 23: target[key] = value; break;
      case 24: target[key] = value; break;
      case 25: target[key] = value; break;
      case 26: target[key] = value; break;
      case 27: target[key] = value; break;
      case 28: target[key] = value; break;
      case 29: target[key] = value; break;
      case 30: target[key] = value; break;
      case 31: target[key] = value; break;
      case 32: target[key] = value; break;
      case 33: target[key] = value; break;
      case 34: target[key] = value; break;
      case 35: target[key] = value; break;
      case 36: target[key] = value; break;
      case 37: target[key] = value; break;
      case 38: target[key] = value; break;
      case 39: target[key] = value; break;
      case 40: target[key] = value; break;
      case 41: target[key] = value; break;
      case 42: target[key] = value; break;
      case 43: target[key] = value; break;
      case 44: target[key] = value; break;
      case 45: target[key] = value; break;
      case 46: target[key] = value; break;
      case 47: target[key] = value; break;
      case 48: target[key] = value; break;
      case 49: target[key] = value; break;
      case 50: target[key] = value; break;
      case 51: target[key] = value; break;
      case 52: target[key] = value; break;
      case 53: target[key] = value; break;
      case 54: target[key] = value; break;
      case 55: target[key] = value; break;
      case 56: target[key] = value; break;
      case 57: target[key] = value; break;
      case 58: target[key] = value; break;
      case 59: target[key] = value; break;
      case 60: target[key] = value; break;
      case 61: target[key] = value; break;
      case 62: target[key] = value; break;
      case 63: target[key] = value; break;
      default: target[storeIndex - INDEXED] = value;
    }
  }
}
