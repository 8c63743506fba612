import type { Time } from "@lissom/scheduler";
import type { SpringOptions } from "@lissom/spring";
import type { Clip } from "../_clip/clip.ts";
import type { Content } from "../_clip/content.ts";
import { PropertyMap } from "../_compose/property_map.ts";
import { BEFORE } from "../_time/timing.ts";
import { createChain, type Subject } from "../_track/props.ts";
import { chainOf, type Track } from "../_track/track.ts";
import { mapLeaves, type Target } from "../_value/shape.ts";
import type { MixOptions, Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { PlaybackOptions } from "../types.ts";
import { AimedPlayer } from "./aimed_player.ts";
import { timingFor } from "./physics.ts";

type Settings = TweenSettings & { from?: unknown; to?: unknown; delay?: Time };

/** A spring on a value of its own: tracks on a private copy, which it hands out. */
export class SpringPlayer extends AimedPlayer {
  readonly #box: Target;
  readonly #mixing: MixOptions;
  readonly #subject: Subject;
  /** Whether it takes its time even when nothing has to move. */
  readonly #timed: boolean;
  #tracks: Track[] = [];

  constructor(
    values: Values,
    options: Settings,
    physics: SpringOptions,
    playback: PlaybackOptions<never, never> = options,
  ) {
    const { from = 0, to = 1, space, hue, round, mix, delay } = options;
    const timing = timingFor(values, options, delay, undefined, physics);
    const content: Content = {
      draw: (clip: Clip) => {
        this.#tracks[0]?.draw(clip);
        clip.value = mapLeaves(this.#box.value);
      },
    };
    super(timing, content, undefined, playback);
    this.#box = { value: mapLeaves(from) };
    this.#mixing = { space, hue, round, mix };
    this.#subject = {
      values,
      options: { space, hue, round, mix: { value: mix } },
      target: this.#box,
      index: 0,
      count: 1,
      pace: timing.pace,
    };
    this.#timed = physics.duration !== undefined;
    this.aim(to, physics.velocity, BEFORE);
    content.draw(this);
  }

  get velocity(): unknown {
    const raw = this.raw();
    const { time, ended, heading } = raw;
    const tracks = new PropertyMap<Track>();
    for (const track of raw.#tracks) {
      tracks.set(track.target, `${track.key}`, track);
    }
    const velocityOf = (_: unknown, holder: Target, key: string): number => {
      const [speed = 0] = tracks.get(holder, key)?.velocityAt(raw, time) ?? [];
      return ended ? 0 : speed * heading || 0;
    };
    return (mapLeaves(raw.#box, velocityOf) as Target).value;
  }

  /** Replaces the tracks with ones that go on from where those are at a time. */
  aim(to: unknown, velocity: unknown, time: number): boolean {
    const subject = this.#subject;
    // This refuses unlike shapes, and puts the keys in the order of the tracks.
    const value = subject.values.pair("", this.#box.value, to, this.#mixing)(1);
    const tracks = chainOf(
      createChain(subject, { value }, undefined, { value: velocity }),
    );
    // Rest is relative to the way left, so aiming anew would put it off for ever.
    if (
      this.live && this.heading > 0 && !this.loop.reversed &&
      velocity === undefined &&
      tracks.every(({ recipe }, i) =>
        recipe!.to === this.#tracks[i]!.recipe!.to
      )
    ) return false;
    let moves = this.#timed;
    tracks.forEach((track, index) => {
      const old = this.#tracks[index];
      track.bind(
        old ? old.valueAt(this, time) : track.target[track.key],
        this.ended
          ? undefined
          : old?.velocityAt(this, time).map((v) => v * this.heading),
      );
      moves ||= track.from !== track.to || !!track.push;
    });
    this.#tracks = tracks;
    this.passDuration = moves ? subject.pace!.duration : 0;
    return true;
  }
}
