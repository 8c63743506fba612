import { CSS_VALUES } from "./_build/css_values.ts";
import { startTimeline } from "./_build/timeline_player.ts";
import type { Timeline, TimelineOptions } from "./timeline_types.ts";
import type { Playback } from "./types.ts";

/**
 * Makes an empty timeline, which waits for `play()`.
 *
 * @example
 * ```ts
 * import { timeline } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const card = { y: 40, opacity: 0 };
 * timeline()
 *   .to(card, { opacity: 1 }, { duration: 200 })
 *   .to(card, { y: 0 }, { duration: 400 }, "<+50%")
 *   .seek(300);
 * assertEquals(card, { y: 20, opacity: 1 });
 * ```
 */
export function timeline(options: TimelineOptions = {}): Timeline {
  return startTimeline(CSS_VALUES, options) as Playback as Timeline;
}
