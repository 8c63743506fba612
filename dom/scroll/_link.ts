import type { Playback } from "@lissom/timeline";
import { type Player, playerOf } from "@lissom/timeline/internal";
import { syncOf } from "../_native/native_sync.ts";
import { elementOf } from "../_element/targets.ts";

/** A playback that something on the page is about to control. */
export interface Link {
  player: Player;
  /** The element that an option names, within the playback's scope. */
  find(name: string, value: unknown): Element;
  /** Has `stop` run once: on a call to the result, or as the playback or its scope is cancelled. */
  hold(stop: () => void): () => void;
}

export function linkOf(action: string, playback: Playback): Link {
  const player = playerOf(action, playback);
  const settings = syncOf(player)?.settings;
  const { root, links } = settings?.context ?? {};
  return {
    player,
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
      const unlisten = player.on("change", () => {
        if (player.ended && player.status !== "finished") release();
      });
      links?.add(onScopeEnd);
      return release;
    },
  };
}
