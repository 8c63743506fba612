import type { Easing } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import type { Content } from "../_clip/content.ts";
import { refuseEased } from "../_time/ease_bank.ts";
import type { Player } from "../_play/player.ts";
import { EPSILON, locate } from "../_time/timing.ts";

export type Floats = Float32Array | Float64Array;

/** What a buffer tween needs for a frame. */
export interface BufferPlan {
  buffer: Floats;
  from: Floats;
  to: Floats;
  stride: number;
  /** Each item's delay within the pass. */
  delays: Float64Array;
  /** How long one item moves. */
  duration: number;
  ease: Easing;
}

/** The tween that is running on each buffer. */
const owners = new WeakMap<object, Clip>();

/** The content of a buffer tween. It takes over the whole buffer. */
export function bufferContent(plan: BufferPlan): Content {
  const { buffer, from, to, stride, delays, duration, ease } = plan;
  const original = buffer.slice(0, to.length);
  const perMs = 1 / duration;
  const end = duration - EPSILON;

  // Goes over the items once for each number of the stride, since a short inner
  // loop per item costs more than easing again. As a closure, it is compiled for
  // these very arrays, and it leaves throwing to its caller to keep calls out of
  // the loop. Justified by the row `buffer` of `npm run bench`.
  const drawPart = (first: number, time: number): boolean => {
    const now = +time;
    for (let item = 0; item < delays.length; item++) {
      const i = first + item * stride | 0;
      const elapsed = now - delays[item]!;
      if (elapsed >= end) buffer[i] = to[i]!;
      else {
        const eased = elapsed > 0 ? +ease(elapsed * perMs) : 0;
        if (eased !== eased) return false;
        const start = from[i]!;
        buffer[i] = start + (to[i]! - start) * eased;
      }
    }
    return true;
  };

  return {
    paced: true,
    draw(clip): void {
      const { local } = locate(clip, clip.at);
      for (let i = 0; i < stride; i++) {
        if (!drawPart(i, local)) refuseEased(NaN);
      }
    },
    claim(clip): void {
      const owner = owners.get(buffer);
      owners.set(buffer, clip);
      if (owner !== clip) (owner as Player | undefined)?.end("replaced");
    },
    release(clip): void {
      if (owners.get(buffer) === clip) owners.delete(buffer);
    },
    restore: (_clip, note) => note(() => buffer.set(original), buffer),
  };
}
