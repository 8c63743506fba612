import type { Scheduler } from "@lissom/scheduler";
import { getContext, untrack } from "svelte";
import { schedulerKey } from "../_core/key.ts";
import type { Running } from "../_core/types.ts";

/**
 * What `{@attach}` takes.
 *
 * @internal
 */
export type Attachment<Target = Element> = (element: Target) => () => void;

/** Things of one kind that Svelte has just detached, by element. */
export type Detached<Run> = WeakMap<Element, Run[]>;

export function contextScheduler(): Scheduler | undefined {
  return getContext(schedulerKey);
}

/**
 * When an argument changes, Svelte detaches and attaches again in one flush. This
 * hands the new attachment what the old one started, so that it moves on with no
 * jump. What nobody has taken after the flush is stopped.
 */
export function carryOver<Run extends Running>(
  detached: Detached<Run>,
  element: Element,
  start: (scheduler: Scheduler | undefined) => Run,
  update: (running: Run) => void,
): () => void {
  const waiting = detached.get(element) ?? [];
  detached.set(element, waiting);
  const running = untrack(() => {
    // Left in the list until it has its update, which may throw.
    if (waiting[0]) update(waiting[0]);
    return waiting.shift() ?? start(contextScheduler());
  });
  return () => {
    waiting.push(running);
    queueMicrotask(() => waiting.splice(0).forEach((left) => left.stop()));
  };
}
