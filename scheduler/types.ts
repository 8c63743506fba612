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
