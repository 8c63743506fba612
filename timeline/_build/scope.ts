import {
  callAfter,
  type Clock,
  createClock,
  type Time,
  wait,
} from "@lissom/scheduler";
import { checkFunction } from "@lissom/scheduler/internal";
import { batch } from "../_play/driver.ts";
import { Originals } from "./originals.ts";
import type { Player } from "../_play/player.ts";
import { withDefaults } from "../_value/defaults.ts";
import { checkObject } from "./value_player.ts";
import { animate } from "../animate.ts";
import type { Scope, ScopeDefaults, ScopeOptions } from "../scope.ts";
import { spring } from "../spring.ts";
import { timeline, type TimelineOptions } from "../timeline.ts";
import { tween } from "../tween.ts";
import { tweenBuffer } from "../tween_buffer.ts";
import type { DisposeKey, Playback } from "../types.ts";

/** The calls that differ between hosts, such as the DOM. */
export interface Factories {
  tween(
    target: never,
    props: never,
    options: never,
  ): Playback<never> | Playback;
  timeline(options: never): Playback<never> | Playback;
}

export function makeScope(
  options: ScopeOptions,
  factories: Factories = { tween, timeline },
): Scope {
  checkObject("options", options);
  const scheduler: Clock = createClock(options);
  /** The playbacks that have not ended, and whether each is protected. */
  const open = new Map<Player, boolean>();
  const waits = new Set<AbortController>();
  const originals = new Originals();

  function own(
    options: object,
    make: (options: never) => unknown,
    defaults: ScopeDefaults = scope.defaults,
  ): never {
    const settings = { ...withDefaults(options, defaults), scheduler };
    const player = make(settings as never) as Player;
    let noted: unknown;
    const follow = (): void => {
      if (player.ended) open.delete(player);
      else open.set(player, !!(settings as { protected?: boolean }).protected);
      // Start values are read as a run begins, and by a timeline as it grows.
      if (noted === (noted = player.live)) return;
      player.unpack();
      player.content.restore?.(player, originals.note);
    };
    player.on("change", follow);
    follow();
    return player as never;
  }

  /** Runs a wait that the scope can cancel, as can the caller's signal. */
  function ownWait<T>(
    signal: AbortSignal | undefined,
    start: (signal: AbortSignal, done: () => void) => T,
  ): T {
    const controller = new AbortController();
    const done = (): void => {
      waits.delete(controller);
      signal?.removeEventListener("abort", done);
      controller.abort();
    };
    const result = start(controller.signal, done);
    waits.add(controller);
    controller.signal.addEventListener("abort", done);
    signal?.addEventListener("abort", done);
    if (signal?.aborted) done();
    return result;
  }

  function cancel(force: boolean | undefined): void {
    for (const controller of [...waits]) controller.abort();
    for (const [player, isProtected] of [...open]) {
      if (force || !isProtected) player.cancel();
    }
  }

  const scope: Scope = {
    scheduler,
    defaults: { ...options.defaults },
    get playbacks() {
      return [...open.keys()] as Playback[];
    },
    get speed() {
      return scheduler.speed;
    },
    set speed(speed) {
      scheduler.speed = speed;
    },
    get paused() {
      return scheduler.paused;
    },
    animate: (options) => own(options, animate),
    spring(options) {
      const { spring: physics, duration: _, ...rest } = scope.defaults;
      return own(options, spring, { ...rest, ...physics as object });
    },
    tween: (target: object, props: object, options: object = {}) =>
      own(options, (o) => factories.tween(target as never, props as never, o)),
    tweenBuffer: (buffer, to, options = {}) =>
      own(options, (o) => tweenBuffer(buffer, to, o)),
    timeline(options: TimelineOptions = {}) {
      const { reducedMotion } = scope.defaults;
      return own(options, (settings: TimelineOptions) => {
        const defaults = withDefaults(options.defaults ?? {}, scope.defaults);
        return factories.timeline({ ...settings, defaults } as never);
      }, { reducedMotion });
    },
    wait: (time: Time, options) =>
      ownWait(options?.signal, (signal, done) => {
        const waited = wait(time, { scheduler, signal });
        waited.then(done);
        return waited;
      }),
    callAfter: (time, callback, options) =>
      ownWait(options?.signal, (signal, done) => {
        checkFunction("delay a call", "callback", callback);
        callAfter(time, () => {
          done();
          callback();
        }, { scheduler, signal });
        return done;
      }),
    pause: scheduler.pause,
    play: scheduler.play,
    cancel: (options) => batch(scheduler, () => cancel(options?.force)),
    revert: () =>
      batch(scheduler, () => {
        for (const player of [...open.keys()].reverse()) player.revert();
        cancel(true);
        originals.restore();
      }),
    [Symbol.dispose as DisposeKey]: () => scope.cancel({ force: true }),
  };
  return scope;
}
