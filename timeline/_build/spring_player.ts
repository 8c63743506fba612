import { interpolatorAt } from "@lissom/interpolate/internal";
import type { Time } from "@lissom/scheduler";
import type { SpringOptions } from "@lissom/spring";
import type { Clip, Content } from "../_clip/clip.ts";
import { Player } from "../_play/player.ts";
import { createTracks } from "../_track/props.ts";
import { mapLeaves } from "../_value/shape.ts";
import { BEFORE } from "../_time/timing.ts";
import { chainOf, type Target, type Track } from "../_track/track.ts";
import { timingFor } from "./tween.ts";
import type { TweenSettings } from "../tween_types.ts";

type Settings = TweenSettings & { from?: unknown; to?: unknown; delay?: Time };

/** A spring on a value of its own: tracks on a private copy, which it hands out. */
export class SpringPlayer extends Player {
  readonly #holder: Target;
  readonly #options: TweenSettings;
  readonly #physics: SpringOptions;
  /** The length of a pass, unless nothing has to move. */
  readonly #pace: number;
  #tracks: Track[] = [];

  constructor(options: Settings, physics: SpringOptions) {
    const { from = 0, to = 1, space, hue, round, mix } = options;
    const content: Content = {
      draw: (clip: Clip) => {
        this.#tracks[0]?.draw(clip);
        clip.value = mapLeaves(this.#holder.value);
      },
    };
    super(
      timingFor(options, physics, options.delay),
      content,
      undefined,
      options,
    );
    this.#options = { space, hue, round, mix };
    this.#physics = physics;
    this.#pace = this.passDuration;
    this.#holder = { value: mapLeaves(from) };
    this.#aim(to, physics.velocity, BEFORE);
    content.draw(this);
  }

  get velocity(): unknown {
    let index = 0;
    const { time, ended, heading } = this;
    const velocityOf = (): number =>
      !ended &&
        this.#tracks[index++]?.velocityAt(this, time)[0]! * heading || 0;
    return (mapLeaves(this.#holder, velocityOf) as Target).value;
  }

  retarget(to: unknown, velocity?: unknown): this {
    this.control();
    const time = this.status === "playing"
      ? this.timeAt(this.driver.scheduler.now())
      : this.at;
    if (!this.#aim(to, velocity, time)) return this;
    const at = Math.min(time, this.delay);
    if (this.ended) return this.begin(1, at);
    this.epoch++;
    this.heading = 1;
    this.anchor(Math.max(this.at = at, 0));
    this.emit("change");
    return this;
  }

  /**
   * Replaces the tracks with ones that go on from where those are at a time.
   * False if they are headed there already.
   */
  #aim(to: unknown, velocity: unknown, time: number): boolean {
    const options = this.#options;
    const target = this.#holder;
    // This refuses unlike shapes, and puts the keys in the order of the tracks.
    const value = interpolatorAt("", target.value, to, options)(1);
    const tracks = chainOf(
      createTracks({ target, index: 0, count: 1, options }, {
        holder: target,
        to: { value },
        mix: { value: options.mix },
        physics: this.#physics,
        velocity: { value: velocity },
        prefix: "",
        depth: 0,
      }),
    );
    // Rest is relative to the way left, so aiming anew would put it off for ever.
    if (
      this.live && this.heading > 0 && velocity === undefined &&
      tracks.every(({ recipe }, i) =>
        recipe!.to === this.#tracks[i]!.recipe!.to
      )
    ) return false;
    let moves = this.#physics.duration !== undefined;
    tracks.forEach((track, index) => {
      const old = this.#tracks[index];
      track.bind(
        old ? old.valueAt(this, time) : track.target[track.key],
        this.ended
          ? undefined
          : old?.velocityAt(this, time).map((v) => v * this.heading),
      );
      moves ||= track.from !== track.to || !!track.pushed;
    });
    this.#tracks = tracks;
    this.passDuration = moves ? this.#pace : 0;
    return true;
  }
}
