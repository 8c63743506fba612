/**
 * `animate` for numbers, arrays and objects with function easings. It runs on
 * the same engine as the full one, and bundles no CSS parser.
 *
 * @module
 */
import type { Easing } from "@lissom/easing";
import type { Interpolated } from "@lissom/interpolate";
import { plainInterpolator } from "@lissom/interpolate/internal";
import { checkFunction, checkObject } from "@lissom/scheduler/internal";
import { createValue } from "./_build/value_player.ts";
import type { Playback, TimingOptions } from "./types.ts";

export type { Outcome, Playback, PlaybackState } from "./types.ts";

/** Options of the lite {@linkcode animate}. */
export interface LiteAnimateOptions<T>
  extends Omit<TimingOptions<Interpolated<T>, Easing>, "eases"> {
  /** The value at the start, 0 by default. */
  from?: T;
  /** The value at the end, of the same shape. 1 by default. */
  to?: NoInfer<Interpolated<T> | Readonly<Interpolated<T>>>;
}

/**
 * Animates a number, or an array or object of numbers.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { animate } from "@lissom/timeline/lite";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const move = animate({ from: [0, 0], to: [10, 20], duration: 100, scheduler });
 * scheduler.tick(50);
 * assertEquals(move.value, [5, 10]);
 * ```
 */
export function animate<T = number>(
  options: LiteAnimateOptions<T>,
): Playback<Interpolated<T>> {
  checkObject("animate", "options", options);
  const { from = 0, to = 1 } = options;
  return createValue(plainInterpolator<unknown>(from, to), options, (ease) => {
    checkFunction("animate", "ease", ease);
    return ease;
  }).launch(options) as Playback as Playback<Interpolated<T>>;
}
