import type { EasingInput } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import { Player } from "../_play/player.ts";
import {
  BEFORE,
  createPlace,
  locateEased,
  type ReadEase,
  readTiming,
} from "../_time/timing.ts";
import type { TimingOptions } from "../types.ts";

const place = /* @__PURE__ */ createPlace();

/** An animation whose value is a function of eased progress. */
export function createValue(
  valueAt: (progress: number) => unknown,
  options: TimingOptions<never, EasingInput, never>,
  readEase: ReadEase,
): Player {
  const timing = readTiming(options, readEase);
  const draw = (clip: Clip): void => {
    clip.value = valueAt(locateEased(clip, clip.at, place).eased);
  };
  const first = valueAt(locateEased(timing, BEFORE).eased);
  return new Player(timing, { draw }, first, options);
}
