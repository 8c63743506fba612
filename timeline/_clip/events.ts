import type { Clip, ClipEvent, Cue } from "./clip.ts";
import {
  EPSILON,
  locate,
  located,
  runsBack,
  startOfPass,
  withinPass,
} from "../_time/timing.ts";

/** The events of one instant, in the order of their clips. */
export interface Stop {
  time: number;
  events: { clip: Clip; event: ClipEvent }[];
}

/** Searches look this much further, and leave the verdict to the root's time. */
export const MARGIN = 1e-3;

/** Reports a clip's events near an interval of its time, in travel order. */
export function collect(
  clip: Clip,
  low: number,
  high: number,
  forward: boolean,
  cue: Cue,
): void {
  if (!clip.eventful) return;
  const { passDuration, loop, content } = clip;
  locate(clip, low - MARGIN);
  const first = located.pass;
  locate(clip, high + MARGIN);
  const last = located.pass;
  for (let step = 0; step <= last - first; step++) {
    const pass = forward ? first + step : last - step;
    const start = startOfPass(clip, pass);
    const end = start + passDuration;
    const back = runsBack(loop, pass);
    const followed = pass < loop.repeat;
    if (forward ? pass : followed) cue(forward ? start : end, clip, "repeat");
    content.collect?.(
      back ? end - high : low - start,
      back ? end - low : high - start,
      forward !== back,
      (local, child, event) =>
        cue(
          withinPass(
            back ? end - local : start + local,
            end,
            followed && passDuration > 0,
          ),
          child,
          event,
        ),
    );
  }
  for (const event of new Set(clip.listeners?.map(({ event }) => event))) {
    if (typeof event === "number") cue(event, clip, event);
  }
}

/**
 * The instants at which a playhead has events between two times, in travel
 * order. One at `to` is crossed, and one at `from` only if `inclusive`. With
 * `start`, the clip's own start is among them.
 */
export function stopsOf(
  clip: Clip,
  from: number,
  to: number,
  heading: number,
  inclusive: boolean,
  start?: boolean,
): Stop[] {
  const stops = new Map<number, Stop>();
  const add: Cue = (time, clip, event) => {
    // Sums that differ only by rounding are one instant.
    const instant = Math.round(time * 1e8);
    if (!stops.has(instant)) stops.set(instant, { time, events: [] });
    stops.get(instant)!.events.push({ clip, event });
  };
  if (start) add(Math.max(from, clip.delay), clip, "start");
  collect(
    clip,
    Math.min(from, to),
    Math.max(from, to),
    heading > 0,
    (time, clip, event) => {
      const behind = (time - from) * heading < (inclusive ? -EPSILON : EPSILON);
      const ahead = (time - to) * heading > EPSILON;
      if (!behind && !ahead) add(time, clip, event);
    },
  );
  return [...stops.values()].sort((a, b) => (a.time - b.time) * heading);
}
