import type { Playback } from "@lissom/timeline";
import { type Run, runOf } from "@lissom/timeline/host";
import { syncOf } from "../_native/native_sync.ts";
import { elementOf } from "../_element/targets.ts";

/** A playback that something on the page is about to control. */
export interface Link {
  run: Run;
  /** The element that an option names, within the playback's scope. */
  find(name: string, value: unknown): Element;
  /** Has `stop` run once: on a call to the result, or as the playback or its scope is cancelled. */
  hold(stop: () => void): () => void;
}

export function linkOf(action: string, playback: Playback): Link {
  const run = runOf(action, playback);
  const settings = syncOf(run)?.settings;
  const { root, links } = settings?.context ?? {};
  return {
    run,
    find: (name, value) => elementOf(action, name, value, root),
    hold(stop) {
      let held = true;
      const release = (): void => {
        if (!held) return;
        held = false;
        links?.delete(onScopeEnd);
        unlisten();
        stop();
      };
      const onScopeEnd = (force: boolean): void => {
        if (force || !settings!.protected) release();
      };
      const unlisten = run.watch((why) => {
        if (why === "end" && playback.state !== "finished") release();
      });
      links?.add(onScopeEnd);
      return release;
    },
  };
}
