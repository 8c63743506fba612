import type { ElementProps } from "@lissom/dom";
import { onMount, untrack } from "svelte";
import { fromStore, toStore } from "svelte/store";
import { followValue } from "../_core/follow.ts";
import { type RunningStyle, startStyle } from "../_core/style.ts";
import type { Followed, FollowMotion, StyleMotion } from "../_core/types.ts";
import {
  type Attachment,
  carryOver,
  contextScheduler,
  type Detached,
} from "./attachment.ts";

const detached: Detached<RunningStyle> = new WeakMap();

/** Copies plain objects and arrays, which has Svelte track state at any depth. */
function readDeeply<T>(value: T): T {
  if (Array.isArray(value)) return value.map(readDeeply) as T;
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, readDeeply(part)]),
  ) as T;
}

/**
 * State whose `current` starts at what `value` gives, and moves to each new value.
 * Call it while a component is set up.
 *
 * @example
 * ```ts no-eval
 * import { followed } from "@lissom/frameworks/svelte";
 *
 * declare let points: number; // $state(0)
 * // In the markup: {shown.current}
 * const shown = followed(() => points, { duration: 500, round: true });
 * ```
 */
export function followed<T>(
  value: () => T,
  motion?: NoInfer<FollowMotion<T> | (() => FollowMotion<T>)>,
): { readonly current: Followed<T> } {
  if (typeof value !== "function") {
    throw new TypeError(
      `Cannot follow: value must be a function such as () => count, received ${typeof value}`,
    );
  }
  const read = (): T => readDeeply(value());
  const motionNow = (): never =>
    (typeof motion === "function" ? motion() : motion) as never;
  const { follower, send } = untrack(() =>
    followValue(read(), motionNow(), contextScheduler())
  );
  onMount(() => {
    // Runes need the compiler, and a store is the public way to an effect without.
    const unsubscribe = toStore(read).subscribe((next) =>
      untrack(() => send(next, motionNow()))
    );
    return () => {
      unsubscribe();
      follower.stop();
    };
  });
  return fromStore(follower) as { current: Followed<T> };
}

/**
 * An attachment that gives `props` to its element, and moves it to each new value
 * of them. No effect runs on the way.
 *
 * @example
 * ```ts no-eval
 * import { followStyle } from "@lissom/frameworks/svelte";
 *
 * // In the markup: <span {@attach knob(on)}>
 * const knob = (on: boolean) => followStyle({ x: on ? 24 : 0 }, { spring: true });
 * ```
 */
export function followStyle(
  props: ElementProps,
  motion?: StyleMotion,
): Attachment {
  return (element) => {
    const ends = readDeeply(props);
    return carryOver(
      detached,
      element,
      (scheduler) => startStyle(element, ends, scheduler),
      (running) => running.send(ends, motion),
    );
  };
}
