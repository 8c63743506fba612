import type { Note } from "../_clip/clip.ts";

/**
 * How to put back what properties held before a scope first touched them.
 * Targets are held weakly, so that a scope may outlive any number of them.
 */
export class Originals {
  #undos = new WeakMap<object, Map<unknown, () => void>>();
  #targets: WeakRef<object>[] = [];
  #sweepAt = 64;

  readonly note: Note = (undo, target, key) => {
    if (!this.#undos.has(target)) {
      this.#undos.set(target, new Map());
      if (this.#targets.push(new WeakRef(target)) > this.#sweepAt) {
        this.#targets = this.#targets.filter((ref) => ref.deref());
        this.#sweepAt = 64 + this.#targets.length * 2;
      }
    }
    const undos = this.#undos.get(target)!;
    if (!undos.has(key)) undos.set(key, undo);
  };

  restore(): void {
    for (const ref of this.#targets.splice(0).reverse()) {
      this.#undos.get(ref.deref()!)?.forEach((undo) => undo());
    }
    this.#undos = new WeakMap();
  }
}
