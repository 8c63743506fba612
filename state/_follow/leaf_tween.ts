import { linear, parseEasing } from "@lissom/easing";
import type { Mixer } from "@lissom/interpolate";
import type { Scheduler } from "@lissom/scheduler";
import { createSpring } from "@lissom/spring";
import { readSpring } from "@lissom/spring/internal";
import { type Playback, timingOf, tween } from "@lissom/timeline";
import type { Motion } from "../motion_types.ts";

/** What a tween moves. */
interface Leaf {
  value: unknown;
  readonly mix: Mixer<unknown> | undefined;
}

/** The step of a numerical derivative, as a share of the way. */
const STEP = 1e-6;

/** One journey of one value: a tween, and what it takes to tell its velocity. */
export class LeafTween {
  readonly playback: Playback;
  readonly #leaf: Leaf;
  readonly #to: unknown;
  readonly #motion: Motion;
  readonly #scheduler: Scheduler;
  #from: unknown;
  #startTime = 0;
  #startVelocity = 0;

  /** Refuses a bad motion, and changes nothing until it is started. */
  constructor(
    leaf: Leaf,
    to: unknown,
    motion: Motion,
    scheduler: Scheduler,
  ) {
    this.#leaf = leaf;
    this.#to = to;
    this.#motion = motion;
    this.#scheduler = scheduler;
    this.playback = tween(leaf, { value: to }, {
      mix: leaf.mix,
      scheduler,
      autoplay: false,
      ...motion as object,
    });
  }

  /** Sets off. The engine takes over the position and velocity of `before`. */
  start(before: LeafTween | undefined): void {
    this.playback.play();
    this.#from = this.#leaf.value;
    this.#startTime = this.#scheduler.now();
    if (before && this.#motion.spring) {
      this.#startVelocity = before.#velocityAt(
        this.#startTime - before.#startTime,
      );
    }
  }

  /** Units a second at the playhead. It is 0 for anything but a number. */
  get velocity(): number {
    return this.#velocityAt(this.playback.time);
  }

  #velocityAt(time: number): number {
    const from = this.#from;
    const to = this.#to;
    if (typeof from !== "number" || typeof to !== "number") return 0;
    const { delay, duration } = timingOf(this.playback);
    const elapsed = time - delay;
    if (elapsed < 0 || elapsed >= duration) return 0;

    const { spring, ease = linear, eases } = this.#motion;
    // A mixer may take another way round, as `shortestAngle` does.
    const mixed = this.#leaf.mix?.(from, to) as (t: number) => number;
    const distance = mixed ? slopeOf(mixed, 0.5) : to - from;
    if (!spring) {
      const slope = slopeOf(parseEasing(ease, eases), elapsed / duration);
      return distance * slope * 1000 / duration;
    }
    const physics = readSpring(spring);
    return createSpring({
      ...physics,
      from: 0,
      to: distance,
      velocity: physics.velocity ?? this.#startVelocity,
      duration,
    }).velocity(elapsed);
  }
}

function slopeOf(curve: (t: number) => number, t: number): number {
  const from = Math.min(t, 1 - STEP);
  return (curve(from + STEP) - curve(from)) / STEP;
}
