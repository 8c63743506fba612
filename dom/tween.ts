import type { TweenPlayback } from "@lissom/timeline";
import { createTween } from "./_build/create.ts";
import type {
  NativeOptions,
  OptionsFor,
  PropsFor,
  Targets,
  ValueFor,
} from "./types.ts";

/**
 * Animates elements or other objects: styles, parts of a transform, attributes
 * and scroll offsets. It takes over the properties that it names from any other
 * tween.
 *
 * @example
 * ```ts no-eval
 * import { tween } from "@lissom/dom";
 * import { stagger } from "@lissom/timeline";
 *
 * await tween(".card", { y: 0, opacity: 1 }, {
 *   from: { y: 24, opacity: 0 },
 *   delay: stagger(60),
 *   spring: true,
 * });
 * ```
 */
export function tween<Given extends Targets>(
  targets: Given,
  props: NoInfer<PropsFor<Given>>,
  options?: NoInfer<OptionsFor<Given>> & NativeOptions,
): TweenPlayback<ValueFor<Given>, PropsFor<Given>> {
  const settings = options === undefined ? {} : options;
  return createTween(targets, props as object, settings as never, {}) as never;
}
