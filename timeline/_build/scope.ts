import {
  callAfter,
  type Clock,
  defaultScheduler,
  wait,
} from "@lissom/scheduler";
import {
  checkFunction,
  checkObject,
  createWatchedClock,
} from "@lissom/scheduler/internal";
import { readSpring } from "@lissom/spring/internal";
import { batch, driverOf } from "../_play/driver.ts";
import type { Player } from "../_play/player.ts";
import { withDefaults } from "../_value/defaults.ts";
import {
  BUFFER_OPTIONS,
  checkTween,
  SPRING_CALL_OPTIONS,
  TIMELINE_OPTIONS,
} from "../_value/options.ts";
import type { Scope, ScopeDefaults, ScopeOptions } from "../scope_types.ts";
import type { TimelineOptions } from "../timeline_types.ts";
import type { DisposeKey, Playback } from "../types.ts";
import { checkAnimate, startAnimation, startSpring } from "./animation.ts";
import { startBuffer } from "./buffer_player.ts";
import { CSS_VALUES as values } from "./css_values.ts";
import { OpenPlaybacks } from "./open_playbacks.ts";
import { Originals } from "./originals.ts";
import { ScopeWaits } from "./scope_waits.ts";
import { checkSeconds } from "./seconds.ts";
import { startTween } from "./start_tween.ts";
import { TimelinePlayer } from "./timeline_player.ts";

/** What a host does for a scope. The options come with its defaults and its clock. */
export interface ScopeHost {
  tween(targets: never, props: never, options: never): Playback;
  timeline(options: never): Playback;
  /** The scope is about to cancel its playbacks: with `force`, protected ones too. */
  beforeCancel?(force: boolean): void;
  /** Runs the part of the scope's `revert` that puts values back. */
  aroundRevert?(revert: () => void): void;
}

const NO_HOST: ScopeHost = {
  tween: (targets, props, options) =>
    startTween(values, targets, props, options, true) as Playback,
  timeline: (options) =>
    new TimelinePlayer(values, options).launch(options, false) as Playback,
};

/** The options that a call outside a scope would have. */
function unscoped(options: object): object {
  return { ...options, protected: undefined };
}

/** Makes a scope whose tweens and timelines a host makes. */
export function hostedScope(
  options: ScopeOptions,
  host: ScopeHost = NO_HOST,
): Scope {
  checkObject("create scope", "options", options);
  const open = new OpenPlaybacks();
  const waits = new ScopeWaits();
  const originals = new Originals();
  const cleanups = new Set<{ run: () => void }>();
  const scheduler: Clock = createWatchedClock(options, () => {
    if (host === NO_HOST) return;
    for (const player of open.list()) player.changed("pace");
  });
  const driver = driverOf(scheduler);
  driver.parent = options.scheduler ?? defaultScheduler();

  function own(
    options: object,
    make: (options: never) => unknown,
    defaults: ScopeDefaults = scope.defaults,
  ): never {
    const settings = { ...withDefaults(options, defaults), scheduler };
    const player = make(settings as never) as Player;
    open.add(
      player,
      !!(settings as { protected?: boolean }).protected,
      () => player.content.restore?.(player, originals.note),
    );
    return player as never;
  }

  function cancel(force: boolean): void {
    waits.cancel(force);
    for (const player of open.list()) {
      if (force || !open.isProtected(player)) player.cancel();
    }
  }

  /** Runs the clean-ups, the last first. One that throws stops no other. */
  function cleanUp(): void {
    for (const cleanup of [...cleanups].reverse()) {
      try {
        if (cleanups.delete(cleanup)) cleanup.run();
      } catch (error) {
        driver.raise(error);
      }
    }
  }

  function restore(): void {
    for (const player of open.list().reverse()) player.revert();
    cancel(true);
    originals.restore();
  }

  const scope: Scope = {
    scheduler,
    defaults: { ...options.defaults },
    get playbacks() {
      return open.list() as Playback[];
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
    animate(options: object, second?: unknown) {
      checkAnimate(values, unscoped(options), second);
      return own(options, (settings) => startAnimation(values, settings));
    },
    spring(options) {
      values.check("spring", unscoped(options), SPRING_CALL_OPTIONS);
      const { spring, duration: _, ...rest } = scope.defaults;
      return own(options, (settings) => startSpring(values, settings), {
        ...rest,
        ...readSpring(spring || true),
      });
    },
    tween(target: object, props: object, options: object = {}) {
      // A host has options of its own, and its calls are checked without them.
      if (host === NO_HOST) checkTween(values, "tween", unscoped(options));
      return own(
        options,
        (settings) => host.tween(target as never, props as never, settings),
      );
    },
    tweenBuffer(buffer, to, options = {}) {
      values.check("tweenBuffer", unscoped(options), BUFFER_OPTIONS);
      return own(
        options,
        (settings) =>
          checkSeconds(
            "tweenBuffer",
            startBuffer(values, buffer, to, settings),
            settings,
          ),
      );
    },
    timeline(options: TimelineOptions = {}) {
      if (host === NO_HOST) {
        values.check("timeline", unscoped(options), TIMELINE_OPTIONS);
        checkTween(values, "timeline", options?.defaults);
      }
      const { reducedMotion } = scope.defaults;
      return own(options, (settings: TimelineOptions) => {
        const defaults = withDefaults(options.defaults ?? {}, scope.defaults);
        return host.timeline({ ...settings, defaults } as never);
      }, { reducedMotion });
    },
    wait: (time, options) =>
      waits.add(options, (signal, done) => {
        const waited = wait(time, { scheduler, signal });
        waited.then(done);
        return waited;
      }),
    callAfter: (time, callback, options) =>
      waits.add(options, (signal, done) => {
        checkFunction("delay a call", "callback", callback);
        callAfter(time, () => {
          done();
          callback();
        }, { scheduler, signal });
        return done;
      }),
    add(run) {
      checkFunction("add to a scope", "cleanup", run);
      const cleanup = { run };
      cleanups.add(cleanup);
      return () => void cleanups.delete(cleanup);
    },
    pause: scheduler.pause,
    play: scheduler.play,
    cancel: (options) =>
      batch(scheduler, () => {
        host.beforeCancel?.(!!options?.force);
        cancel(!!options?.force);
      }),
    revert: () =>
      batch(scheduler, () => {
        cleanUp();
        host.beforeCancel?.(true);
        if (host.aroundRevert) host.aroundRevert(restore);
        else restore();
      }),
    [Symbol.dispose as DisposeKey]: () => scope.cancel({ force: true }),
  };
  return scope;
}
