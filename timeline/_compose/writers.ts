import type { Clip } from "../_clip/clip.ts";
import { chainOf, type Track } from "../_track/track.ts";
import type { Writer } from "./lane.ts";
import { PropertyMap } from "./property_map.ts";
import type { Sequence } from "./sequence.ts";

/** Takes a writer, and a track that names its target and its key. */
type Visit = (writer: Writer, property: Track) => void;

/** Visits the writers in a sequence's pass, in the order that they were added. */
export function forEachWriter(
  children: readonly Clip[],
  visit: Visit,
  passStart = 0,
  passRate = 1,
): void {
  for (const clip of children) {
    const { content, loop, delay } = clip;
    const rate = passRate * clip.rate;
    const start = passStart + clip.link!.position / passRate + delay / rate;
    for (const track of chainOf(content)) {
      visit({ clip, start, rate, track, inner: undefined }, track);
    }
    if (!content.children) continue;
    // Binding the lanes makes these anew.
    (content as Sequence).handovers = undefined;
    if (!loop.repeat && !loop.reversed) {
      forEachWriter(content.children, visit, start, rate);
      continue;
    }
    const lanes = new PropertyMap<Writer[]>();
    forEachWriter(content.children, (writer, property) => {
      const { target, key } = property;
      if (lanes.get(target, key)?.push(writer)) return;
      const inner = lanes.set(target, key, [writer]);
      visit({ clip, start, rate, track: undefined, inner }, property);
    });
  }
}
