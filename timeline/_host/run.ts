import type { Scheduler } from "@lissom/scheduler";
import type { Part } from "../_build/part.ts";
import type { Clip } from "../_clip/clip.ts";
import { eventsOf } from "../_clip/events.ts";
import type { Change } from "../_clip/hooks.ts";
import { playerOf } from "../_play/handle.ts";
import type { Player } from "../_play/player.ts";
import type { Playback } from "../types.ts";

/** What a host may ask of a playback. There is one for each playback. */
export interface Run {
  readonly playback: Playback;
  /** The run of the outermost timeline that holds it, or else itself. */
  readonly root: Run;
  /** What it plays on. */
  readonly scheduler: Scheduler;
  /** Whether a prop or a setting in it is a function, which `refresh` calls again. */
  readonly computed: boolean;
  /** Whether it is playing or paused. */
  readonly live: boolean;
  /** The length that a share refers to: the whole, or an endless one's first pass. */
  readonly extent: number;
  /** The time last rendered. It is `-Infinity` before the first render. */
  readonly timeShown: number;
  /** Where the playhead is due now, which a frame may not have reached yet. */
  readonly timeNow: number;
  /** Whether the playhead keeps to its speed, as it does not under reduced motion. */
  readonly steady: boolean;
  /** Whether a listener waits for each of its frames. */
  readonly needsFrames: boolean;
  /** The time of its next event, start or end, looking `horizon` ms ahead. */
  nextEventTime(horizon: number): number;
  /**
   * Takes it off its scheduler. The result puts it back, and silently renders the
   * present, or the moment before `until` if that has passed.
   */
  suspend(until: number): () => void;
  /** Pauses it in a live run, which takes back any properties that it lost. */
  hold(): void;
  /** Listens for changes. Returns the function that stops listening. */
  watch(listener: (why: Change) => void): () => void;
}

/** An event is this many ms ahead of where a suspended playhead stops. */
const SHORT_OF_EVENT = 1e-3;

function isWatched(clip: Clip): boolean {
  return clip.hears("update") || !!clip.storedContent.children?.some(isWatched);
}

function isComputed(clip: Clip): boolean {
  return !!(clip as Part).subject?.props ||
    !!clip.storedContent.children?.some(isComputed);
}

class PlayerRun implements Run {
  readonly player: Player;

  constructor(player: Player) {
    this.player = player;
  }

  get playback(): Playback {
    return this.player as Playback;
  }

  get root(): Run {
    return runFor(this.player.root);
  }

  get scheduler(): Scheduler {
    return this.player.driver.scheduler;
  }

  get computed(): boolean {
    return isComputed(this.player);
  }

  get live(): boolean {
    return this.player.live;
  }

  get extent(): number {
    return this.player.extent;
  }

  get timeShown(): number {
    return this.player.at;
  }

  get timeNow(): number {
    return this.player.timeNow;
  }

  get steady(): boolean {
    const { at, status } = this.player;
    return at < Infinity &&
      !(status === "playing" && this.player.hears("frame"));
  }

  get needsFrames(): boolean {
    return isWatched(this.player);
  }

  nextEventTime(horizon: number): number {
    const { player } = this;
    player.unpack();
    const { heading, started, delay, duration, placed } = player;
    const from = Math.max(this.timeShown, 0);
    if (!started) return heading > 0 ? delay : from;
    if (!player.cues) return heading > 0 ? duration : 0;
    const to = Math.min(Math.max(from + heading * horizon, 0), duration);
    const [first] = eventsOf(player, from, to, heading, placed);
    return first?.time ?? to;
  }

  suspend(until: number): () => void {
    const { player } = this;
    player.driver.remove(player);
    return () => {
      if (player.status !== "playing") return;
      const { heading, at } = player;
      // Times the heading, later is always greater. Only a frame may cross `until`.
      const limit = heading * until - SHORT_OF_EVENT;
      const due = Math.min(heading * player.timeNow, limit);
      player.driver.add(player);
      player.render(heading * Math.max(due, heading * Math.max(at, 0)));
    };
  }

  hold(): void {
    const player = this.player.controlled();
    if (!player.live) return player.begin(1, undefined, "paused");
    player.pause();
    player.content.reclaim?.(player);
  }

  watch(listener: (why: Change) => void): () => void {
    return this.player.listen("change", listener);
  }
}

const runs = new WeakMap<Player, Run>();

export function runFor(player: Player): Run {
  let run = runs.get(player);
  if (!run) runs.set(player, run = new PlayerRun(player));
  return run;
}

export function playerIn(run: Run): Player {
  return (run as PlayerRun).player;
}

/** The run of a playback that a user hands in. `action` words the error. */
export function runOf(action: string, playback: Playback): Run {
  return runFor(playerOf(action, playback));
}
