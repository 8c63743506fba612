/** How a playback is put together, as plain data. */
import type { Clip } from "../_clip/clip.ts";
import { NOTHING } from "../_clip/content.ts";
import type { Loop } from "../_time/timing.ts";
import { chainOf, forEachTrack } from "../_track/track.ts";
import { playerIn, type Run } from "./run.ts";

/** An animation, as it lies in the pass of the one that holds it. */
export interface Outline {
  /** The same object for as long as the animation lasts. */
  id: object;
  kind: "timeline" | "tween" | "value" | "call";
  position: number;
  /** How many times as fast its own time runs. The next three are in that time. */
  rate: number;
  delay: number;
  passDuration: number;
  loop: Loop;
  labels: [name: string, time: number][];
  childCount: number;
  children(): Iterable<Outline>;
  /** The timeline that holds it, if one does. */
  parent(): Outline | undefined;
  /** What it writes to, as users know that, and the paths of the properties. */
  writes(): { targets: object[]; keys: string[] };
}

function kindOf(clip: Clip): Outline["kind"] {
  const { content } = clip;
  if ("labels" in clip) return "timeline";
  if (content.children || chainOf(content).length) return "tween";
  return content === NOTHING && !clip.value ? "call" : "value";
}

function outline(clip: Clip): Outline {
  const { content, link, delay, passDuration, loop } = clip;
  const children = content.children ?? [];
  return {
    id: clip,
    kind: kindOf(clip),
    position: link?.position ?? 0,
    // The outermost one's speed moves the playhead, and not what lies in it.
    rate: link ? clip.rate : 1,
    delay,
    passDuration,
    loop,
    labels: [...(clip as { labels?: Map<string, number> }).labels ?? []],
    childCount: children.length,
    *children() {
      for (const child of children) yield outline(child);
    },
    parent: () => link && outline(link.parent),
    writes() {
      const targets = new Set<object>();
      const keys = new Set<string>();
      forEachTrack(clip, ({ key, recipe }, { value }) => {
        targets.add(value as object);
        keys.add(`${recipe?.path ?? key}`);
      });
      return { targets: [...targets], keys: [...keys] };
    },
  };
}

export function outlineOf(run: Run): Outline {
  return outline(playerIn(run));
}
