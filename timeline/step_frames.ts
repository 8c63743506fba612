import type { Time } from "@lissom/scheduler";
import {
  checkOptions,
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import { playerOf } from "./_play/handle.ts";
import { BEFORE, EPSILON } from "./_time/timing.ts";
import type { Playback } from "./types.ts";

/** Options of {@linkcode stepFrames}. */
export interface StepFramesOptions {
  /** Frames per second, 60 by default. */
  fps?: number | undefined;
  /** The time of the last frame. The end by default; needed if there is none. */
  until?: Time | undefined;
}

const OPTIONS: OptionNames<StepFramesOptions> = { fps: 1, until: 1 };

/** One rendered frame. */
export interface SteppedFrame<T> {
  /** Its number, from 0. */
  index: number;
  /** The playback's time, in ms. */
  time: number;
  /** The playback's value. */
  value: T;
}

/**
 * Plays from the start at a fixed rate, one frame for each turn of the loop,
 * however long that takes: for video export. Events fire as in any play, and
 * the last frame is exactly the end.
 *
 * @example
 * ```ts
 * import { animate, stepFrames } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const slide = animate({ from: 0, to: 100, duration: 1000, autoplay: false });
 * const values = [];
 * for (const { value } of stepFrames(slide, { fps: 4 })) values.push(value);
 * assertEquals(values, [0, 25, 50, 75, 100]);
 * ```
 */
export function stepFrames<T>(
  playback: Playback<T>,
  options: StepFramesOptions = {},
): IterableIterator<SteppedFrame<T>> {
  checkOptions("stepFrames", options, OPTIONS, {
    frameRate: "fps",
    duration: "until",
  });
  const { fps = 60, until } = options;
  const player = playerOf("step frames", playback as Playback);
  const end = until === undefined
    ? player.duration
    : Math.min(parseTime("step frames", "until", until), player.duration);
  if (!(Number.isFinite(fps) && fps > 0)) {
    invalid("step frames", "fps", "greater than 0", fps);
  }
  if (end === Infinity) {
    invalid("step frames", "until", "given for an endless playback", until);
  }
  const step = 1000 *
    (player.speed || invalid("step frames", "speed", "greater than 0", 0));
  player.begin(1, BEFORE, "paused");

  return (function* () {
    for (let index = 0, time = -1; time < end && player.live; index++) {
      time = index * step / fps;
      if (time > end - EPSILON) time = end;
      player.attempt(() => player.travel(time, true));
      yield { index, time, value: playback.value };
    }
  })();
}
