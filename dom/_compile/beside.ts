/** What else a playback shows around an element, for measuring a keyword there. */
import { Blend } from "../_css/blend.ts";
import { type Declaration, needsMeasure } from "../_css/keywords.ts";
import type { Channel } from "../_element/channel.ts";
import { StyleChannel } from "../_element/style_channel.ts";
import type { PagePlan } from "./plan.ts";

/** What leaves the size of a box alone. */
const PAINT =
  /opacity|color|filter|shadow|^(background|clip-path|trans(late|form))/;

const indexes = new WeakMap<PagePlan, Map<Element, Channel[]>>();

function channelsByElement(plan: PagePlan): Map<Element, Channel[]> {
  const index = indexes.get(plan) ?? new Map<Element, Channel[]>();
  if (indexes.has(plan)) return index;
  indexes.set(plan, index);
  for (const channel of plan.channels.keys()) {
    if (!(channel instanceof StyleChannel) || PAINT.test(channel.name)) {
      continue;
    }
    const element = channel.element!;
    index.set(element, [...index.get(element) ?? [], channel]);
  }
  return index;
}

/**
 * The styles of a channel's element and its ancestors, at the time nearest to
 * `now` when the channel has a value.
 */
export function stylesBeside(
  plan: PagePlan,
  channel: Channel,
  value: string,
  now: number,
): Declaration[] {
  const propertyOf = (own: Channel) =>
    plan.channels.get(own)?.properties.get(own.key);
  const property = propertyOf(channel);
  const [time] = (property?.writers ?? [])
    .flatMap(({ start, passDuration, rate }) => [
      start,
      start + passDuration / rate,
    ])
    .filter((time) => property!.valueAt(time) === value)
    .sort((a, b) => Math.abs(a - now) - Math.abs(b - now));
  if (time === undefined) return [];

  const styles: Declaration[] = [];
  const index = channelsByElement(plan);
  let element: Element | null = channel.element!;
  for (; element; element = element.parentElement) {
    for (const other of index.get(element) ?? []) {
      const own = propertyOf(other)!.valueAt(time);
      const isUsable = !(own instanceof Blend) && !needsMeasure(own) &&
        `${other.name} ${own}` !== "display none";
      if (other === channel || !isUsable) continue;
      const text = other.print({ [other.key]: own });
      styles.push([other.element!, other.name, text]);
    }
  }
  return styles;
}
