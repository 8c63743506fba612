import { warn } from "@lissom/scheduler/internal";
import type { Player } from "../_play/player.ts";

/** A duration below this is over within a frame, and was surely meant in seconds. */
const FEWEST_MS = 10;

/**
 * Has a playback warn of a duration that was meant in seconds, once it plays in
 * real time. One that is scrubbed or slowed may have any length.
 */
export function checkSeconds<P extends Player>(
  call: string,
  player: P,
  options: object,
): P {
  const { spring, duration = spring?.duration } = options as {
    spring?: { duration?: unknown };
    duration?: unknown;
  };
  if (typeof duration === "number" && duration && duration < FEWEST_MS) {
    warnOnStart(call, player);
  }
  return player;
}

function warnOnStart(call: string, player: Player): void {
  if (!player.driver.realTime) return;
  const stop = player.listen("start", ({ status, rate, driver }: Player) => {
    // A listener that stayed would have each pass of a timeline visited.
    stop();
    if (status === "playing" && rate >= 1 && driver.realTime) {
      warn(call, 'duration is in ms; use 500 or "0.5s", not 0.5');
    }
  });
}
