import {
  type Clip,
  type Content,
  type Cue,
  isEdge,
  moved,
} from "../_clip/clip.ts";
import { collect, MARGIN } from "../_clip/events.ts";
import { BEFORE, EPSILON, locate, located, totalOf } from "../_time/timing.ts";

/** A child, and the stretch of its parent's pass in which it moves. */
interface Slot {
  clip: Clip;
  start: number;
  end: number;
  /** Its place among the children as they were added, which settles ties. */
  index: number;
}

/** When a child's delay is over, in its parent's pass. */
export function startOf({ link, delay, rate }: Clip): number {
  return link!.position + delay / rate;
}

/** When a child ends, in its parent's pass. */
export function endOf(clip: Clip): number {
  return clip.link!.position + totalOf(clip) / clip.rate;
}

/** Orders by start. Sums that differ only by rounding count as equal. */
export function byStart(a: { start: number }, b: { start: number }): number {
  return Math.round((a.start - b.start) * 1e8);
}

/**
 * Children in time. A render visits only those that the playhead is in or has
 * crossed since the last: two cursors, one over their starts and one over their
 * ends, move with it in either direction.
 */
export class Sequence implements Content {
  /** In the order that they were added. */
  readonly children: Clip[] = [];
  /** Whether children have been added or retimed since the last render. */
  unsorted = true;
  /**
   * Writes the properties that pass to or from this sequence as a whole when the
   * playhead crosses its start, though none of its children may move.
   */
  handovers: (() => void)[] | undefined;
  #begun = false;
  #starts: Slot[] = [];
  #ends: Slot[] = [];
  #started = 0;
  #ended = 0;
  /** Those between the cursors, in the order of `#starts`. */
  #active: Slot[] = [];

  add(parent: Clip, child: Clip, position: number): void {
    child.link = { parent, position };
    this.children.push(child);
    this.unsorted = true;
    if (child.eventful || child.listeners?.some(isEdge)) parent.markEventful();
  }

  draw(clip: Clip): void {
    locate(clip, clip.at);
    const { local } = located;
    const active = this.#reach(local);
    if (this.#begun !== (this.#begun = clip.at >= 0)) {
      this.handovers?.forEach((write) => write());
    }
    // Children rewind last to first and play first to last, so that callbacks
    // which share a variable leave it with the right value.
    for (let i = active.length; i-- && active[i]!.start > local + MARGIN;) {
      moveChild(active[i]!.clip, local);
    }
    let kept = 0;
    for (let i = 0; i < active.length; i++) {
      const slot = active[i]!;
      if (slot.start > local + MARGIN) break;
      moveChild(slot.clip, local);
      if (slot.end >= local - MARGIN) active[kept++] = slot;
    }
    if (kept === active.length) return;
    active.length = kept;
    while (this.#starts[this.#started - 1]?.start! > local + MARGIN) {
      this.#started--;
    }
    while (this.#ends[this.#ended]?.end! < local - MARGIN) this.#ended++;
  }

  collect(low: number, high: number, forward: boolean, cue: Cue): void {
    this.#reach(low);
    const slots = [...this.#reach(high)];
    for (const { clip, start, end } of forward ? slots : slots.reverse()) {
      if (start > high + MARGIN || end < low - MARGIN) continue;
      const { link, rate, listeners } = clip;
      const { position } = link!;
      const hasEdgeListener = listeners?.some(isEdge);
      if (hasEdgeListener) cue(forward ? start : end, clip, "start");
      collect(
        clip,
        (low - position) * rate,
        (high - position) * rate,
        forward,
        (time, clip, event) => cue(position + time / rate, clip, event),
      );
      if (hasEdgeListener) cue(forward ? end : start, clip, "complete");
    }
  }

  /** Activates the children between the cursors and a time. */
  #reach(time: number): Slot[] {
    if (this.unsorted) this.#sort();
    const active = this.#active;
    while (this.#starts[this.#started]?.start! <= time + MARGIN) {
      active.push(this.#starts[this.#started++]!);
    }
    const { length } = active;
    while (this.#ends[this.#ended - 1]?.end! >= time - MARGIN) {
      active.push(this.#ends[--this.#ended]!);
    }
    return active.length > length
      ? active.sort((a, b) => byStart(a, b) || a.index - b.index)
      : active;
  }

  /** Indexes the children, and activates all: each has a first value to write. */
  #sort(): void {
    this.#starts = this.children
      .map((clip, index) => ({
        clip,
        index,
        start: startOf(clip),
        end: endOf(clip),
      }))
      .sort(byStart);
    this.#ends = [...this.#starts].sort((a, b) => a.end - b.end || 0);
    this.#active = [...this.#starts];
    this.#started = this.#starts.length;
    this.#ended = 0;
    this.unsorted = false;
  }
}

/** Renders a child at a time in its parent's pass, and notes it for its listeners. */
function moveChild(child: Clip, local: number): void {
  const time = (local - child.link!.position) * child.rate;
  const previous = child.at;
  const total = totalOf(child);
  child.at = time - child.delay < -EPSILON
    ? BEFORE
    : time >= total - EPSILON
    ? total
    : time;
  child.content.draw(child);
  if (child.listeners && child.at !== previous) moved.push(child);
}
