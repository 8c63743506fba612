import type { Clip } from "../_clip/clip.ts";
import type { Interval, Note, Property } from "../_clip/content.ts";
import type { Runner } from "../_play/runner.ts";
import { createPlace, locate } from "../_time/timing.ts";
import {
  claim,
  claims,
  destinationOf,
  evict,
  type Owner,
  ownerOf,
  release,
} from "../_track/ownership.ts";
import { restoreProperties } from "../_track/restore.ts";
import { onlyStarts } from "../_track/start.ts";
import type { Key } from "../_value/shape.ts";
import { gapsBetween } from "./gaps.ts";
import { type Drawing, Lane, sortWriters, type Writer } from "./lane.ts";
import { PropertyMap } from "./property_map.ts";
import { Sequence } from "./sequence.ts";
import { forEachWriter } from "./writers.ts";

const place = /* @__PURE__ */ createPlace();

function firstTrackOf([first]: Writer[]): Writer["track"] {
  return first!.track ?? firstTrackOf(first!.inner!);
}

/**
 * The content of a timeline: a sequence whose children share properties. Only
 * the outermost has lanes, and owns what they write.
 */
export class TimelineContent extends Sequence {
  readonly paced = true;
  #unbound = true;
  #gaps: Interval[] | undefined;
  /** In the order that they were added. */
  readonly #lanes: Lane[] = [];
  readonly #laneOf = new PropertyMap<Lane>();
  /** The lanes that other writers have taken. */
  readonly #lost = new Set<Lane>();
  /** Those that it has taken back, and must write though no child may move. */
  #regained: Lane[] = [];
  /** Who owned each property when a child that is not yet bound was added for it. */
  #rivals: PropertyMap<Property | null> | undefined;
  #drawing: Drawing | undefined;
  #handle: WeakRef<Clip> | undefined;
  #pass = 0;
  /** The count of all claims when it last had all of its properties to itself. */
  #claims = 0;

  /** Hears that something below has been added or retimed. */
  invalidate(): void {
    this.unsorted = this.#unbound = true;
    this.#gaps = undefined;
  }

  /** Hears of a child's property during a run. Whoever takes it later is newer. */
  expect({ target, key }: Property): void {
    const rivals = this.#rivals ??= new PropertyMap();
    rivals.set(target, key, ownerOf(target, key)?.property ?? null);
  }

  /** Gives every child below its start value, if any has changed. */
  bind(clip: Clip): void {
    if (!this.#unbound) return;
    const drawing = this.#drawing ??= { clip, local: NaN, count: 0 };
    const lanes = this.#lanes;
    const counts = lanes.map((lane) => lane.writers.splice(0).length);
    forEachWriter(this.children, (writer, { target, key }) => {
      let lane = this.#laneOf.get(target, key);
      if (!lane) {
        lane = this.#laneOf.set(target, key, new Lane(target, key, drawing));
        lanes.push(lane);
      }
      // Unlike `push`, this reserves no room in the many lanes with one writer.
      if (lane.writers.length) lane.writers.push(writer);
      else lane.writers = [writer];
    });
    lanes.forEach((lane, index) => {
      if (lane.writers.length > 1 || lane.writers[0]!.inner) {
        sortWriters(lane.writers);
      }
      if (index >= counts.length) readOriginal(lane);
    });
    // This may throw, and a revert must then know every value from before.
    for (const lane of lanes) lane.bind();
    this.#unbound = false;
    // A new child is the newest writer of its properties.
    if ((clip as Runner).status === "idle") return;
    const taken: Lane[] = [];
    lanes.forEach((lane, index) => {
      if (lane.writers.length === counts[index]) return;
      if (this.#isOutdone(lane)) {
        lane.muted = true;
        this.#lost.add(lane);
      } else taken.push(lane);
    });
    this.#rivals = undefined;
    this.#take(clip, taken);
    if (lanes.length > counts.length) clip.emit("change", "originals");
  }

  /** Reads each property's start value again. */
  readOriginals(clip: Clip): void {
    for (const lane of this.#lanes) {
      if (!lane.muted) lane.original = lane.target[lane.key];
    }
    this.invalidate();
    this.bind(clip);
  }

  override draw(clip: Clip): void {
    const isOutermost = !clip.link;
    if (isOutermost) this.bind(clip);
    const { progress, local, pass } = locate(clip, clip.storedTime, place);
    clip.value = progress;
    if (isOutermost) {
      if (pass !== this.#pass && this.#lost.size) this.#takeIdle(clip);
      this.#pass = pass;
      this.#drawing!.local = local;
      this.#drawing!.count++;
      while (this.#regained.length) this.#regained.pop()!.write();
    }
    super.draw(clip);
  }

  gaps(clip: Clip): Interval[] {
    return this.#gaps ??= gapsBetween(this.children, clip.passDuration);
  }

  forEachProperty(clip: Clip, visit: (lane: Lane, clip: Clip) => void): void {
    for (const lane of this.#lanes) visit(lane, clip);
  }

  propertiesOf(target: object, key?: Key): Lane[] {
    return this.#laneOf.of(target, key);
  }

  claim(clip: Clip): void {
    // Between two runs it hears of no other writer, so any may have come by.
    if (this.#drawing!.count) this.#regained = [...this.#lanes];
    this.#take(clip, this.#lanes);
  }

  reclaim(clip: Clip): void {
    this.#rivals = undefined;
    if (clip.ended) {
      if (this.#claims === claims.count && !this.#lost.size) return;
      this.bind(clip);
      this.claim(clip);
    } else if (this.#lost.size) this.#takeBack(clip, [...this.#lost]);
  }

  lose(_clip: Clip, lane: Lane): boolean {
    this.#lost.add(lane);
    return false;
  }

  release(): void {
    const handle = this.#handle;
    if (!handle) return;
    for (const { target, key } of this.#lanes) release(handle, target, key);
    this.#claims = claims.count;
  }

  restore(clip: Clip, note: Note): void {
    restoreProperties(clip, note);
  }

  /** Whether another writer has come since the lane's last child was added. */
  #isOutdone(lane: Lane): boolean {
    const then = this.#rivals?.get(lane.target, lane.key);
    if (then === undefined) return false;
    const now = ownerOf(lane.target, lane.key)?.property;
    return !!now && now !== then && now !== lane;
  }

  /** Takes lanes from other writers. It can own them only during a run. */
  #take(clip: Clip, lanes: Lane[]): void {
    const handle = this.#handle ??= new WeakRef(clip);
    const losers: Owner[] = [];
    for (const lane of lanes) {
      if (lane.muted) this.#regained.push(lane);
      this.#lost.delete(lane);
      lane.muted = false;
      claim(handle, lane, losers);
    }
    if (clip.ended) this.release();
    evict(losers, "replaced");
  }

  #takeBack(clip: Clip, lanes: Lane[]): void {
    this.#take(clip, lanes);
    if (lanes.length) (clip as Runner).changed("takeover");
  }

  /** Takes back the lanes that nothing else is moving. */
  #takeIdle(clip: Clip): void {
    const idle = [...this.#lost].filter(({ target, key }) => {
      const root = ownerOf(target, key)?.clip.root as Runner | undefined;
      return root?.status !== "playing";
    });
    this.#takeBack(clip, idle);
  }
}

function readOriginal(lane: Lane): void {
  lane.original = onlyStarts(firstTrackOf(lane.writers))
    ? destinationOf(lane.target, lane.key)
    : lane.target[lane.key];
}
