import { defaultScheduler } from "@lissom/scheduler";
import { checkAmount, invalid } from "@lissom/scheduler/internal";
import { cancelOnAbort } from "./abort.ts";
import type { Content } from "../_clip/clip.ts";
import { driverOf } from "./driver.ts";
import { skipWhenReduced } from "./reduced_motion.ts";
import { Runner } from "./runner.ts";
import { parseShare } from "../_time/share.ts";
import {
  BEFORE,
  EPSILON,
  locate,
  located,
  type Timing,
} from "../_time/timing.ts";
import type {
  Outcome,
  PlaybackOptions,
  PlaybackState,
  Point,
} from "../types.ts";

/** The controls of a run: the class behind every `Playback`. */
export class Player extends Runner {
  constructor(
    timing: Timing,
    content: Content,
    value: unknown,
    options: PlaybackOptions<never, never>,
  ) {
    const { scheduler = defaultScheduler(), speed = 1 } = options;
    super(timing, content, value, driverOf(scheduler));
    this.rate = checkAmount("animate", "speed", speed);
    const { onStart, onUpdate, onRepeat, onComplete, onCancel } = options;
    if (onStart != null) this.on("start", onStart, "onStart");
    if (onUpdate != null) this.on("update", onUpdate, "onUpdate");
    if (onRepeat != null) this.on("repeat", onRepeat, "onRepeat");
    if (onComplete != null) this.on("complete", onComplete, "onComplete");
    if (onCancel != null) this.on("cancel", onCancel, "onCancel");
  }

  /** Applies the options that only the outermost animation obeys. */
  launch(options: PlaybackOptions<never, never>, autoplay = true): this {
    const { signal, reducedMotion = "never" } = options;
    if (reducedMotion !== "never") skipWhenReduced(this, reducedMotion);
    if (signal != null) cancelOnAbort(this, signal);
    return (options.autoplay ?? autoplay) && !this.ended ? this.play() : this;
  }

  get state(): PlaybackState {
    return this.root.status;
  }

  /** The length that a share refers to: the whole, or an endless one's first pass. */
  get extent(): number {
    return this.duration < Infinity
      ? this.duration
      : this.delay + this.passDuration;
  }

  get time(): number {
    this.read();
    return this.at < Infinity ? Math.max(this.at, 0) : this.extent;
  }

  set time(time: number) {
    this.seek(time);
  }

  get progress(): number {
    const { time, duration } = this;
    if (duration < Infinity) {
      return duration ? time / duration : +(this.at >= 0);
    }
    const clip = this.content.lead ?? this;
    locate(clip, clip.at);
    return located.progress;
  }

  set progress(progress: number) {
    this.seek(progress * this.extent);
  }

  get pass(): number {
    this.read();
    const clip = this.content.lead ?? this;
    locate(clip, clip.at);
    return located.pass;
  }

  get speed(): number {
    return this.rate;
  }

  set speed(speed: number) {
    checkAmount("set speed", "speed", speed);
    this.control();
    // Pivoting on the present, not on the last frame, loses no time.
    this.offset += this.driver.scheduler.now() * this.heading *
      (this.rate - speed);
    this.rate = speed;
    this.emit("change");
  }

  get direction(): 1 | -1 {
    return this.heading;
  }

  set direction(direction: 1 | -1) {
    if (Math.abs(direction) !== 1) {
      invalid("set direction", "direction", "1 or -1", direction);
    }
    if (this.status === "playing") this.begin(direction);
    else this.heading = direction;
  }

  get finished(): Promise<Outcome> {
    const { root } = this;
    if (!root.run) {
      let resolve!: (outcome: Outcome) => void;
      const promise = new Promise<Outcome>((settle) => resolve = settle);
      root.run = { promise, resolve };
      if (root.ended) resolve(root.status as Outcome);
    }
    return root.run.promise;
  }

  then<A, B>(
    onEnd?: ((outcome: Outcome) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.finished.then(onEnd, onError);
  }

  play(): this {
    return this.status === "playing" && !this.link
      ? this
      : this.ended && this.spent
      ? this.restart()
      : this.begin(this.heading);
  }

  pause(): this {
    this.control();
    if (this.status === "playing") {
      this.status = "paused";
      this.driver.remove(this);
      this.emit("change");
    }
    return this;
  }

  reverse(): this {
    return this.begin(-this.heading as 1 | -1);
  }

  restart(): this {
    return this.begin(1, BEFORE);
  }

  seek(point: Point): this {
    this.control();
    const time = Math.min(Math.max(this.timeOf(point), 0), this.duration);
    if (this.status === "idle") this.begin(this.heading, undefined, "paused");
    this.epoch++;
    this.placed = true;
    this.anchor(time);
    return this.attempt(() => {
      this.render(time, true);
      this.emit("change");
    });
  }

  finish(): this {
    if (this.status === "idle") this.play();
    return this.attempt(() => {
      this.epoch++;
      if (this.live) this.travel(this.heading * Infinity, true);
    });
  }

  cancel(): this {
    this.control();
    this.end("cancelled");
    return this;
  }

  revert(): this {
    this.control();
    // A listener that reverts is itself called by the revert, and stops here.
    const again = this.at === BEFORE;
    this.heading = 1;
    return this.attempt(() => {
      this.render(BEFORE);
      this.content.restore?.(this, (undo) => undo());
      this.announce(!again);
    }).cancel();
  }

  reached(point: Point): Promise<boolean> {
    const time = this.timeOf(point);
    return new Promise((resolve) => {
      const check = (): void => {
        const there = this.at >= 0 &&
          (this.at - time) * this.heading >= -EPSILON;
        if (!there && !this.root.ended) return;
        stops.forEach((stop) => stop());
        resolve(there);
      };
      const stops = [this.on(time, check), this.root.on("change", check)];
      check();
    });
  }

  // Where there is no `using`, this is a harmless method named "undefined".
  [Symbol.dispose](): void {
    this.cancel();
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

  /** The time of a point. Timelines add their labels. */
  timeOf(point: Point): number {
    return parseShare(point, this.extent);
  }

  /** Has the playhead go on from a time. */
  anchor(time: number): void {
    this.offset = time - this.driver.scheduler.now() * this.rate * this.heading;
  }

  /** Runs from the playhead or from `at`, in a new run unless one is live. */
  begin(
    heading: 1 | -1,
    at?: number,
    status: "playing" | "paused" = "playing",
  ): this {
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
      if (this.ended) this.run = undefined;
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
    try {
      if (fresh) {
        this.content.claim?.(this);
        if (!shown) this.render(this.at);
      }
      this.emit("change");
    } catch (error) {
      this.fail(error);
    }
    return this;
  }

  /** Runs something that calls back, and fails the run if that throws. */
  attempt(action: () => void): this {
    this.control();
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
    return this;
  }
}
