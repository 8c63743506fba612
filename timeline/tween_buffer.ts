import { startBuffer } from "./_build/buffer_player.ts";
import { CSS_VALUES } from "./_build/css_values.ts";
import { BUFFER_OPTIONS } from "./_value/options.ts";
import { checkSeconds } from "./_build/seconds.ts";
import type { NumberBuffer, TweenBufferOptions } from "./buffer_types.ts";
import type { Playback } from "./types.ts";

/**
 * Animates the numbers in a typed array, in place, as one playback: for
 * particles, vertices and instances. Each item has its own delay, and a pass
 * lasts until the last has arrived. A shorter `to` moves only the first items.
 *
 * @example
 * ```ts
 * import { stagger, tweenBuffer } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const points = new Float32Array(4);
 * tweenBuffer(points, [8, 4, 8, 4], { stride: 2, duration: 100, delay: stagger(50) })
 *   .pause()
 *   .seek(100);
 * assertEquals([...points], [8, 4, 4, 2]);
 * ```
 */
export function tweenBuffer<Buffer extends NumberBuffer>(
  buffer: Buffer,
  to: ArrayLike<number> | number,
  options: TweenBufferOptions<Buffer> = {},
): Playback<Buffer> {
  CSS_VALUES.check("tweenBuffer", options, BUFFER_OPTIONS);
  return checkSeconds(
    "tweenBuffer",
    startBuffer(CSS_VALUES, buffer, to, options),
    options,
  ) as never;
}
