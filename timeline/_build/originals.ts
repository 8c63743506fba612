import type { Note } from "../_clip/content.ts";
import { WeakRefs } from "../_value/weak_refs.ts";

/**
 * How to put back what properties held before a scope first touched them.
 * Targets are held weakly, so that a scope may outlive any number of them.
 */
export class Originals {
  #undos = new WeakMap<object, Map<unknown, () => void>>();
  #targets = new WeakRefs<object>();

  readonly note: Note = (undo, target, key) => {
    if (!this.#undos.has(target)) {
      this.#undos.set(target, new Map());
      this.#targets.add(new WeakRef(target));
    }
    const undos = this.#undos.get(target)!;
    if (!undos.has(key)) undos.set(key, undo);
  };

  restore(): void {
    const undos = this.#undos;
    const targets = this.#targets.alive().reverse();
    this.#undos = new WeakMap();
    this.#targets = new WeakRefs();
    for (const target of targets) undos.get(target)!.forEach((undo) => undo());
  }
}
