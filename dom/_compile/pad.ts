/**
 * A browser updates every animation on the main thread in each frame in which one
 * of them starts or ends, which in a stagger is every frame. So many effects are
 * made to start and end together, and to wait inside themselves.
 */
import type { Effect } from "./effects.ts";
import type { Frame } from "./keyframes.ts";

/** They start and end on multiples of this many ms, so none idles for longer. */
const BEAT = 1000;

/** The same motion, from one beat to another or to the playback's `length`. */
export function padToBeat(effect: Effect, length: number): Effect {
  const { frames, delay, duration, iterations, fill } = effect;
  const start = Math.floor(delay / BEAT) * BEAT;
  const end = Math.min(Math.ceil((delay + duration) / BEAT) * BEAT, length);
  const span = end - start;
  if (iterations !== 1 || fill !== "both" || span <= duration) return effect;
  const padded = { ...effect, delay: start, duration: span };
  const from = (delay - start) / span;
  const to = Math.min(from + duration / span, 1);
  const [first, last, more] = frames as [Frame, Frame, Frame?];
  // Many frames are slow to parse, so they stay as others share them.
  if (more) {
    padded.easing = `linear(0 0% ${from * 100}%, 1 ${to * 100}% 100%)`;
  } else {
    // Not every browser runs `linear()` off the main thread.
    padded.frames = [
      { ...first, easing: "linear" },
      { ...first, offset: from },
      { ...last, offset: to },
      last,
    ];
  }
  return padded;
}
