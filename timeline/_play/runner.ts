import { Clip, type Content, moved } from "../_clip/clip.ts";
import type { Driver } from "./driver.ts";
import { type Stop, stopsOf } from "../_clip/events.ts";
import { BEFORE, EPSILON, type Timing, totalOf } from "../_time/timing.ts";
import type { Outcome, PlaybackState } from "../types.ts";

/** The runner whose `"update"` listeners are being called. */
let updating: Runner | undefined;

/** A clip with a playhead: moves it, fires what it crosses, and ends the run. */
export class Runner extends Clip {
  declare driver: Driver;
  slot = -1;
  status: PlaybackState = "idle";
  heading: 1 | -1 = 1;
  /** While playing, the playhead is at `offset + now * rate * heading`. */
  offset = NaN;
  /** Whether this run's `"start"` has fired. */
  started = false;
  /** Whether the playhead was put where it is, rather than played there. */
  placed = true;
  /** Counts epoch and ends, so that a move notices when a callback makes one. */
  epoch = 0;
  /** This run's promise, once it has been asked for. */
  run:
    | { promise: Promise<Outcome>; resolve(outcome: Outcome): void }
    | undefined;

  constructor(
    timing: Timing,
    content: Content,
    value: unknown,
    driver: Driver,
  ) {
    super(timing, content, value);
    this.driver = driver;
  }

  get live(): boolean {
    return this.status === "playing" || this.status === "paused";
  }

  override get ended(): boolean {
    return !this.live && this.status !== "idle";
  }

  /** Whether the playhead can go no further in its direction. */
  get spent(): boolean {
    return this.heading > 0 ? this.at >= totalOf(this) : this.at <= 0;
  }

  /** Where the playhead is due at a time of the scheduler's. */
  timeAt(now: number): number {
    return this.offset + now * this.rate * this.heading;
  }

  override unpack(): void {
    if (this.slot >= 0) this.driver.cruise?.unpack(this);
  }

  syncTime(): void {
    if (this.slot >= 0) this.driver.cruise?.unpack(this, true);
  }

  /** Brings the playhead up to date, for whoever is about to look at it. */
  read(): void {
    this.syncTime();
    this.emit("read");
  }

  tick(now: number): void {
    const time = this.timeAt(now);
    // Most frames of most animations cross nothing. Those skip the search for
    // events, and allocate nothing.
    if (this.eventful) this.travel(time);
    else if (!this.started && time < this.delay - EPSILON && this.heading > 0) {
      this.at = time;
    } else if (
      (this.started || !this.listeners) && time > this.delay &&
      time < totalOf(this) - EPSILON
    ) {
      this.started = true;
      this.at = time;
      this.content.draw(this);
      if (this.listeners || moved.length) this.announce(true);
      // A listener may have put it anywhere.
      if (this.at === time) this.content.cruise?.(this);
    } else this.travel(time);
  }

  /**
   * Plays to a time. It stops at each event on the way, so a callback sees the
   * values of its own instant and, unless `force`, can hold the playhead there.
   */
  travel(time: number, force?: boolean): void {
    const { epoch, heading, delay } = this;
    const total = totalOf(this);
    const from = Math.max(this.at, 0);
    let to = time >= total - EPSILON ? total : time > EPSILON ? time : 0;
    const active = Math.max(from, to) >= delay - EPSILON;
    const inclusive = this.placed && from === (heading > 0 ? 0 : total);
    const stops = this.listeners || this.eventful
      ? stopsOf(this, from, to, heading, inclusive, active && !this.started)
      : [];
    this.placed = false;
    if (!stops.length) this.started ||= active;

    for (const { time, events } of stops) {
      if ((time - to) * heading > EPSILON) break;
      this.fire(time, events);
      if (epoch !== this.epoch) return;
      if (!force && (this.status !== "playing" || this.heading !== heading)) {
        to = time;
      }
    }

    this.render(to, active);
    const playing = force || this.status === "playing";
    if (epoch === this.epoch && playing && this.spent) this.end("finished");
  }

  /** Fires the events of one instant, until a callback epoch or ends the run. */
  fire(time: number, events: Stop["events"]): void {
    const { epoch } = this;
    // A child hears of its start before it hears of its first value.
    const waiting = new Set<Clip>();
    for (const { clip, event } of events) {
      if (event === "start") waiting.add(clip);
    }
    // One render serves them all, but for the values that had to wait.
    let rendered = false;
    let released = false;
    for (const { clip, event } of events) {
      if (clip === this && typeof event === "string") {
        this.at = time;
        this.started = true;
      } else if (!rendered || released && event !== "start") {
        this.render(time, false, waiting);
        rendered = true;
        released = false;
      }
      if (waiting.delete(clip)) released = true;
      if (epoch === this.epoch) clip.emit(event);
      if (epoch !== this.epoch) return;
    }
  }

  /** Writes the state at a time, then fires `"update"`: its own only if `own`. */
  render(time: number, own?: boolean, waiting?: Set<Clip>): void {
    // A listener that seeks to where it already is must not be called again.
    const echo = updating === this && time === this.at;
    this.at = time;
    this.content.draw(this);
    this.announce(own && !echo, waiting);
  }

  announce(own?: boolean, waiting?: Set<Clip>): void {
    const { epoch } = this;
    const outer = updating;
    updating = this;
    try {
      if (moved.length) {
        for (const child of moved.splice(0)) {
          // Putting it back has the next render find it moved again.
          if (waiting?.has(child)) child.at = BEFORE;
          else if (epoch === this.epoch) child.emit("update");
        }
      }
      if (own && epoch === this.epoch) this.emit("update");
    } finally {
      updating = outer;
    }
  }

  /** Ends the run, if there is one to end. */
  end(outcome: Outcome): void {
    if (this.ended) return;
    const { run } = this;
    const epoch = ++this.epoch;
    this.status = outcome;
    this.driver.remove(this);
    this.content.release?.(this);
    try {
      this.emit("change");
      if (outcome !== "failed") {
        this.emit(outcome === "finished" ? "complete" : "cancel");
      }
    } catch (error) {
      outcome = "failed";
      if (epoch === this.epoch) this.status = outcome;
      this.driver.raise(error);
    } finally {
      run?.resolve(outcome);
    }
  }

  fail(error: unknown): void {
    moved.length = 0;
    this.end("failed");
    this.driver.raise(error);
  }
}
