import { defaultScheduler } from "@lissom/scheduler";
import { checkAmount, invalid } from "@lissom/scheduler/internal";
import { type ClipEvent, isInner, type Listener } from "../_clip/clip.ts";
import type { Content } from "../_clip/content.ts";
import { parseShare } from "../_time/share.ts";
import { BEFORE, EPSILON, locate, type Timing } from "../_time/timing.ts";
import type {
  Outcome,
  PlaybackOptions,
  PlaybackState,
  Point,
} from "../types.ts";
import { cancelOnAbort } from "./abort.ts";
import { driverOf } from "./driver.ts";
import { dropGoal, playTo, switchTo } from "./play_to.ts";
import { skipWhenReduced } from "./reduced_motion.ts";
import { Runner } from "./runner.ts";

/**
 * The class behind every `Playback`. Users may hold it through a proxy, so each
 * member that they can reach starts from `raw()`.
 */
export class Player extends Runner {
  readonly self: this = this;
  /** Only the player itself has this, and no proxy of it. */
  readonly #isRaw = true;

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
    if (onStart != null) this.listen("start", onStart, "onStart");
    if (onUpdate != null) this.listen("update", onUpdate, "onUpdate");
    if (onRepeat != null) this.lead.listen("repeat", onRepeat, "onRepeat");
    if (onComplete != null) this.listen("complete", onComplete, "onComplete");
    if (onCancel != null) this.listen("cancel", onCancel, "onCancel");
  }

  /** Vue, for one, makes no proxy of an object with a tag of its own. */
  get [Symbol.toStringTag](): string {
    return "Playback";
  }

  /** The player itself. A deep proxy would wrap a getter's result, and `this.self`. */
  raw(): this {
    return #isRaw in this
      ? this
      : Object.getOwnPropertyDescriptor(this, "self")!.value;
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

  get time(): number {
    const raw = this.raw();
    raw.read();
    return raw.at < Infinity ? Math.max(raw.at, 0) : raw.extent;
  }

  set time(time: number) {
    this.seek(time);
  }

  get progress(): number {
    const { time, duration, at, lead } = this.raw();
    if (duration === Infinity) return locate(lead, lead.at).progress;
    return duration ? time / duration : +(at >= 0);
  }

  set progress(progress: number) {
    this.seek(progress * this.extent);
  }

  get pass(): number {
    const raw = this.raw();
    raw.read();
    return locate(raw.lead, raw.lead.at).pass;
  }

  get speed(): number {
    return this.rate;
  }

  set speed(speed: number) {
    checkAmount("set speed", "speed", speed);
    const player = this.controlled();
    // Pivoting on the present, not on the last frame, loses no time.
    player.offset += player.driver.scheduler.now() * player.heading *
      (player.rate - speed);
    player.rate = speed;
    player.changed("pace");
  }

  get direction(): 1 | -1 {
    return this.heading;
  }

  set direction(direction: 1 | -1) {
    if (Math.abs(direction) !== 1) {
      invalid("set direction", "direction", "1 or -1", direction);
    }
    const raw = this.raw();
    if (raw.status === "playing") raw.begin(direction);
    else raw.heading = direction;
  }

  get finished(): Promise<Outcome> {
    const { root } = this.raw();
    if (!root.awaited) {
      let resolve!: (outcome: Outcome) => void;
      const promise = new Promise<Outcome>((settle) => resolve = settle);
      root.awaited = { promise, resolve };
      if (root.ended) resolve(root.status as Outcome);
      else root.emit("change", "listeners");
    }
    return root.awaited.promise;
  }

  then<A, B>(
    onEnd?: ((outcome: Outcome) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.finished.then(onEnd, onError);
  }

  on(event: ClipEvent, listener: Listener): () => void {
    const raw = this.raw();
    raw.root.read();
    const stop = (event === "repeat" ? raw.lead : raw).listen(event, listener);
    if (!isInner(event)) raw.root.changed("listeners");
    return stop;
  }

  play(): this {
    const raw = this.raw();
    if (raw.status === "playing") dropGoal(raw);
    else if (raw.ended && raw.spent) raw.restart();
    else raw.begin(raw.heading);
    return this;
  }

  playTo(point: Point): this {
    const player = this.controlled();
    const aim = (): number => player.clampedTimeOf(point);
    if (player.duration) playTo(player, aim);
    else {
      // This refuses a bad point.
      aim();
      switchTo(player, parseFloat(`${point}`) !== 0);
    }
    return this;
  }

  pause(): this {
    const player = this.controlled();
    if (player.status === "playing") {
      player.status = "paused";
      player.driver.remove(player);
      player.changed("pace");
    }
    return this;
  }

  reverse(): this {
    this.raw().begin(-this.heading as 1 | -1);
    return this;
  }

  restart(): this {
    this.raw().begin(1, BEFORE);
    return this;
  }

  seek(point: Point): this {
    const player = this.controlled();
    const time = player.clampedTimeOf(point);
    if (player.status === "idle") {
      player.begin(player.heading, undefined, "paused");
    }
    player.attempt(() => player.jumpTo(time));
    return this;
  }

  finish(): this {
    const player = this.controlled();
    if (player.status === "idle" || player.status === "cancelled") {
      player.begin(player.heading);
    }
    player.attempt(() => {
      player.epoch++;
      if (player.live) player.travel(player.heading * Infinity, true);
    });
    return this;
  }

  cancel(): this {
    const player = this.controlled();
    if (player.ended) player.changed("cancel");
    else player.end("cancelled");
    return this;
  }

  revert(): this {
    const player = this.controlled();
    // A listener that reverts is itself called by the revert, and stops here.
    const again = player.at === BEFORE;
    player.heading = 1;
    player.reverting(() => {
      player.attempt(() => {
        player.render(BEFORE);
        player.content.restore?.(player, (undo) => undo());
        player.announce(!again);
      });
      player.cancel();
    });
    return this;
  }

  reached(point: Point): Promise<boolean> {
    const raw = this.raw();
    const time = raw.timeOf(point);
    return new Promise((resolve) => {
      const check = (): void => {
        const there = raw.at >= 0 && (raw.at - time) * raw.heading >= -EPSILON;
        if (!there && !raw.root.ended) return;
        stops.forEach((stop) => stop());
        resolve(there);
      };
      const stops = [raw.on(time, check), raw.root.on("change", check)];
      check();
    });
  }

  // Where there is no `using`, this is a harmless method named "undefined".
  [Symbol.dispose](): void {
    this.cancel();
  }

  /** The player itself, ready for a call that changes its run. */
  controlled(): this {
    const raw = this.raw();
    raw.control();
    return raw;
  }

  /** The time of a point. Timelines add their labels. */
  timeOf(point: Point): number {
    return parseShare(point, this.extent);
  }

  clampedTimeOf(point: Point): number {
    return Math.min(Math.max(this.timeOf(point), 0), this.duration);
  }

  jumpTo(time: number): void {
    this.epoch++;
    this.placed = true;
    if (this.status === "playing") this.anchor(time);
    this.render(time, true);
    this.changed("seek");
  }

  /** Puts back values from before, within whatever its host needs for that. */
  reverting(revert: () => void): void {
    const around = this.driver.host?.aroundRevert;
    if (around) around(this, revert);
    else revert();
  }
}
