import { type Clip, isEdge, moved } from "../_clip/clip.ts";
import type { Content, Cue } from "../_clip/content.ts";
import { cuesOf, MARGIN, merge } from "../_clip/events.ts";
import { PackedTweens } from "../_packed/packed_tweens.ts";
import {
  BEFORE,
  createPlace,
  EPSILON,
  locate,
  totalOf,
} from "../_time/timing.ts";

/** For fewer children, a table costs more memory than its speed is worth. */
const PACK_FROM = 8;

const place = /* @__PURE__ */ createPlace();

/** When a child's delay is over, in its parent's pass. */
export function startOf({ link, delay, rate }: Clip): number {
  return link!.position + delay / rate;
}

/** When a child ends, in its parent's pass. */
export function endOf(clip: Clip): number {
  return clip.link!.position + totalOf(clip) / clip.rate;
}

/** A child's time, at a time in its parent's pass. A row works it out alike. */
export function childTime({ link, rate }: Clip, local: number): number {
  return -link!.position * rate + local * rate;
}

/** Orders times. Sums that differ only by rounding count as equal. */
export function byTime(a: number, b: number): number {
  return Math.round((a - b) * 1e8);
}

/**
 * Children in time. A render visits only those that the playhead is in or has
 * crossed since the last: two cursors, one over their starts and one over their
 * ends, move with it in either direction. A child's slot is its rank by start.
 */
export class Sequence implements Content {
  readonly children: Clip[] = [];
  /** Whether children have been added or retimed since the last render. */
  unsorted = true;
  /**
   * The properties that pass to or from this sequence as a whole when the
   * playhead crosses its start, though none of its children may move.
   */
  handovers: { write(): void }[] | undefined;
  #begun = false;
  // These four go by slot.
  #clips: Clip[] = [];
  #starts: number[] = [];
  #ends: number[] = [];
  #cued: boolean[] = [];
  /** The slots, by their ends. */
  #byEnd: number[] = [];
  #started = 0;
  #ended = 0;
  /** The slots between the cursors, in order. */
  #active: number[] = [];
  #table: PackedTweens | undefined;

  /** Takes in a child. Its parent must count the child's cues too. */
  add(parent: Clip, child: Clip, position: number): void {
    child.link = { parent, position };
    this.children.push(child);
    this.unsorted = true;
    const cues = child.cues + (child.listeners?.filter(isEdge).length ?? 0);
    if (cues) parent.addCues(cues);
  }

  markCued(child: Clip): void {
    if (!this.unsorted) this.#cued[child.slot] = true;
  }

  draw(clip: Clip): void {
    const { local } = locate(clip, clip.storedTime, place);
    const active = this.#reach(local);
    const clips = this.#clips;
    const starts = this.#starts;
    const ends = this.#ends;
    const begun = clip.storedTime >= 0;
    if (begun !== this.#begun) {
      this.#begun = begun;
      this.handovers?.forEach((lane) => lane.write());
    }
    // Children rewind last to first and play first to last, so that callbacks
    // which share a variable leave it with the right value.
    let end = active.length;
    while (end && starts[active[end - 1]!]! > local + MARGIN) {
      moveChild(clips[active[--end]!]!, local);
    }
    let kept = 0;
    for (let i = 0; i < end; i++) {
      const next = this.#table?.draw(undefined, active, i, end, local) ?? i;
      if (kept === i) kept = i = next;
      while (i < next) active[kept++] = active[i++]!;
      if (i === end) break;
      const slot = active[i]!;
      const child = clips[slot]!;
      moveChild(child, local);
      if (ends[slot]! < local - MARGIN) continue;
      active[kept++] = slot;
      if (clips.length < PACK_FROM || child.storedTime <= child.delay) continue;
      child.content.pack?.(child, this.#table ??= new PackedTweens());
    }
    if (kept === active.length) return;
    active.length = kept;
    while (this.#started && starts[this.#started - 1]! > local + MARGIN) {
      this.#started--;
    }
    while (
      this.#ended < ends.length &&
      ends[this.#byEnd[this.#ended]!]! < local - MARGIN
    ) this.#ended++;
  }

  cuesIn(low: number, high: number, heading: number): Iterable<Cue> {
    this.#reach(low);
    const lists: Iterable<Cue>[] = [];
    for (const slot of this.#reach(high)) {
      if (!this.#cued[slot]) continue;
      const start = this.#starts[slot]!;
      const end = this.#ends[slot]!;
      if (start > high + MARGIN || end < low - MARGIN) continue;
      const clip = this.#clips[slot]!;
      // In the order of time, which is that of the list when playing forwards.
      const edges = clip.listeners?.some(isEdge);
      const [entry, exit] = heading > 0
        ? ["start", "complete"] as const
        : ["complete", "start"] as const;
      if (edges) lists.push([{ time: start, clip, event: entry }]);
      if (clip.cues) lists.push(cuesOfChild(clip, low, high, heading));
      if (edges) lists.push([{ time: end, clip, event: exit }]);
    }
    return merge(heading > 0 ? lists : lists.reverse(), heading);
  }

  /** Activates the children between the cursors and a time. */
  #reach(time: number): number[] {
    if (this.unsorted) this.#sort();
    const active = this.#active;
    const starts = this.#starts;
    while (
      this.#started < starts.length && starts[this.#started]! <= time + MARGIN
    ) active.push(this.#started++);
    const { length } = active;
    const byEnd = this.#byEnd;
    while (
      this.#ended && this.#ends[byEnd[this.#ended - 1]!]! >= time - MARGIN
    ) active.push(byEnd[--this.#ended]!);
    return active.length > length ? active.sort((a, b) => a - b) : active;
  }

  /** Ranks the children, and activates all: each has a first value to write. */
  #sort(): void {
    const clips = this.#clips = [...this.children]
      .sort((a, b) => byTime(startOf(a), startOf(b)));
    this.#active = clips.map((clip, slot) => {
      clip.unpack();
      return clip.slot = slot;
    });
    this.#starts = clips.map(startOf);
    const ends = this.#ends = clips.map(endOf);
    this.#cued = clips.map((clip) => !!(clip.cues || clip.listeners));
    this.#byEnd = [...this.#active].sort((a, b) => ends[a]! - ends[b]! || 0);
    this.#started = clips.length;
    this.#ended = 0;
    this.unsorted = false;
  }
}

/** A child's events, at times in its parent's pass. */
function* cuesOfChild(
  child: Clip,
  low: number,
  high: number,
  heading: number,
): Generator<Cue> {
  const from = childTime(child, low);
  for (const cue of cuesOf(child, from, childTime(child, high), heading)) {
    cue.time = child.link!.position + cue.time / child.rate;
    yield cue;
  }
}

/** Renders a child at a time in its parent's pass, and notes it for its listeners. */
function moveChild(child: Clip, local: number): void {
  const { content } = child;
  const time = childTime(child, local);
  const previous = child.storedTime;
  const total = totalOf(child);
  child.storedTime = time - child.delay < -EPSILON
    ? BEFORE
    : time >= total - EPSILON
    ? total
    : time;
  content.draw(child);
  if (child.listeners && child.storedTime !== previous) moved.push(child);
}
