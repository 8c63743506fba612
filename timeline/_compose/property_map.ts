import type { Key } from "../_value/shape.ts";

/**
 * Something for each property of each target. It goes by key first, since a map
 * is costly to make, and thousands of targets tend to share a few keys.
 */
export class PropertyMap<T> {
  readonly #rows = new Map<Key, Map<object, T>>();

  get(target: object, key: Key): T | undefined {
    return this.#rows.get(key)?.get(target);
  }

  set(target: object, key: Key, item: T): T {
    let row = this.#rows.get(key);
    if (!row) this.#rows.set(key, row = new Map());
    row.set(target, item);
    return item;
  }

  /** What it has for one target, or for just one key of that. */
  of(target: object, key?: Key): T[] {
    const keys = key === undefined ? [...this.#rows.keys()] : [key];
    return keys.flatMap((key) => this.get(target, key) ?? []);
  }
}
