import { invalid } from "@lissom/scheduler/internal";
import type { Playback } from "../types.ts";
import { Player } from "./player.ts";

/** Whether a value is a playback: of this copy of the engine, or of another. */
export function isPlayback(value: unknown): value is Playback {
  return typeof (value as Playback | undefined)?.reached === "function";
}

/** The engine's side of a playback that a user hands in. */
export function playerOf(action: string, playback: Playback): Player {
  if (playback instanceof Player) return playback.raw();
  const requirement = isPlayback(playback)
    ? "from this copy of Lissom (two are loaded)"
    : "a playback";
  return invalid(action, "playback", requirement, playback, TypeError);
}
