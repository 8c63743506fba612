import { Clip, moved } from "../_clip/clip.ts";
import type { Content, Cue } from "../_clip/content.ts";
import { byInstant, eventsOf, merge } from "../_clip/events.ts";
import type { Change, Hooks } from "../_clip/hooks.ts";
import { BEFORE, EPSILON, type Timing, totalOf } from "../_time/timing.ts";
import type { Outcome, PlaybackState } from "../types.ts";
import type { Driver } from "./driver.ts";

/** The runner whose `"update"` listeners are being called. */
let updating: Runner | undefined;

/** A clip with a playhead: moves it, fires what it crosses, and ends the run. */
export class Runner extends Clip {
  declare driver: Driver;
  status: PlaybackState = "idle";
  heading: 1 | -1 = 1;
  /** While playing, the playhead is at `offset + now * rate * heading`. */
  offset = NaN;
  /** Whether this run's `"start"` has fired. */
  started = false;
  /** Whether the playhead was put where it is, rather than played there. */
  placed = true;
  /** Counts jumps and ends, so that a move notices when a callback makes one. */
  epoch = 0;
  /** This run's promise, once it has been asked for. */
  awaited:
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

  override get host(): Hooks | undefined {
    return this.driver.host ?? super.host;
  }

  /** Whether the playhead can go no further in its direction. */
  get spent(): boolean {
    return this.heading > 0 ? this.at >= totalOf(this) : this.at <= 0;
  }

  /** Where the playhead is due, which a frame may not have reached yet. */
  get timeNow(): number {
    return this.status === "playing"
      ? this.offset + this.driver.scheduler.now() * this.rate * this.heading
      : this.at;
  }

  /** Has the playhead go on from a time. */
  anchor(time: number): void {
    this.offset = time - this.driver.scheduler.now() * this.rate * this.heading;
  }

  /** Has a host bring the playhead up to date, for whoever is about to look. */
  read(): void {
    this.driver.host?.beforeRead?.(this);
  }

  changed(why: Change): void {
    this.emit("change", why);
    this.driver.host?.changed?.(this, why);
  }

  tick(now: number): void {
    this.unpack();
    if (this.cues) this.emit("frame");
    const time = this.offset + now * this.rate * this.heading;
    // Most frames of most animations cross nothing. Those skip the search for
    // events, and allocate nothing.
    if (this.cues) this.travel(time);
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
    } else this.travel(time);
    // A listener may have put it anywhere.
    if (this.at === time && time > this.delay) this.content.pack?.(this);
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
    const starts = active && !this.started;
    this.placed = false;

    if (this.cues || starts && this.hears("start")) {
      let cues = eventsOf(this, from, to, heading, inclusive);
      if (starts) {
        const time = Math.max(from, delay);
        cues = merge([[{ time, clip: this, event: "start" }], cues], heading);
      }
      for (const instant of byInstant(cues)) {
        const { time } = instant[0]!;
        if ((time - to) * heading > EPSILON) break;
        this.fire(time, instant);
        if (epoch !== this.epoch) return;
        if (!force && (this.status !== "playing" || this.heading !== heading)) {
          to = time;
        }
      }
    } else this.started ||= active;

    this.render(to, active);
    const playing = force || this.status === "playing";
    // A listener that has moved the end leaves it for the next frame to find.
    const arrived = this.spent && (to === total || total === totalOf(this));
    if (epoch === this.epoch && playing && arrived) this.end("finished");
  }

  /** Fires the events of one instant, until a callback jumps or ends the run. */
  fire(time: number, cues: Cue[]): void {
    const { epoch } = this;
    // A child hears of its start before it hears of its first value.
    let waiting: Set<Clip> | undefined;
    for (const { clip, event } of cues) {
      if (event === "start") (waiting ??= new Set()).add(clip);
    }
    // One render serves them all, but for the values that had to wait.
    let rendered = false;
    let released = false;
    for (const { clip, event } of cues) {
      if (clip === this && typeof event === "string") {
        this.at = time;
        this.started = true;
      } else if (!rendered || released && event !== "start") {
        this.render(time, false, waiting);
        rendered = true;
        released = false;
      }
      if (waiting?.delete(clip)) released = true;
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

  /** Ends the run, if there is one to end. One that never ran may end `silently`. */
  end(outcome: Outcome, silently?: boolean): void {
    if (this.ended) return;
    this.read();
    const { awaited } = this;
    const epoch = ++this.epoch;
    this.status = outcome;
    this.driver.remove(this);
    this.content.release?.(this);
    try {
      this.changed("end");
      if (outcome !== "failed" && !silently) {
        this.emit(outcome === "finished" ? "complete" : "cancel");
      }
    } catch (error) {
      outcome = "failed";
      if (epoch === this.epoch) this.status = outcome;
      this.driver.raise(error);
    } finally {
      awaited?.resolve(outcome);
    }
  }

  fail(error: unknown): void {
    moved.length = 0;
    this.end("failed");
    this.driver.raise(error);
  }

  /** Opens each call that changes the run. */
  control(): void {
    if (this.link) {
      throw new TypeError(
        "Cannot control a child: control its timeline instead",
      );
    }
    this.unpack();
    this.read();
  }

  /** The length that a share refers to: the whole, or an endless one's first pass. */
  get extent(): number {
    const { duration } = this;
    return duration < Infinity ? duration : this.delay + this.passDuration;
  }

  /**
   * Runs from the playhead or from `at`, in a new run unless one is live. A new
   * run takes back the properties that the last one lost, unless `all` is false.
   */
  begin(
    heading: 1 | -1,
    at?: number,
    status: "playing" | "paused" = "playing",
    all = true,
  ): void {
    this.control();
    // Endless time is no place to play from: its stand-in is, if it is finite.
    if (heading < 0 && (this.status === "idle" || this.at === Infinity)) {
      at ??= this.extent < Infinity ? this.extent : 0;
    }
    const fresh = !this.live || at !== undefined;
    // Whether the state at the playhead is written already, or is about to be.
    const shown = at === undefined && (status === "paused" ||
      this.status === "idle" && this.content.startsAsIs?.(this));
    if (fresh) {
      this.emit("prepare");
      if (this.ended) this.awaited = undefined;
      this.at = at ?? this.at;
      this.started = false;
      this.placed = true;
      this.epoch++;
    }
    this.status = status;
    this.heading = heading;
    if (status === "playing") this.driver.add(this);
    else this.driver.remove(this);
    this.anchor(Math.max(this.at, 0));
    this.attempt(() => {
      if (fresh) {
        this.content.claim?.(this, all);
        if (!shown) this.render(this.at);
      }
      this.changed(fresh ? "start" : "pace");
    });
  }

  /** Runs something that calls back, and fails the run if that throws. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }
}
