import type { EasingInput } from "@lissom/easing";
import { invalid } from "@lissom/scheduler/internal";
import type { Clip } from "../_clip/clip.ts";
import { Player } from "../_play/player.ts";
import { BEFORE, easedAt, type ReadEase, readTiming } from "../_time/timing.ts";
import type { TimingOptions } from "../types.ts";

/** Refuses anything but an object. */
export function checkObject(name: string, value: unknown): void {
  if (Object(value) !== value) {
    invalid("animate", name, "an object", value, TypeError);
  }
}

/** An animation whose value is a function of eased progress. */
export function createValue(
  valueAt: (progress: number) => unknown,
  options: TimingOptions<never, EasingInput, never>,
  readEase: ReadEase,
): Player {
  const timing = readTiming(options, readEase);
  const draw = (clip: Clip): void => {
    clip.value = valueAt(easedAt(clip, clip.at));
  };
  const first = valueAt(easedAt(timing, BEFORE));
  return new Player(timing, { draw }, first, options);
}
