import type { Clip } from "../_clip/clip.ts";
import type { Runner } from "./runner.ts";

/** Has a clip's passes lead to its ends, and not from them. */
function faceForwards(clip: Clip): void {
  if (clip.loop.reversed) clip.loop = { ...clip.loop, reversed: false };
  clip.storedContent.children?.forEach(faceForwards);
}

/**
 * Runs a playback's duration again, once it has been given new ends at a time. What
 * is left of its delay is kept. After the end, that is a new run.
 */
export function runAgain(runner: Runner, time: number): void {
  faceForwards(runner);
  const at = Math.min(time, runner.delay);
  if (runner.ended) return runner.begin(1, at, "playing", false);
  runner.epoch++;
  runner.heading = 1;
  runner.at = at;
  runner.anchor(Math.max(at, 0));
  runner.changed("timing");
}
