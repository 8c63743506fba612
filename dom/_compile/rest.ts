/** Where an element stays when scrolling is not to move it. */
import type { ChannelPlan, PagePlan } from "./plan.ts";

/** The properties that move an element, and so rest under reduced motion. */
export const MOVES = /^(transform|translate|rotate|scale|offset-distance)$/;

/**
 * The end of a playback, as for any animation. But an element that fades or
 * shrinks away rests at the moment when it shows most, so that it is not lost.
 */
export function restTimeOf(
  { channels }: PagePlan,
  { view }: ChannelPlan,
  end: number,
): number {
  const shows = [...channels.values()]
    .flatMap((plan) => plan.view === view ? [...plan.properties.values()] : [])
    .filter(({ key }) => /^(opacity|scale)/.test(key as string));
  const shownAt = (time: number): number =>
    shows.reduce((shown, { key, valueAt }) => {
      const value = parseFloat(valueAt(time) as string);
      return shown * (key === "opacity" ? value : +(value !== 0));
    }, 1);
  return shows
    .flatMap(({ writers }) => writers.map(({ start }) => start))
    .reduce((best, time) => shownAt(time) > shownAt(best) ? time : best, end);
}
