import { CSS_VALUES } from "./_build/css_values.ts";
import { startTween } from "./_build/start_tween.ts";
import type {
  NumberProps,
  PropsOf,
  TargetOf,
  TweenOptions,
  TweenPlayback,
} from "./tween_types.ts";
import type { Playback } from "./types.ts";

/**
 * Animates properties of a target, or of each target in an array, in place. It
 * takes over the properties that it names from any other writer.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { tween } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const box = { position: { x: 0 }, width: "10px" };
 * tween(box, { position: { x: 100 }, width: "+=20" }, { duration: 200, scheduler });
 * scheduler.tick(100);
 * assertEquals(box, { position: { x: 50 }, width: "20px" });
 * ```
 */
export function tween<Value extends object>(
  target: Value,
  props: NoInfer<PropsOf<Value>>,
  options?: NoInfer<TweenOptions<TargetOf<Value>, Value>>,
): TweenPlayback<Value>;
/** The same, for a target such as `this`. */
export function tween<Key extends string, Value extends Record<Key, number>>(
  target: Value,
  props: NumberProps<Key>,
  options?: NoInfer<TweenOptions<Record<Key, number>, Value>>,
): TweenPlayback<Value, Partial<NumberProps<Key>>>;
export function tween(
  target: object,
  props: object,
  options: object = {},
): Playback {
  return startTween(CSS_VALUES, target, props, options) as Playback;
}
