import type { ElementProps } from "@lissom/dom";
import { useMemo, useSyncExternalStore } from "react";
import { followValue } from "../_core/follow.ts";
import { startStyle } from "../_core/style.ts";
import type { Followed, FollowMotion, StyleMotion } from "../_core/types.ts";
import { useAttachment, useBeforePaint } from "./attachment.ts";
import { useScheduler } from "./scheduler.ts";

/**
 * A value that starts at `value` and moves to each new one. The component renders
 * in each frame of the way: for a style, {@linkcode useFollowStyle} does not.
 *
 * @example
 * ```tsx no-eval
 * import { useFollow } from "@lissom/frameworks/react";
 *
 * export function Score({ points }: { points: number }) {
 *   return <output>{useFollow(points, { duration: 500, round: true })}</output>;
 * }
 * ```
 */
export function useFollow<T>(
  value: T,
  motion?: NoInfer<FollowMotion<T>>,
): Followed<T> {
  const scheduler = useScheduler();
  // A follower at rest holds nothing, so React may make one and drop it.
  const { follower, send } = useMemo(
    () => followValue(value, motion as never, scheduler),
    [scheduler],
  );
  useBeforePaint(() => send(value, motion as never), [send, value, !motion]);
  useBeforePaint(() => follower.stop, [follower]);
  const { subscribe, get } = follower;
  return useSyncExternalStore(subscribe, get, get) as Followed<T>;
}

/**
 * Gives `props` to the element with the returned ref, and moves it to each new
 * value of them. Nothing renders on the way.
 *
 * @example
 * ```tsx no-eval
 * import { useFollowStyle } from "@lissom/frameworks/react";
 *
 * export function Knob({ on }: { on: boolean }) {
 *   const ref = useFollowStyle({ x: on ? 24 : 0 }, { spring: true });
 *   return <div ref={ref} className="knob" />;
 * }
 * ```
 */
export function useFollowStyle<Target extends Element = HTMLDivElement>(
  props: ElementProps,
  motion?: StyleMotion,
): { current: Target | null } {
  const scheduler = useScheduler();
  const attachment = useAttachment(
    (element: Target) => startStyle(element, props, scheduler),
    [scheduler],
  );
  useBeforePaint(() => attachment.running?.send(props, motion));
  return attachment.ref;
}
