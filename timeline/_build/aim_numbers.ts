/**
 * The short way to retarget: a playing tween of numbers is given other numbers,
 * as when it follows a pointer. Its tracks and its row are changed in place, and
 * no fraction is passed to a function, so that nothing is allocated.
 *
 * Justified by the rows `retarget` and `garbage-retarget` of `npm run bench`.
 */
import type { Player } from "../_play/player.ts";
import { createPlace, findEased } from "../_time/timing.ts";
import { Track } from "../_track/track.ts";
import { isObject, type Target } from "../_value/shape.ts";
import type { Part } from "./part.ts";

const place = /* @__PURE__ */ createPlace();

/** The tracks that numbers were found for, and those numbers. */
const aimed: (Track | undefined)[] = [];
const ends: number[] = [NaN];

/**
 * Matches each number in props with a track, from `count` on in the two lists.
 * Gives the new count, or -1 if anything else is there.
 */
function match(
  first: Track,
  object: Target,
  props: Target,
  count: number,
): number {
  for (const key in props) {
    let track: Track | undefined = first;
    while (track && (track.key !== key || track.target !== object)) {
      track = track.next;
    }
    aimed[count] = track;
    if (!track) {
      const [part, inner] = [props[key], object[key]];
      // A cycle ends here too, as each level takes a place.
      if (!isObject(part) || !isObject(inner) || count > 64) return -1;
      count = match(first, inner, part, count + 1);
      if (count < 0) return -1;
      continue;
    }
    // A read that only ever meets one key does not box what it reads. The
    // loop's own key would be read another way, which always does.
    const name = track.key;
    let end;
    // deno-fmt-ignore
    switch (count) {
      case 0: end = props[name]; break;
      case 1: end = props[name]; break;
      case 2: end = props[name]; break;
      default: end = props[name];
    }
    if (track.muted || !Number.isFinite(end)) return -1;
    ends[count++] = end as number;
  }
  return count;
}

/** Retargets a tween the short way, and says whether it could. */
export function aimNumbers(player: Player, props: Target): boolean {
  const { content: first, driver, loop, heading, delay } = player;
  const isPlain = first instanceof Track && typeof props === "object" &&
    player.status === "playing" && !loop.reversed;
  if (!isPlain) return false;
  let track: Track | undefined;
  for (track = first; track; track = track.next) if (track.mix) return false;
  const { subject } = player as Part & Player;
  const count = match(
    first,
    subject.target ?? player.value as Target,
    props,
    0,
  );
  if (count < 0) return false;

  const clock = driver.scheduler.now() * player.rate;
  place.time = player.offset + clock * heading;
  findEased(player, place);
  for (track = first; track; track = track.next) {
    track.goOnFrom(player, place, heading);
  }
  for (let i = 0; i < count; i++) {
    track = aimed[i];
    aimed[i] = undefined;
    if (!track) continue;
    track.to = ends[i]!;
    driver.host?.aimed?.(track.target, track.key, track.to);
  }
  // Its old functions no longer say where it goes.
  subject.props = undefined;

  // What is left of its delay is kept.
  player.storedTime = Math.min(place.time, delay);
  player.offset = player.storedTime - clock;
  player.heading = 1;
  player.epoch++;
  player.changed("timing");
  if (!driver.host) first.pack(player);
  return true;
}
