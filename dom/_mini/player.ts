/** The playhead of a tween. An animation with no target keeps its time. */
import type { Outcome, PlaybackState } from "@lissom/timeline";
import { refuse } from "./refuse.ts";
import { bind, claim, release, type Track, valueOf, write } from "./track.ts";

export class Player {
  state: PlaybackState = "idle";
  finished!: Promise<Outcome>;
  readonly duration: number;
  readonly #tracks: Track[];
  readonly #clock: Animation;
  /** The whole length, or an endless one's first pass. */
  readonly #extent: number;
  /** Whether each run goes straight to its end. */
  readonly #skips: boolean;
  readonly #onComplete: ((playback: never) => void) | undefined;
  #resolve!: (outcome: Outcome) => void;
  #speed = 1;
  #direction = 1;

  constructor(
    tracks: Track[],
    duration: number,
    extent: number,
    skips: boolean,
    onComplete?: (playback: never) => void,
  ) {
    this.duration = duration;
    this.#tracks = tracks;
    this.#extent = extent;
    this.#skips = skips;
    this.#onComplete = onComplete;
    this.#clock = new Animation(new KeyframeEffect(null, null, duration));
    // The event may come late, for a run that has since been turned round.
    this.#clock.onfinish = () =>
      this.#clock.playState === "finished" && this.finish();
    this.#expect();
    for (const name of ["on", "playTo", "reached", "retarget", "revert"]) {
      Object.assign(this, { [name]: () => refuse(name) });
    }
    for (const track of tracks) {
      track.onLost = () => this.#held.length || this.#end("replaced");
    }
  }

  get time(): number {
    return Math.min(
      Math.max(this.#clock.currentTime as number, 0),
      this.duration,
    );
  }

  set time(time: number) {
    this.seek(time);
  }

  get progress(): number {
    return this.time / this.#extent;
  }

  set progress(progress: number) {
    this.seek(progress * this.#extent);
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    if (!(speed >= 0)) refuse(`speed ${speed}`);
    this.#speed = speed;
    this.#align(this.time);
  }

  then<A, B>(
    onEnd?: ((outcome: Outcome) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.finished.then(onEnd, onError);
  }

  play(): this {
    return this.state === "finished" ? this.restart() : this.#run(this.time);
  }

  pause(): this {
    if (this.state === "playing") this.state = "paused";
    return this.#align(this.time);
  }

  reverse(): this {
    this.#direction *= -1;
    return this.#run(this.state === "idle" ? this.#extent : this.time);
  }

  restart(): this {
    this.#direction = 1;
    return this.#run(0);
  }

  seek(point: number | string): this {
    const time = /%$/.test(point as string)
      ? parseFloat(point as string) / 100 * this.#extent
      : point as number;
    if (!Number.isFinite(time)) refuse(`time ${point}`);
    if (!this.#isLive) this.#begin();
    return this.#align(time);
  }

  finish(): this {
    if (this.#isLive || this.state === "idle") {
      // WebKit rounds the time of a running animation, which may miss its end.
      this.pause().seek(this.#direction > 0 ? this.#extent : 0);
      this.#end("finished");
      this.#onComplete?.(this as never);
    }
    return this;
  }

  cancel(): this {
    if (this.#isLive || this.state === "idle") this.#end("cancelled");
    return this;
  }

  get #isLive(): boolean {
    return this.state === "playing" || this.state === "paused";
  }

  /** The tracks that have their properties. */
  get #held(): Track[] {
    return this.#tracks.filter((track) => track.animation);
  }

  #expect(): void {
    this.finished = new Promise((resolve) => this.#resolve = resolve);
  }

  /** Begins a run, paused. All is read before anything is written. */
  #begin(): void {
    if (this.state !== "idle") this.#expect();
    this.state = "paused";
    this.#tracks.forEach(bind);
    this.#tracks.forEach(claim);
  }

  #run(time: number): this {
    if (!this.#isLive) this.#begin();
    this.state = "playing";
    // The caller gets the playback first, and may yet pause it.
    if (this.#skips) {
      queueMicrotask(() => this.state === "playing" && this.finish());
    }
    return this.#align(time);
  }

  /** Puts every animation at a time, and has them go on together if it is playing. */
  #align(time: number): this {
    const rate = this.state === "playing" ? this.#speed * this.#direction : 0;
    const now = document.timeline.currentTime as number;
    const shown = this.#held.map((track) => track.animation!);
    for (const animation of [this.#clock, ...shown]) {
      animation.playbackRate = rate || 1;
      animation.pause();
      animation.currentTime = time;
      if (rate) animation.startTime = now - time / rate;
    }
    return this;
  }

  /** Ends the run, and leaves in the inline styles what its animations showed. */
  #end(outcome: Outcome): void {
    const held = this.#held;
    const values = held.map(valueOf);
    held.forEach((track, index) => {
      write(track, values[index]!);
      release(track);
    });
    this.state = outcome;
    this.#align(this.time);
    this.#resolve(outcome);
  }
}
