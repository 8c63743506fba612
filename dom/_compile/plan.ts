/** Sorts what a playback writes by the channels of the page. */
import { type PlannedProperty, planOf, type Run } from "@lissom/timeline/host";
import type { Channel } from "../_element/channel.ts";
import { View } from "../_element/view.ts";

/** What a playback does to one channel, by key. */
export interface ChannelPlan {
  view: View;
  properties: Map<string, PlannedProperty>;
}

export interface PagePlan {
  channels: Map<Channel, ChannelPlan>;
  /** Whether it also animates something that is not on the page. */
  mixed: boolean;
}

/** Reads a plan. Properties that were taken over count only with `whole`. */
export function pagePlanOf(run: Run, whole = false): PagePlan {
  const { properties, onlyProperties } = planOf(run, whole);
  const plan: PagePlan = { channels: new Map(), mixed: !onlyProperties };
  for (const property of properties) {
    const view = property.target;
    const key = property.key as string;
    if (!(view instanceof View)) {
      plan.mixed = true;
      continue;
    }
    const channel = view.channelOf(key);
    const own = plan.channels.get(channel) ?? { view, properties: new Map() };
    plan.channels.set(channel, own);
    own.properties.set(key, property);
  }
  return plan;
}
