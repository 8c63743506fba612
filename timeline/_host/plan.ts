/** What a playback writes, as plain data and functions of its time. */
import type { Easing } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import { NOTHING, type Property } from "../_clip/content.ts";
import type { Lane, Writer } from "../_compose/lane.ts";
import { TimelineContent } from "../_compose/timeline_content.ts";
import type { Loop } from "../_time/timing.ts";
import { isSelfContained } from "../_track/recipe.ts";
import { Track } from "../_track/track.ts";
import type { Key } from "../_value/shape.ts";
import { playerIn, type Run } from "./run.ts";

/** One animation of a property: a tween, or a timeline that repeats or is reversed. */
export interface PlannedWriter {
  /** The same for all that one animation writes. */
  id: object;
  /** When its delay is over, in the time of what holds it. */
  start: number;
  /** When it ends, in that time. */
  end: number;
  /** How many times as fast its own time runs. */
  rate: number;
  /** The length of a pass, in its own time. */
  passDuration: number;
  loop: Loop;
  /** None is linear. */
  ease: Easing | undefined;
  /** Whether it moves one number along its ease, and does nothing else. */
  straight: boolean;
  /** Whether its values are known without reading its target. */
  selfContained: boolean;
  /** A timeline's own writers, in the time of its pass. */
  inner: PlannedWriter[] | undefined;
}

/** What a playback does to one property. */
export interface PlannedProperty {
  target: object;
  key: Key;
  /** By their start. */
  writers: PlannedWriter[];
  valueAt(time: number): unknown;
}

export interface Plan {
  /** In the order that they were added. */
  properties: PlannedProperty[];
  /** Whether it animates nothing else, such as a value or a buffer. */
  onlyProperties: boolean;
}

function describe(writer: Writer, shift = 0): PlannedWriter {
  const { clip, rate, track } = writer;
  const start = writer.start + shift;
  const inner = writer.inner?.map((writer) => describe(writer));
  const recipe = track?.recipe;
  return {
    id: clip,
    start,
    end: start + (clip.duration - clip.delay) / rate,
    rate,
    passDuration: clip.passDuration,
    loop: clip.loop,
    ease: clip.ease,
    straight: !!track && !track.mix && !track.push,
    selfContained: inner?.[0]?.selfContained ??
      (recipe?.instant ? !start : isSelfContained(recipe)),
    inner,
  };
}

function writersOf(property: Property, clip: Clip): PlannedWriter[] {
  const { delay: start, loop, passDuration } = clip;
  const track = property instanceof Track ? property : undefined;
  const inner = track ? undefined : (property as Lane).writers;
  const loops = (loop.repeat || loop.reversed) && passDuration < Infinity;
  return track || loops
    ? [describe({ clip, start, rate: 1, track, inner })]
    : inner!.map((writer) => describe(writer, start));
}

function onlyProperties({ content }: Clip): boolean {
  return content.children?.every(onlyProperties) ??
    (content === NOTHING || content instanceof Track);
}

/** Reads a plan. Properties that were taken over count only with `whole`. */
export function planOf(run: Run, whole = false): Plan {
  const player = playerIn(run);
  const { content } = player;
  if (content instanceof TimelineContent) content.bind(player);
  const properties: PlannedProperty[] = [];
  content.forEachProperty?.(player, (property, clip) => {
    if (property.muted && !whole) return;
    properties.push({
      target: property.target,
      key: property.key,
      writers: writersOf(property, clip),
      valueAt: (time) => property.valueAt(clip, time),
    });
  });
  return { properties, onlyProperties: onlyProperties(player) };
}
