import type { Run } from "@lissom/timeline/host";
import { syncOf } from "../_native/native_sync.ts";
import { type Find, finderOf, stopOf } from "./_scene.ts";
import type { ScrollOptions } from "./types.ts";

/** A playback that something on the page is about to control. */
export interface Link {
  /** Looks within the `scope` option, or else the playback's scope. */
  find: Find;
  /** What ends with the link. */
  stops: (undefined | (() => void))[];
  /** Makes the function that ends it, as cancelling the playback or its scope does. */
  hold(): () => void;
}

export function linkOf(action: string, run: Run, options: ScrollOptions): Link {
  const settings = syncOf(run)?.settings;
  const { root, links } = settings?.context ?? {};
  const stops: Link["stops"] = [];
  return {
    find: finderOf(action, options, root),
    stops,
    hold() {
      const stop = stopOf(options, stops);
      const onScopeEnd = (force: boolean): void => {
        if (force || !settings!.protected) stop();
      };
      links?.add(onScopeEnd);
      stops.unshift(
        () => links?.delete(onScopeEnd),
        run.watch((why) => {
          // One that has finished, or was replaced, may be wanted again.
          if (why === "cancel" || /cancelled|failed/.test(run.playback.state)) {
            stop();
          }
        }),
      );
      return stop;
    },
  };
}
