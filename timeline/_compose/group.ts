import type { Clip } from "../_clip/clip.ts";
import type { Note, Property } from "../_clip/content.ts";
import type { Runner } from "../_play/runner.ts";
import { evict, type Owner } from "../_track/ownership.ts";
import { restoreProperties } from "../_track/restore.ts";
import { chainOf, Track } from "../_track/track.ts";
import { endOf, Sequence } from "./sequence.ts";

/** The parts of one tween: a child for each target, and for each override. */
export class Group extends Sequence {
  lead: Clip | undefined;
  /** The children that still own a property. */
  readonly #holding = new Set<Clip>();
  #hasLost = false;

  /** It has its lead before its player is made, which hands that `onRepeat`. */
  constructor(children: readonly Clip[]) {
    super();
    this.lead = leadOf(children);
  }

  /** Takes in its children, which all start with it. */
  gather(parent: Clip, children: readonly Clip[]): void {
    for (const child of children) this.add(parent, child, 0);
    this.fit(parent);
  }

  /** Times a group by its children: the delay that they all share is its own. */
  fit(parent: Clip): void {
    this.unsorted = true;
    this.lead = leadOf(this.children);
    parent.delay = this.lead?.delay ?? 0;
    parent.passDuration = 0;
    for (const child of this.children) {
      child.unpack();
      child.link!.position = -parent.delay;
      parent.passDuration = Math.max(parent.passDuration, endOf(child));
    }
  }

  forEachProperty(
    _clip: Clip,
    visit: (property: Property, clip: Clip) => void,
  ): void {
    for (const child of this.children) {
      child.content.forEachProperty?.(child, visit);
    }
  }

  claim(_clip: Clip, all: boolean): void {
    const losers: Owner[] = [];
    for (const child of this.children) {
      const { content } = child;
      if (!(content instanceof Track)) continue;
      content.claim(child, all, losers);
      if (all || chainOf(content).some(({ muted }) => !muted)) {
        this.#holding.add(child);
      } else this.#holding.delete(child);
    }
    if (all) this.#hasLost = false;
    // Those that were taken over have missed renders.
    this.unsorted = true;
    evict(losers, "replaced");
  }

  reclaim(clip: Clip): void {
    if (!this.#hasLost) return;
    this.claim(clip, true);
    (clip as Runner).changed("takeover");
  }

  lose(child: Clip, property: Property): boolean {
    this.#hasLost = true;
    if (child.content.lose!(child, property)) this.#holding.delete(child);
    return !this.#holding.size;
  }

  release(): void {
    for (const child of this.children) child.content.release?.(child);
  }

  restore(clip: Clip, note: Note): void {
    restoreProperties(clip, note);
  }
}

/** The first to move. */
function leadOf(clips: readonly Clip[]): Clip | undefined {
  return clips.reduce<Clip | undefined>(
    (lead, clip) => lead && lead.delay <= clip.delay ? lead : clip,
    undefined,
  );
}
