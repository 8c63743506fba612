import type { Clip, Note } from "../_clip/clip.ts";
import {
  bindLane,
  forEachCell,
  gatherLanes,
  rowOf,
  type Table,
  valueIn,
} from "./lanes.ts";
import { evict, type Owner, tableOf } from "../_track/ownership.ts";
import { Sequence } from "./sequence.ts";
import { locate, located } from "../_time/timing.ts";
import { undoOf } from "../_track/track.ts";

/** The content of a timeline: a sequence whose children share properties. */
export class TimelineContent extends Sequence {
  /** Whether anything below has changed since the lanes were made. */
  unbound = true;
  readonly paced = true;
  /** What each property held when the timeline first read it. */
  readonly #originals: Table<unknown> = new Map();
  #local = 0;
  #renders = 0;

  /** Gives every child below its start value. Only the outermost does this. */
  bind(): void {
    if (!this.unbound) return;
    forgetHandovers(this);
    forEachCell(gatherLanes(this), (lane, target, key) => {
      const originals = rowOf(this.#originals, key);
      if (!originals.has(target)) originals.set(target, target[key]);
      let written = -1;
      bindLane(lane, originals.get(target), () => {
        // However many of its writers a render visits, a lane is written once.
        if (written === this.#renders) return;
        written = this.#renders;
        target[key] = valueIn(lane, this.#local);
      });
    });
    this.unbound = false;
    this.claim();
  }

  override draw(clip: Clip): void {
    if (!clip.link) this.bind();
    locate(clip, clip.at);
    clip.value = located.progress;
    this.#local = located.local;
    this.#renders++;
    super.draw(clip);
  }

  /** Takes its properties from tweens outside. It gives none of them up. */
  claim(): void {
    const losers: Owner[] = [];
    forEachCell(this.#originals, (_, target, key) => {
      const owner = tableOf(target)?.get(key);
      if (owner) losers.push(owner);
    });
    evict(losers, "replaced");
  }

  restore(_clip: Clip, note: Note): void {
    forEachCell(
      this.#originals,
      (value, target, key) => note(undoOf(target, key, value), target, key),
    );
  }
}

function forgetHandovers(sequence: Sequence): void {
  sequence.handovers = undefined;
  for (const { content } of sequence.children) {
    if (content instanceof Sequence) forgetHandovers(content);
  }
}
