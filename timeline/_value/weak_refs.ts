/** A set of weak references, which clears out dead ones as it grows. */
export class WeakRefs<T extends object> {
  readonly #refs = new Set<WeakRef<T>>();
  #sweepAt = 64;

  add(ref: WeakRef<T>): void {
    if (this.#refs.add(ref).size < this.#sweepAt) return;
    this.#sweepAt = 64 + this.alive().length * 2;
  }

  delete(ref: WeakRef<T>): void {
    this.#refs.delete(ref);
  }

  /** What is left, in the order that it was added. */
  alive(): T[] {
    const items = [];
    for (const ref of this.#refs) {
      const item = ref.deref();
      if (item) items.push(item);
      else this.#refs.delete(ref);
    }
    return items;
  }
}
