import { type Part, readPart } from "./_build/part.ts";
import { showGivenStarts } from "./_build/start_tween.ts";
import type { Clip } from "./_clip/clip.ts";
import { Group } from "./_compose/group.ts";
import { endOf } from "./_compose/sequence.ts";
import { TimelineContent } from "./_compose/timeline_content.ts";
import { playerOf } from "./_play/handle.ts";
import type { Player } from "./_play/player.ts";
import { BEFORE } from "./_time/timing.ts";
import { holdsWritten, ownerOf } from "./_track/ownership.ts";
import { undoOf } from "./_track/restore.ts";
import { chainOf, forEachTrack, type Track } from "./_track/track.ts";
import { hasIdentity, isComposite, keysOf } from "./_value/shape.ts";
import type { Playback } from "./types.ts";

/** Whether two values have equal leaves, as one that is made anew each time has. */
function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  return a === b ||
    isComposite(a) && isComposite(b) && !hasIdentity(b) && depth < 8 &&
      keysOf(b).every((key) => isAlike(a[key], b[key], depth + 1));
}

/**
 * Puts back each value from before, unless someone else has changed it since. Says
 * whether that altered any.
 */
function rewind(player: Player): boolean {
  let altered = false;
  player.content.forEachProperty?.(player, (property, clip) => {
    const { target, key } = property;
    if (player.ended && !property.muted && ownerOf(target, key)) {
      property.muted = true;
      player.content.lose!(clip, property);
    }
    if (property.muted) return;
    const value = target[key];
    if (
      holdsWritten({ clip, property }, value) ||
      isAlike(value, property.valueAt(clip, clip.at))
    ) {
      altered ||= !isAlike(value, property.original);
      undoOf(property)();
    }
  });
  return altered;
}

/** Whether a track starts where `retarget` found it, which cannot be read again. */
function isResumed({ recipe }: Track): boolean {
  return !!(recipe?.aimed || recipe?.resumed);
}

/** Calls a part's functions again, and gives its tracks the ends that they return. */
function evaluatePart(part: Part): void {
  const { subject } = part;
  const [timing, content] = readPart(subject, subject.props!);
  if (typeof subject.options.delay === "function") part.delay = timing.delay;
  if (typeof subject.options.duration === "function") {
    part.passDuration = timing.passDuration;
    part.ease = timing.ease;
  }
  for (const track of chainOf(part.content)) {
    const [fresh] = content.propertiesOf?.(track.target, track.key) ?? [];
    const { to, recipe } = fresh as Track | undefined ?? track;
    const { original } = track;
    const resumed = isResumed(track);
    track.recipe = Object.assign(recipe ?? { path: `${track.key}`, to }, {
      original,
      resumed,
    });
  }
}

/** Evaluates every part in a clip, and fits what holds them to their new times. */
function evaluateAll(clip: Clip): void {
  const { content } = clip;
  if ((clip as Part).subject?.props) evaluatePart(clip as Part);
  content.children?.forEach(evaluateAll);
  if (content instanceof Group) content.fit(clip);
  else if (content instanceof TimelineContent) {
    content.invalidate();
    clip.passDuration = content.children
      .reduce((end, child) => Math.max(end, endOf(child)), 0);
  }
}

function readStarts(player: Player): void {
  const { content } = player;
  if (content instanceof TimelineContent) return content.readOriginals(player);
  forEachTrack(player, (track) => {
    const { target, key, mix, push, muted } = track;
    if (muted) return;
    const original = target[key];
    const resumed = isResumed(track);
    const start = resumed ? track.valueFor(track.from) : original;
    track.bind(start, mix ? undefined : [push]);
    if (resumed) Object.assign(track.recipe!, { original, resumed });
  });
}

/**
 * Reads a playback's function values, start values and measured sizes again, as
 * after a change of layout. It keeps its progress, and plays on if it was playing.
 *
 * @example
 * ```ts
 * import { refresh, tween } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * let width = 200;
 * const knob = { x: 0 };
 * const slide = tween(knob, { x: () => width }).pause().seek("50%");
 * width = 600;
 * refresh(slide);
 * assertEquals(knob.x, 300);
 * ```
 */
export function refresh(playback: Playback): void {
  const player = playerOf("refresh", playback).root.controlled();
  const { at, extent, status } = player;
  // A timeline that has yet to run has read nothing, and written nothing.
  if (status === "idle" && player.content instanceof TimelineContent) {
    return evaluateAll(player);
  }
  // What was reverted shows nothing, and must not begin to.
  let isShown = !player.ended || at !== BEFORE;
  player.reverting(() => isShown = rewind(player) || isShown);
  try {
    evaluateAll(player);
    readStarts(player);
  } finally {
    const stretch = player.extent / extent;
    const time = stretch === 1 || !Number.isFinite(stretch) ? at : at * stretch;
    if (time !== at) player.anchor(Math.max(time, 0));
    if (status === "idle") showGivenStarts(player);
    else if (isShown) player.attempt(() => player.render(time, true));
    player.changed("timing");
  }
}
