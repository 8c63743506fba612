/**
 * The loop that writes numbers, which is nearly all of a frame's cost.
 *
 * An engine learns each place in the code separately. One `target[key] = value`
 * that serves every key turns into a table look-up and boxes each number, while
 * one that only ever sees one key compiles to a plain store. So keys are dealt
 * out, as they first appear, over a bank of identical stores. Keys that come
 * once the bank is full share the last one, and are only slower.
 *
 * Measured by the first two rows of `npm run bench`.
 */
import type { Clip } from "./_clip.ts";
import { easedAt } from "./_timing.ts";
import type { Key, Track } from "./_track.ts";

/** The site of a track that has been taken over, and writes nothing. */
export const MUTED = -2;
/** The site of a track that does more than move a number along a line. */
export const GENERAL = -1;
const SHARED = 48;

const sites = new Map<Key, number>();

export function siteOf(key: Key): number {
  if (typeof key === "number") return SHARED;
  if (sites.size < SHARED && !sites.has(key)) sites.set(key, sites.size);
  return sites.get(key) ?? SHARED;
}

export function drawTracks(clip: Clip, first: Track): void {
  const eased = easedAt(clip, clip.at);
  for (let track: Track | undefined = first; track; track = track.next) {
    const { target, key, from, to } = track;
    const value = eased === 1 ? to : from + (to - from) * eased;
    // deno-fmt-ignore
    switch (track.site) {
      case GENERAL: track.write(eased); break;
      case 0: target[key] = value; break;
      case 1: target[key] = value; break;
      case 2: target[key] = value; break;
      case 3: target[key] = value; break;
      case 4: target[key] = value; break;
      case 5: target[key] = value; break;
      case 6: target[key] = value; break;
      case 7: target[key] = value; break;
      case 8: target[key] = value; break;
      case 9: target[key] = value; break;
      case 10: target[key] = value; break;
      case 11: target[key] = value; break;
      case 12: target[key] = value; break;
      case 13: target[key] = value; break;
      case 14: target[key] = value; break;
      case 15: target[key] = value; break;
      case 16: target[key] = value; break;
      case 17: target[key] = value; break;
      case 18: target[key] = value; break;
      case 19: target[key] = value; break;
      case 20: target[key] = value; break;
      case 21: target[key] = value; break;
      case 22: target[key] = value; break;
      case 23: target[key] = value; break;
      case 24: target[key] = value; break;
      case 25: target[key] = value; break;
      case 26: target[key] = value; break;
      case 27: target[key] = value; break;
      case 28: target[key] = value; break;
      case 29: target[key] = value; break;
      case 30: target[key] = value; break;
      case 31: target[key] = value; break;
      case 32: target[key] = value; break;
      case 33: target[key] = value; break;
      case 34: target[key] = value; break;
      case 35: target[key] = value; break;
      case 36: target[key] = value; break;
      case 37: target[key] = value; break;
      case 38: target[key] = value; break;
      case 39: target[key] = value; break;
      case 40: target[key] = value; break;
      case 41: target[key] = value; break;
      case 42: target[key] = value; break;
      case 43: target[key] = value; break;
      case 44: target[key] = value; break;
      case 45: target[key] = value; break;
      case 46: target[key] = value; break;
      case 47: target[key] = value; break;
      case SHARED: target[key] = value;
    }
  }
}
