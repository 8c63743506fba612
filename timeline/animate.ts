import type { Interpolated } from "@lissom/interpolate";
import { checkAnimate, startAnimation } from "./_build/animation.ts";
import { CSS_VALUES } from "./_build/css_values.ts";
import type { AnimateOptions, ValuePlayback } from "./animate_types.ts";
import type { Playback } from "./types.ts";

/**
 * Animates a value: a number, CSS text, or an array or object of those. Each
 * frame hands `onUpdate` a fresh one. Without ends, it gives the progress.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { animate } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const turn = animate({ from: "0.5turn", to: "90deg", duration: "1s", scheduler });
 * scheduler.tick(1000);
 * assertEquals(turn.value, "90deg");
 * assertEquals(await turn, "finished");
 * ```
 */
export function animate<T = number>(
  options: AnimateOptions<T>,
): ValuePlayback<NoInfer<Interpolated<T>>>;
/** Animates from a bare number to text, whose unit the number takes. */
export function animate(
  options: Omit<AnimateOptions<string>, "from"> & { from?: number },
): ValuePlayback<string>;
export function animate(options: object, second?: unknown): Playback {
  checkAnimate(CSS_VALUES, options, second);
  return startAnimation(CSS_VALUES, options) as Playback;
}
