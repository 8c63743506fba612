/** Milliseconds, or text such as `"250ms"`, `"1.5s"`, `"2min"` or `"0:01"`. */
export type Time = number | string;

/** Runs in each frame, with its time and the time since the last, in ms. */
export type FrameCallback = (now: number, delta: number) => void;

/** A clock and a frame loop. Any object of this shape can drive animations. */
export interface Scheduler {
  /** The time in ms. It never runs backwards, and stands still in a frame. */
  now(): number;
  /** Calls `callback` in each frame until the returned function is called. */
  onFrame(callback: FrameCallback): () => void;
  /** Takes what callbacks throw. Without it, that is rethrown after the frame. */
  onError?: ((error: unknown) => void) | undefined;
}

/** What every scheduler accepts. */
export interface SchedulerOptions {
  /** Takes what callbacks throw. Without it, that is rethrown after the frame. */
  onError?: ((error: unknown) => void) | undefined;
}

/** A scheduler with a time of its own, which can be slowed or paused. */
export interface Clock extends Scheduler {
  /** How many of its milliseconds pass in one of its parent's. */
  speed: number;
  /** Whether it is paused. */
  readonly paused: boolean;
  /** Holds its time, and stops asking its parent for frames. */
  pause(): void;
  /** Lets its time run again. */
  play(): void;
}

/** Options of `createClock`. */
export interface ClockOptions extends SchedulerOptions {
  /** The parent, whose frames it uses. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
  /** The first speed, 1 by default. */
  speed?: number | undefined;
  /**
   * The most that one gap between frames counts for. With it, animations wait
   * out a hidden tab or a stall rather than catch up.
   */
  maxDelta?: Time | undefined;
}
