import type { ElementProps } from "@lissom/dom";
import {
  computed,
  type ComputedRef,
  getCurrentScope,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
} from "vue";
import { followValue } from "../_core/follow.ts";
import { startStyle } from "../_core/style.ts";
import type { Followed, FollowMotion, StyleMotion } from "../_core/types.ts";
import {
  type ElementRef,
  type Source,
  useAttachment,
  useScheduler,
} from "./attachment.ts";

/**
 * A read-only ref of where a followed value is.
 *
 * @internal
 */
export type FollowedRef<T> = ComputedRef<Followed<T>>;

/**
 * A read-only ref that starts at `value`, a ref or a getter, and moves to each new
 * one. What shows it renders in each frame of the way: for a style,
 * {@linkcode useFollowStyle} does not.
 *
 * @example
 * ```ts no-eval
 * import { useFollow } from "@lissom/frameworks/vue";
 * import { ref } from "vue";
 *
 * const points = ref(0);
 * const shown = useFollow(points, { duration: 500, round: true });
 * ```
 */
export function useFollow<T>(
  value: Source<T>,
  motion?: NoInfer<Source<FollowMotion<T>>>,
): FollowedRef<T> {
  const { follower, send } = followValue(
    toValue(value),
    toValue(motion) as never,
    useScheduler(),
  );
  const shown = shallowRef<unknown>();
  follower.subscribe((now) => shown.value = now);
  watch(
    () => toValue(value),
    (next) => send(next, toValue(motion) as never),
    { deep: true },
  );
  if (getCurrentScope()) onScopeDispose(follower.stop);
  return computed(() => shown.value as Followed<T>);
}

/**
 * Gives `props`, a ref or a getter, to the element with the returned ref, and moves
 * it to each new value of them. Nothing renders on the way.
 *
 * @example
 * ```ts no-eval
 * import { useFollowStyle } from "@lissom/frameworks/vue";
 * import { ref } from "vue";
 *
 * const on = ref(false);
 * // In the template: <span ref="knob" />
 * const knob = useFollowStyle(() => ({ x: on.value ? 24 : 0 }), { spring: true });
 * ```
 */
export function useFollowStyle<Target extends Element = HTMLElement>(
  props: Source<ElementProps>,
  motion?: Source<StyleMotion>,
): ElementRef<Target> {
  const scheduler = useScheduler();
  const attachment = useAttachment((element: Target) =>
    startStyle(element, toValue(props), scheduler)
  );
  watch(
    () => toValue(props),
    (next) => attachment.running?.send(next, toValue(motion)),
    { deep: true, flush: "post" },
  );
  return attachment.ref;
}
