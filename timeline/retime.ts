import { type Easing, linear, parseEasing } from "@lissom/easing";
import { checkObject, invalid } from "@lissom/scheduler/internal";
import { checkWithAdvice } from "./_value/advice.ts";
import { RETIME_OPTIONS } from "./_value/timing_options.ts";
import type { Clip } from "./_clip/clip.ts";
import { Group } from "./_compose/group.ts";
import { playerOf } from "./_play/handle.ts";
import { parseShare } from "./_time/share.ts";
import {
  readTiming,
  runsBack,
  startOfPass,
  withinPass,
} from "./_time/timing.ts";
import type { LoopOptions, PaceOptions, Playback, Point } from "./types.ts";

/** The timing that a playback has, with times in ms. */
export interface ResolvedTiming {
  /** The wait before the first pass. */
  delay: number;
  /** The length of one pass. */
  duration: number;
  /** The ease. */
  ease: Easing;
  /** How many passes follow the first. */
  repeat: number;
  /** The wait between passes. */
  repeatDelay: number;
  /** Whether every second pass runs backwards. */
  yoyo: boolean;
  /** The ease of the way back, if it has its own. */
  yoyoEase: Easing | undefined;
  /** Whether the first pass runs backwards. */
  reversed: boolean;
}

/** What to write for the changes that `retime` does not make. */
const ADVICE = /* @__PURE__ */ new Map([
  ["to", "playback.retarget(to)"],
  ["speed", "playback.speed"],
  ["playbackRate", "playback.speed"],
]);

function describe(
  { delay, passDuration, ease = linear, loop }: Clip,
): ResolvedTiming {
  return { delay, duration: passDuration, ease, yoyoEase: undefined, ...loop };
}

/**
 * Reads a playback's timing. For several targets, it is that of the first to
 * move.
 *
 * @example
 * ```ts
 * import { animate, timingOf } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * using fade = animate({ duration: "1.5s" });
 * assertEquals(timingOf(fade).duration, 1500);
 * ```
 */
export function timingOf(playback: Playback): ResolvedTiming {
  const player = playerOf("read timing", playback);
  return describe(player.lead);
}

/**
 * Changes a playback's timing, running or not. The playhead keeps its time.
 *
 * @example
 * ```ts
 * import { animate, retime } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * using fade = animate({ duration: 100 });
 * retime(fade, { duration: 400, repeat: 1 });
 * assertEquals(fade.duration, 800);
 * ```
 */
export function retime(
  playback: Playback,
  changes: LoopOptions & PaceOptions,
): void {
  const player = playerOf("retime", playback).controlled();
  const { content } = player;
  checkObject("retime", "changes", changes);
  checkWithAdvice("retime", changes, RETIME_OPTIONS, ADVICE);
  const given = Object.fromEntries(
    Object.entries(changes).filter(([, value]) => value !== undefined),
  );
  if (content.paced) {
    for (const name of ["duration", "ease", "yoyoEase"]) {
      if (!(name in given)) continue;
      const requirement = "left out for a timeline or a buffer: set its speed";
      invalid("retime", name, requirement, given[name], TypeError);
    }
  }
  if (given.reversed && player.passDuration === Infinity && !content.lead) {
    invalid("retime", "reversed", "false with an endless child", true);
  }

  const clips = content instanceof Group ? content.children : [player];
  const timings = clips.map((clip) => {
    const timing = readTiming(
      { ...describe(clip), duration: 0, ...given },
      parseEasing,
    );
    if (!("duration" in given)) timing.passDuration = clip.passDuration;
    // Staggered targets keep their distances.
    if ("delay" in given) timing.delay += clip.delay - player.delay;
    return timing;
  });
  clips.forEach((clip, index) => Object.assign(clip, timings[index]));
  if (content instanceof Group) content.fit(player);
  if (player.live) {
    player.attempt(() => player.render(Math.min(player.at, player.duration)));
  }
  player.changed("timing");
}

/**
 * The time of a point in one pass, for `seek`, `on` and `reached`. A share such
 * as `"50%"` is of that pass, which is counted from 0.
 *
 * @example
 * ```ts
 * import { animate, timeInPass } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * using pulse = animate({ duration: 100, repeat: 3, repeatDelay: 20 });
 * assertEquals(timeInPass(pulse, 2, "50%"), 290);
 * ```
 */
export function timeInPass(
  playback: Playback,
  pass: number,
  point: Point = 0,
): number {
  const player = playerOf("find a time", playback);
  const clip = player.lead;
  const { passDuration, loop } = clip;
  if (!(Number.isInteger(pass) && pass >= 0 && pass <= loop.repeat)) {
    invalid("find a time", "pass", `0 to ${loop.repeat}`, pass);
  }
  const label = (playback as { labels?: Map<Point, number> }).labels?.get(
    point,
  );
  const local = label === undefined
    ? parseShare(point, passDuration)
    : runsBack(loop, pass)
    ? passDuration - label
    : label;
  const start = startOfPass(clip, pass);
  return withinPass(
    start + local,
    start + passDuration,
    pass < loop.repeat && !loop.repeatDelay,
  );
}
