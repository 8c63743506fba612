/** Runs something on whichever element a template ref holds. */
import type { Scheduler } from "@lissom/scheduler";
import {
  type ComponentPublicInstance,
  getCurrentInstance,
  inject,
  type MaybeRefOrGetter,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  type Ref,
  shallowRef,
  watch,
  type WatchSource,
} from "vue";
import { schedulerKey } from "../_core/key.ts";
import type { Running } from "../_core/types.ts";

/**
 * A template ref.
 *
 * @internal
 */
export type ElementRef<Target> = Ref<Target | null>;

/**
 * A value, a ref or a getter.
 *
 * @internal
 */
export type Source<T> = MaybeRefOrGetter<T>;

/**
 * What `watch` takes: a ref, a getter, or a list of them.
 *
 * @internal
 */
export type Dependencies = WatchSource | readonly (WatchSource | object)[];

export interface Attachment<Root, Run> {
  readonly ref: ElementRef<Root>;
  running?: Run | undefined;
}

export function useScheduler(): Scheduler | undefined {
  // A follower may also be made in a store.
  return getCurrentInstance() ? inject(schedulerKey, undefined) : undefined;
}

/**
 * Starts anew for each element that its ref gets, and when `deps` change. It rests
 * while `KeepAlive` holds the component out of sight.
 */
export function useAttachment<Root, Run extends Running>(
  start: (element: Root) => Run,
  deps: Dependencies = [],
): Attachment<Root, Run> {
  const ref = shallowRef<Root | null>(null) as ElementRef<Root>;
  const attachment: Attachment<Root, Run> = { ref };
  // On a component, a ref holds the instance.
  const element = (): Root | null =>
    (ref.value as ComponentPublicInstance | null)?.$el ?? ref.value;
  let unwatch: (() => void) | undefined;

  function connect(): void {
    unwatch ??= watch([element, ...[deps].flat()], (_, __, onCleanup) => {
      const root = element();
      if (!root) return;
      const running = attachment.running = start(root);
      onCleanup(() => {
        attachment.running = undefined;
        running.stop();
      });
    }, { immediate: true, flush: "post" });
  }

  function disconnect(): void {
    unwatch?.();
    unwatch = undefined;
  }

  onMounted(connect);
  onActivated(connect);
  onDeactivated(disconnect);
  onBeforeUnmount(disconnect);
  return attachment;
}
