/** All that the inspector knows of the engine. */
import type { Playback } from "@lissom/timeline";
import { type Outline, outlineOf, runOf } from "@lissom/timeline/host";

/** The timelines that hold a playback, from the outermost in, and then itself. */
export function lineageOf(playback: Playback): Outline[] {
  const items = [];
  let item: Outline | undefined = outlineOf(runOf("inspect", playback));
  for (; item; item = item.parent()) items.unshift(item);
  return items;
}

/** The playback whose controls move this one: itself, unless it is nested. */
export function outermostOf(playback: Playback): Playback {
  return runOf("inspect", playback).root.playback;
}

/** Listens for anything but a frame: a control, a new child, being nested. */
export function onChange(playback: Playback, listener: () => void): () => void {
  return runOf("inspect", playback).watch(listener);
}
