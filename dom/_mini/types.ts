import type { Time } from "@lissom/scheduler";
import type { SpringOptions } from "@lissom/spring";
import type { Outcome, PerTarget, PlaybackState } from "@lissom/timeline";
import type { Kebab, StyleName, TransformPart } from "../types.ts";

/** A selector, an element, or a list of those. */
export type MiniTargets = string | Element | Iterable<MiniTargets>;

/** Where some styles and parts of a transform go: one end, or keyframes. */
export type MiniProps = {
  readonly [
    Name in StyleName | Kebab<StyleName> | Exclude<TransformPart, "rotateZ">
  ]?:
    | PerTarget<
      number | string | readonly (number | string | null)[],
      HTMLElement
    >
    | undefined;
};

/** Options of the small `tween`. Each means what it does in `@lissom/dom`. */
export interface MiniOptions {
  /** Start values. A property named only here goes to its present value. */
  from?: MiniProps | undefined;
  /** The wait before the first pass. */
  delay?: PerTarget<Time, HTMLElement> | undefined;
  /** The length of one pass: 300 ms by default, or what the spring takes. */
  duration?: PerTarget<Time, HTMLElement> | undefined;
  /** CSS text, four numbers or a function. Linear by default. */
  ease?:
    | string
    | readonly [number, number, number, number]
    | ((progress: number) => number)
    | undefined;
  /** Moves by a spring, in place of `ease`. `true` is the default spring. */
  spring?: Omit<SpringOptions, "velocity"> | boolean | undefined;
  /** How many passes follow the first. `Infinity` or -1 for no end. */
  repeat?: number | undefined;
  /** Whether every second pass runs backwards. */
  yoyo?: boolean | undefined;
  /** Whether it plays at once. True by default. */
  autoplay?: boolean | undefined;
  /** When to skip its motion. `"user"`, the default, follows `prefers-reduced-motion`. */
  reducedMotion?: "never" | "user" | "always" | undefined;
  /** Runs at the end of each run that finishes. */
  onComplete?: ((playback: MiniPlayback) => void) | undefined;
}

/** A playhead on a small tween. Awaiting it is awaiting `finished`. */
export interface MiniPlayback extends PromiseLike<Outcome> {
  /** The playhead in ms, with the delay and all passes counted. Setting seeks. */
  time: number;
  /** `time` over `duration`. Setting seeks. */
  progress: number;
  /** The time scale, 0 or more. */
  speed: number;
  /** The whole length in ms at speed 1. */
  readonly duration: number;
  /** Where the run stands. */
  readonly state: PlaybackState;
  /** This run's promise, which never rejects. A replay gets a new one. */
  readonly finished: Promise<Outcome>;
  /** Plays on from the playhead. After the end, plays again from the start. */
  play(): this;
  /** Holds the playhead. */
  pause(): this;
  /** Turns round and plays. One that never ran plays from its end. */
  reverse(): this;
  /** Plays forwards from the start. */
  restart(): this;
  /** Moves the playhead to a time in ms, or to a share such as `"50%"`. */
  seek(point: number | string): this;
  /** Goes to the end at once. */
  finish(): this;
  /** Ends the run, and leaves the values where they are. */
  cancel(): this;
}
