import type { Easing, EasingInput } from "@lissom/easing";
import type { Scheduler, Time } from "@lissom/scheduler";

/** How a run ended. */
export type Outcome = "finished" | "cancelled" | "replaced" | "failed";

/** `"idle"` until it is first played or sought, then running, then an outcome. */
export type PlaybackState = "idle" | "playing" | "paused" | Outcome;

/** The events of a run, `"update"` aside. */
export type PlaybackEvent = "start" | "repeat" | "complete" | "cancel";

/** A point in a playback: a time, a share such as `"50%"`, or a label. */
export type Point = number | string;

/** `Symbol.dispose`, in programs whose types know of it. */
export type DisposeKey = SymbolConstructor extends
  { readonly dispose: infer Key extends symbol } ? Key
  : never;

/**
 * A playhead on an animation. Awaiting it is awaiting `finished`, and `using`
 * cancels it at the end of the block.
 */
export interface Playback<T = unknown>
  extends PromiseLike<Outcome>, Record<DisposeKey, () => void> {
  /** The playhead in ms, with the delay and all passes counted. Setting seeks. */
  time: number;
  /** `time` over `duration`; if endless, the share of the pass. Setting seeks. */
  progress: number;
  /** The time scale, 0 or more. */
  speed: number;
  /** 1 while the playhead travels forwards, and -1 while it travels back. */
  direction: 1 | -1;
  /** The whole length in ms at speed 1: the delay, all passes and their gaps. */
  readonly duration: number;
  /** The pass that the playhead is in, counted from 0. */
  readonly pass: number;
  /** Where the run stands. */
  readonly state: PlaybackState;
  /** What `onUpdate` gets: the value, a tween's target, a timeline's progress. */
  readonly value: T;
  /** This run's promise, which never rejects. A replay gets a new one. */
  readonly finished: Promise<Outcome>;
  /** Plays on from the playhead. After the end, plays again from the start. */
  play(): this;
  /**
   * Plays from the playhead to a point, in whichever direction. It finishes at
   * either end, and pauses anywhere else. If it is there already, nothing moves.
   */
  playTo(point: Point): this;
  /** Holds the playhead. */
  pause(): this;
  /** Turns round and plays. One that never ran plays from its end. */
  reverse(): this;
  /** Plays forwards from the start. */
  restart(): this;
  /** Moves the playhead and renders. Fires no event but `"update"`. */
  seek(point: Point): this;
  /** Plays the rest at once, events and all. */
  finish(): this;
  /** Ends the run, and leaves the values where they are. */
  cancel(): this;
  /** Puts back the values from before it ran, and cancels. */
  revert(): this;
  /** Listens to every render. Returns the function that stops listening. */
  on(
    event: "update",
    listener: (value: T, playback: this) => void,
  ): () => void;
  /** Listens to an event, or for the playhead to play across a time in ms. */
  on(
    event: PlaybackEvent | number,
    listener: (playback: this) => void,
  ): () => void;
  /** True once the playhead is at or past a point; false if the run ends first. */
  reached(point: Point): Promise<boolean>;
}

/** When an animation's passes run, and which way. */
export interface LoopOptions {
  /** The wait before the first pass. */
  delay?: Time | undefined;
  /** How many passes follow the first. `Infinity` or -1 for no end. */
  repeat?: number | undefined;
  /** The wait between passes. */
  repeatDelay?: Time | undefined;
  /** Whether every second pass runs backwards. */
  yoyo?: boolean | undefined;
  /** Whether the first pass runs backwards. */
  reversed?: boolean | undefined;
}

/** How long a pass takes, and how it is paced. */
export interface PaceOptions<Ease = EasingInput> {
  /** The length of one pass, 300 ms by default. */
  duration?: Time | undefined;
  /** A function, a name, CSS text or four numbers. Linear by default. */
  ease?: Ease | undefined;
  /**
   * The ease of a yoyo's way back, or `true` for `ease` again. By default the
   * way back retraces the way there. Setting it turns `yoyo` on.
   */
  yoyoEase?: Ease | boolean | undefined;
  /** Eases of your own, by the names that `ease` may then use. */
  eases?: Readonly<Record<string, Easing>> | undefined;
}

/**
 * How an animation is played, and who hears of it. Callbacks get the playback,
 * of type `P`: for a child of a timeline, that is the outermost timeline.
 */
export interface PlaybackOptions<T = unknown, P = Playback<T>> {
  /** The time scale, 1 by default. */
  speed?: number | undefined;
  /** Whether it plays at once. True by default, except for a timeline. */
  autoplay?: boolean | undefined;
  /** What moves the playhead. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
  /** Cancels it. */
  signal?: AbortSignal | undefined;
  /** When to skip its motion: `"user"` follows `prefers-reduced-motion`. */
  reducedMotion?: "never" | "user" | "always" | undefined;
  /** Runs once a run, when the delay is over. */
  onStart?: ((playback: P) => void) | undefined;
  /** Runs after each render. */
  onUpdate?: ((value: T, playback: P) => void) | undefined;
  /** Runs as each pass but the first begins. */
  onRepeat?: ((playback: P) => void) | undefined;
  /** Runs after the last render of a run. */
  onComplete?: ((playback: P) => void) | undefined;
  /** Runs when a run is cancelled or replaced. */
  onCancel?: ((playback: P) => void) | undefined;
}

/** The options that all animations share. */
export interface TimingOptions<T = unknown, Ease = EasingInput, P = Playback<T>>
  extends LoopOptions, PaceOptions<Ease>, PlaybackOptions<T, P> {}
