import { checkFunction } from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { deepEqual } from "./_equal.ts";
import { createObservable, type Sink } from "./_observable.ts";
import { copyData } from "./_shape.ts";
import type { Observable, ObservableValue } from "./observable_types.ts";

/**
 * Watches a playback, and leaves its control to the caller. A subscriber gets
 * the value at once, then after each render, and completes when the run ends.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { observe } from "@lissom/state";
 * import { animate } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const values: number[] = [];
 * for await (const x of observe(animate({ to: 30, duration: 300, scheduler }))) {
 *   values.push(x);
 *   scheduler.tick(150);
 * }
 * assertEquals(values, [0, 15, 30]);
 * ```
 */
export function observe<T>(playback: Playback<T>): ObservableValue<T>;
/**
 * Starts an animation for each subscriber, and cancels it if that unsubscribes.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { observe } from "@lissom/state";
 * import { animate } from "@lissom/timeline";
 * import { assert } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const pulse = observe(() => animate({ repeat: Infinity, scheduler }));
 * const unsubscribe = pulse.subscribe(() => {});
 * assert(scheduler.active);
 * unsubscribe();
 * assert(!scheduler.active);
 * ```
 */
export function observe<T>(start: () => Playback<T>): Observable<T>;
export function observe<T>(
  source: Playback<T> | (() => Playback<T>),
): Observable<T> | ObservableValue<T> {
  if (typeof source === "function") {
    return createObservable((sink) => {
      const playback = source();
      checkFunction("observe", "playback.on", playback?.on);
      // A timeline waits to be played, and nobody else holds this one.
      if (playback.state === "idle") playback.play();
      relay(playback, readerOf(playback), sink, true);
    });
  }
  checkFunction("observe", "playback.on", source?.on);
  const get = readerOf(source);
  return { ...createObservable((sink) => relay(source, get, sink)), get };
}

/** Reads snapshots, since a tween's value is a target that it writes in place. */
function readerOf<T>(playback: Playback<T>): () => T {
  let last: unknown;
  return () => {
    const { value } = playback;
    if (!deepEqual(last, value)) last = copyData("observe", value);
    return last as T;
  };
}

function relay<T>(
  playback: Playback<T>,
  read: () => T,
  sink: Sink<T>,
  owned?: boolean,
): void {
  const end = (outcome: string): void =>
    outcome === "failed"
      ? sink.error(new Error("Cannot observe: the animation has failed"))
      : sink.complete();
  const stops = [
    playback.on("update", () => sink.next(read())),
    playback.on("complete", sink.complete),
    playback.on("cancel", sink.complete),
  ];
  sink.teardown = () => {
    for (const stop of stops) stop();
    if (owned) playback.cancel();
  };
  const { state, finished } = playback;
  sink.next(read());
  // A failure has no event, and shows only in the promise.
  if (/^(idle|playing|paused)$/.test(state)) finished.then(end);
  else end(state);
}
