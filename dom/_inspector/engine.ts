/** All that the inspector knows of the engine. */
import type { Playback } from "@lissom/timeline";
import {
  type Clip,
  forEachTrack,
  NOTHING,
  playerOf,
  runsBack,
  Sequence,
  TimelinePlayer,
} from "@lissom/timeline/internal";
import { subjectOf } from "../_element/view.ts";

/** An animation, as it lies in the pass of the one that holds it. */
export interface Item {
  /** The same object for as long as the animation lasts. */
  id: object;
  kind: "timeline" | "tween" | "value" | "call";
  position: number;
  rate: number;
  /** These three are in its own time, which runs `rate` times as fast. */
  delay: number;
  span: number;
  repeatDelay: number;
  repeat: number;
  runsBack(pass: number): boolean;
  labels: [name: string, time: number][];
  childCount: number;
  children(): Iterable<Item>;
  /** The objects or elements that it writes, and the names of their properties. */
  writes(): { targets: object[]; keys: string[] };
}

function itemOf(clip: Clip): Item {
  clip.unpack();
  const { content, link, loop } = clip;
  const children = content instanceof Sequence ? content.children : [];
  const isTimeline = clip instanceof TimelinePlayer;
  return {
    id: clip,
    kind: isTimeline
      ? "timeline"
      : content === NOTHING && !clip.value
      ? "call"
      : content instanceof Sequence || "target" in content
      ? "tween"
      : "value",
    position: link?.position ?? 0,
    // The outermost one's speed moves the playhead, and not the bars.
    rate: link ? clip.rate : 1,
    delay: clip.delay,
    span: clip.passDuration,
    repeatDelay: loop.repeatDelay,
    repeat: loop.repeat,
    runsBack: (pass) => runsBack(loop, pass),
    labels: isTimeline ? [...clip.labels] : [],
    childCount: children.length,
    *children() {
      for (const child of children) yield itemOf(child);
    },
    writes() {
      const targets = new Set<object>();
      const keys = new Set<string>();
      forEachTrack(clip, ({ key, recipe }, { value }) => {
        targets.add(subjectOf(value as object));
        keys.add(`${recipe?.path ?? key}`.replace(/^@/, ""));
      });
      return { targets: [...targets], keys: [...keys] };
    },
  };
}

/** The timelines that hold a playback, from the outermost in, and then itself. */
export function lineageOf(playback: Playback): Item[] {
  const items = [];
  let clip: Clip | undefined = playerOf("inspect", playback);
  for (; clip; clip = clip.link?.parent) items.unshift(itemOf(clip));
  return items;
}

/** The playback whose controls move this one: itself, unless it is nested. */
export function outermostOf(playback: Playback): Playback {
  return playerOf("inspect", playback).root as unknown as Playback;
}

/** Listens for anything but a frame: a control, a new child, being nested. */
export function onChange(playback: Playback, listener: () => void): () => void {
  return playerOf("inspect", playback).on("change", listener);
}
