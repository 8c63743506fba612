/** Reads from a playback what it writes to the page, as functions of its time. */
import {
  byStart,
  chainOf,
  type Clip,
  gatherLanes,
  MUTED,
  NOTHING,
  type Player,
  Sequence,
  type Writer,
} from "@lissom/timeline/internal";
import type { Channel } from "../_element/channel.ts";
import { View } from "../_element/view.ts";

/** What a playback does to one channel: for each key, its writers by start. */
export interface ChannelPlan {
  view: View;
  lanes: Map<string, Writer[]>;
}

export interface PagePlan {
  parts: Map<Channel, ChannelPlan>;
  /** Whether it also animates something that is not on the page. */
  mixed: boolean;
}

/** A clip and all that are below it. */
export function clipsOf(clip: Clip, clips: Clip[] = []): Clip[] {
  clips.push(clip);
  if (clip.content instanceof Sequence) {
    for (const child of clip.content.children) clipsOf(child, clips);
  }
  return clips;
}

/** A list that is the same, item for item, for as long as the plan is. */
export function fingerprintOf(player: Player): unknown[] {
  const list: unknown[] = [];
  for (
    const { delay, passDuration: span, ease, loop, content } of clipsOf(player)
  ) {
    list.push(delay, span, ease, loop);
    for (const { storeIndex } of chainOf(content)) {
      list.push(storeIndex === MUTED);
    }
  }
  return list;
}

function sorted(lane: Writer[]): Writer[] {
  for (const { lane: inner } of lane) if (inner) sorted(inner);
  return lane.sort(byStart);
}

/** Reads a plan. Properties that were taken over count only with `whole`. */
export function planOf(player: Player, whole = false): PagePlan {
  const { content, delay, loop, passDuration: span } = player;
  const clips = clipsOf(player);
  const plan: PagePlan = {
    parts: new Map(),
    mixed: clips.some(({ content }) =>
      !(content instanceof Sequence || content === NOTHING ||
        chainOf(content)[0])
    ),
  };
  const add = (view: object, key: unknown, lane: Writer[]): void => {
    if (!whole && lane.every(({ track }) => track?.storeIndex === MUTED)) {
      return;
    }
    if (!(view instanceof View)) return void (plan.mixed = true);
    const channel = view.channelOf(key as string);
    const part = plan.parts.get(channel) ?? { view, lanes: new Map() };
    plan.parts.set(channel, part);
    part.lanes.set(key as string, lane);
  };
  const root = { start: delay, clip: player, origin: 0, rate: 1 };
  for (const track of chainOf(content)) {
    add(track.target, track.key, [{ ...root, track }]);
  }
  if (!(content instanceof Sequence)) return plan;

  const loops = (loop.repeat || loop.reversed) && span < Infinity;
  const lanes = gatherLanes(content, new Map(), loops ? 0 : delay);
  // In the order that they were added, which is their order in a style sheet.
  for (const { target, key } of clips.flatMap((c) => chainOf(c.content))) {
    const row = lanes.get(key)!;
    const lane = row.get(target)!;
    if (!row.delete(target)) continue;
    add(target, key, sorted(loops ? [{ ...root, lane }] : lane));
  }
  return plan;
}
