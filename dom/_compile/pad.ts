/**
 * A browser updates every animation on the main thread in each frame in which one
 * of them starts or ends, which in a stagger is every frame. So many effects are
 * made to start and end together, and to wait inside their keyframes.
 */
import type { Effect } from "./effects.ts";

/** They start and end on multiples of this many ms, so none idles for longer. */
const BEAT = 1000;

/** The same motion, from one beat to another or to the playback's `length`. */
export function padToBeat(effect: Effect, length: number): Effect {
  const { frames, delay, duration, iterations, fill } = effect;
  const start = Math.floor(delay / BEAT) * BEAT;
  const end = Math.min(Math.ceil((delay + duration) / BEAT) * BEAT, length);
  const span = end - start;
  if (iterations !== 1 || fill !== "both" || span <= duration) return effect;
  const moved = frames.map(({ offset, value, easing }) => ({
    offset: Math.min((delay - start + offset * duration) / span, 1),
    value,
    easing,
  }));
  return {
    ...effect,
    frames: [
      { offset: 0, value: frames[0]!.value, easing: "linear" },
      ...moved,
      { offset: 1, value: frames.at(-1)!.value, easing: "linear" },
    ],
    delay: start,
    duration: span,
  };
}
