import { invalid } from "@lissom/scheduler/internal";
import { Player } from "./player.ts";
import type { Playback } from "../types.ts";

/** The engine's side of a playback that a user hands in. */
export function playerOf(action: string, playback: Playback): Player {
  if (!(playback instanceof Player)) {
    invalid(action, "playback", "a playback", playback, TypeError);
  }
  playback.unpack();
  return playback;
}
