import type { Clip, Note } from "../_clip/clip.ts";
import { claim, evict, type Owner } from "../_track/ownership.ts";
import { Sequence } from "./sequence.ts";

/** The parts of one tween: a child for each target, and for each override. */
export class Group extends Sequence {
  lead: Clip | undefined;
  /** The children that still own a property. */
  readonly #holding = new Set<Clip>();

  claim(): void {
    const losers: Owner[] = [];
    for (const child of this.children) {
      if (!child.content.claim) continue;
      this.#holding.add(child);
      claim(child, losers);
    }
    // Those that were taken over have missed renders.
    this.unsorted = true;
    evict(losers, "replaced");
  }

  lose(child: Clip): boolean {
    this.#holding.delete(child);
    return !this.#holding.size;
  }

  release(): void {
    for (const child of this.children) child.content.release?.(child);
  }

  restore(_clip: Clip, note: Note): void {
    for (const child of this.children) child.content.restore?.(child, note);
  }
}
