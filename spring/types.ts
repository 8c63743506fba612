import type { Easing } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";

/**
 * How a spring moves. Stiffness, damping and mass give it a shape and a pace.
 * `bounce` replaces the shape, and `duration` the pace.
 */
export interface SpringOptions {
  /** How hard it pulls towards its end. Greater than 0; 170 by default. */
  stiffness?: number | undefined;
  /** How hard it resists motion. Greater than 0; 26 by default. */
  damping?: number | undefined;
  /** How slowly it answers a force. Greater than 0; 1 by default. */
  mass?: number | undefined;
  /** The velocity at the start, in units a second; 0 by default. */
  velocity?: number | undefined;
  /** The time that it takes to settle. */
  duration?: Time | undefined;
  /**
   * Between -1 and 1. At 0 it arrives as fast as it can without overshooting.
   * Above that it swings, and below it creeps.
   */
  bounce?: number | undefined;
}

/** A spring and the two values that it moves between. */
export interface CreateSpringOptions extends SpringOptions {
  /** The value at the start. */
  from: number;
  /** The value at rest. */
  to: number;
}

/** The motion of one number, known in advance for every point in time. */
export interface Trajectory {
  /** The value `ms` after the start. From `duration` on, exactly the end. */
  position(ms: number): number;
  /** The velocity `ms` after the start, in units a second. */
  velocity(ms: number): number;
  /** The milliseconds until it comes to rest. */
  readonly duration: number;
}

/**
 * Where the swings fall. "out" is a spring as nature has it, swinging at the
 * end like `elasticOut`. "in" is the same backwards.
 *
 * @internal
 */
export type SpringDirection = "in" | "out" | "in-out" | "out-in";

/** A spring from 0 to 1. Its `velocity` is in whole ways a second. */
export interface SpringEasingOptions extends SpringOptions {
  /** "out" by default. */
  direction?: SpringDirection | undefined;
}

/** An easing that knows how long it should be played for. */
export type SpringEasing = Easing & {
  /** The milliseconds over which the curve moves as the real spring does. */
  readonly duration: number;
};
