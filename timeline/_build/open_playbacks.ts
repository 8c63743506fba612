import type { Change } from "../_clip/hooks.ts";
import type { Player } from "../_play/player.ts";
import { WeakRefs } from "../_value/weak_refs.ts";

/** The last is a timeline's, once it has read the properties of new children. */
const READS_STARTS = /start|timing|end|originals/;

/** Whether anyone would notice a playback's end, even with no reference to it. */
function isAwaited({ awaited, listeners }: Player): boolean {
  return !!awaited ||
    !!listeners?.some(({ event }) =>
      event === "cancel" || typeof event === "number"
    );
}

/**
 * A scope's playbacks that have not ended. One that is not playing is kept only
 * for as long as something else can reach it, or waits for its end.
 */
export class OpenPlaybacks {
  readonly #all = new WeakRefs<Player>();
  readonly #kept = new Set<Player>();
  readonly #protected = new WeakSet<Player>();

  /** Follows a playback from now on. `onRun` is called when it may have read starts. */
  add(player: Player, isProtected: boolean, onRun: () => void): void {
    const ref = new WeakRef(player);
    const follow = (why: Change | "originals"): void => {
      const { ended, status } = player;
      if (ended) this.#all.delete(ref);
      else this.#all.add(ref);
      if (status === "playing" || !ended && isAwaited(player)) {
        this.#kept.add(player);
      } else this.#kept.delete(player);
      if (READS_STARTS.test(why)) onRun();
    };
    if (isProtected) this.#protected.add(player);
    player.listen("change", follow);
    follow("start");
  }

  list(): Player[] {
    return this.#all.alive();
  }

  isProtected(player: Player): boolean {
    return this.#protected.has(player);
  }
}
