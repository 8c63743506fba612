import type { Easing } from "@lissom/easing";
import type { Clip, Content } from "./_clip.ts";
import { refuseEased } from "./_ease.ts";
import type { Player } from "./_player.ts";
import { EPSILON, locate, spot } from "./_timing.ts";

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
  const { buffer } = plan;
  const original = buffer.slice(0, plan.to.length);
  return {
    paced: true,
    draw(clip): void {
      locate(clip, clip.at);
      const { local } = spot;
      for (let i = 0; i < plan.stride; i++) drawPart(plan, i, local);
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

/**
 * Goes over the items once for each number of the stride, since a short inner
 * loop per item costs more than easing again. Justified by the row `buffer` of
 * `npm run bench`.
 */
function drawPart(plan: BufferPlan, first: number, time: number): void {
  const { buffer, from, to, stride, delays, duration, ease } = plan;
  const perMs = 1 / duration;
  const end = duration - EPSILON;
  const count = delays.length;
  // The plus unboxes it once, rather than for each item.
  const now = +time;
  for (let item = 0, i = first; item < count; item++, i += stride) {
    const elapsed = now - delays[item]!;
    if (elapsed >= end) buffer[i] = to[i]!;
    else {
      const eased = elapsed > 0 ? +ease(elapsed * perMs) : 0;
      if (eased !== eased) refuseEased(NaN);
      const start = from[i]!;
      buffer[i] = start + (to[i]! - start) * eased;
    }
  }
}
