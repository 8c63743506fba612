import type { Scheduler } from "@lissom/scheduler";
import type { Clip } from "../_clip/clip.ts";
import type { Hooks } from "../_clip/hooks.ts";
import { driverOf } from "../_play/driver.ts";
import type { Player } from "../_play/player.ts";
import { type Run, runFor } from "./run.ts";

/** What shows playbacks somewhere, such as on a page, and must keep up with them. */
export type Host = Hooks<Run>;

const hosted = new WeakMap<Host, WeakMap<Scheduler, Scheduler>>();

/** A host as the engine calls it: with its own objects, in place of runs. */
function hooksOf(host: Host): Hooks {
  const run = (clip: Clip): Run => runFor(clip as Player);
  const { beforeRead, changed, aroundRevert, translate } = host;
  return {
    ...host,
    beforeRead: (clip) => beforeRead?.(run(clip)),
    changed: (clip, why) => changed?.(run(clip), why),
    aroundRevert: (clip, revert) =>
      aroundRevert ? aroundRevert(run(clip), revert) : revert(),
    translate: (clip, call) => translate?.(run(clip), call) ?? call,
  };
}

/** A scheduler like the one given, all of whose playbacks belong to a host. */
export function withHost(scheduler: Scheduler, host: Host): Scheduler {
  if (!hosted.has(host)) hosted.set(host, new WeakMap());
  const schedulers = hosted.get(host)!;
  if (!schedulers.has(scheduler)) {
    // This refuses what is no scheduler.
    driverOf(scheduler);
    const own: Scheduler = {
      now: () => scheduler.now(),
      onFrame: (callback) => scheduler.onFrame(callback),
      get onError() {
        return scheduler.onError;
      },
    };
    const driver = driverOf(own);
    driver.parent = scheduler;
    driver.host = hooksOf(host);
    schedulers.set(scheduler, own).set(own, own);
  }
  return schedulers.get(scheduler)!;
}
