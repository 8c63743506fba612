/** The stretch of time that the inspector shows, and its ruler. */
import type { Outline } from "@lissom/timeline/host";

export interface Range {
  start: number;
  end: number;
}

/** When an item has shown all that it does once, in its parent's time. */
function horizonOf(item: Outline): number {
  const { position, rate, delay, passDuration, loop: { repeat, repeatDelay } } =
    item;
  let length = passDuration;
  if (passDuration === Infinity) {
    length = 0;
    for (const child of item.children()) {
      length = Math.max(length, horizonOf(child));
    }
  } else if (repeat === Infinity) length += repeatDelay;
  else length += repeat * (passDuration + repeatDelay);
  return position + (delay + length) / rate;
}

/** All of a finite playback. Of an endless one, the page that holds `time`. */
export function rangeAt(root: Outline, duration: number, time: number): Range {
  if (duration < Infinity) return { start: 0, end: duration || 1000 };
  const { delay } = root;
  const length = horizonOf(root) - delay || 1000;
  const page = Math.max(Math.floor((time - delay) / length), 0);
  return {
    start: page && delay + page * length,
    end: delay + (page + 1) * length,
  };
}

/** The least of 1, 2 or 5 times a power of ten that is `least` or more. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Round times in a range, no more than about `count` of them. */
export function ticksOf({ start, end }: Range, count: number): number[] {
  const step = roundStep((end - start) / count);
  const first = Math.ceil(start / step);
  return Array.from({ length: count + 1 }, (_, i) => (first + i) * step)
    .filter((time) => time < end - step / 2);
}

export function formatSeconds(time: number): string {
  return `${+(time / 1000).toFixed(4)} s`;
}
