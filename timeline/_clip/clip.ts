import type { Easing } from "@lissom/easing";
import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { BEFORE, type Loop, type Timing, totalOf } from "../_time/timing.ts";
import type { PlaybackEvent } from "../types.ts";

/**
 * Beside the public events: `"prepare"` comes before each run, `"change"` after
 * anything but a frame has altered the run, and `"read"` before the playhead is
 * looked at, for hosts that do not move it in every frame.
 */
export type ClipEvent =
  | PlaybackEvent
  | "update"
  | "prepare"
  | "change"
  | "read"
  | number;

/** Reports that a clip has an event at a time. */
export type Cue = (time: number, clip: Clip, event: ClipEvent) => void;

/** Takes the function that puts back a property's value from before. */
export type Note = (undo: () => void, target: object, key?: unknown) => void;

/** What a clip animates: a value, a target's properties, or other clips. */
export interface Content {
  /** Writes the state at `clip.at`, whatever was written before. */
  draw(clip: Clip): void;
  /** The child that speaks for all, where they differ only in timing. */
  lead?: Clip | undefined;
  /** Whether it sets its own pace, so that the clip has no ease to change. */
  paced?: boolean;
  /** Offers a clip whose next frames will cross nothing a faster way to run. */
  cruise?(clip: Clip): void;
  /** Whether drawing its start would change nothing. */
  startsAsIs?(clip: Clip): boolean;
  /** Takes hold of properties, as a run starts. */
  claim?(clip: Clip): void;
  /** Hears that a child has lost its last property. True if none has any. */
  lose?(child: Clip): boolean;
  /** Lets go of them, as it ends. */
  release?(clip: Clip): void;
  /** Offers, for each property, a way to put back what it was before. */
  restore?(clip: Clip, note: Note): void;
  /** Reports the events of children between two times in a pass. */
  collect?(low: number, high: number, forward: boolean, cue: Cue): void;
}

/** The content of a clip that only takes time. */
export const NOTHING: Content = { draw(): void {} };

type Listener = (first: never, playback: never) => void;

const EVENT = /^(start|update|repeat|complete|cancel|prepare|change|read)$/;

/** Whether a listener waits for the playhead to enter or leave its clip. */
export function isEdge({ event }: { event: ClipEvent }): boolean {
  return event === "start" || event === "complete";
}

/** The children that the current render has moved, and who have listeners. */
export const moved: Clip[] = [];

/** An animation as a pure function of time: timing, content and listeners. */
export class Clip implements Timing {
  declare delay: number;
  declare passDuration: number;
  declare ease: Easing | undefined;
  declare loop: Loop;
  declare content: Content;
  declare value: unknown;
  /** The time last rendered. */
  at: number = BEFORE;
  /** The time scale. */
  rate = 1;
  /** The clip that holds this one, and the time in it where this one is put. */
  link: { parent: Clip; position: number } | undefined;
  /** Whether any event but a run's start and end can be heard, here or below. */
  eventful = false;
  /** Replaced and never altered, so that listeners can be added in a listener. */
  listeners: readonly { event: ClipEvent; listener: Listener }[] | undefined;

  constructor(timing: Timing, content: Content, value?: unknown) {
    this.delay = timing.delay;
    this.passDuration = timing.passDuration;
    this.ease = timing.ease;
    this.loop = timing.loop;
    this.content = content;
    this.value = value;
  }

  get duration(): number {
    return totalOf(this);
  }

  /** Whether its run is over. Only a playhead has runs. */
  get ended(): boolean {
    return false;
  }

  unpack(): void {}

  get root(): this {
    return (this.link?.parent.root ?? this) as this;
  }

  on(event: ClipEvent, listener: Listener, name = "listener"): () => void {
    checkFunction("animate", name, listener);
    if (!(Number.isFinite(event) || EVENT.test(event as string))) {
      invalid("listen", "event", "a time or an event's name", event, TypeError);
    }
    this.unpack();
    const entry = { event, listener };
    // Unlike a spread, this reserves no room for more.
    this.listeners = (this.listeners ?? []).concat(entry);
    if (event === "repeat" || typeof event === "number") this.markEventful();
    if (isEdge(entry)) this.link?.parent.markEventful();
    return () => {
      this.listeners = this.listeners!.filter((other) => other !== entry);
    };
  }

  markEventful(): void {
    this.eventful = true;
    this.link?.parent.markEventful();
  }

  emit(event: ClipEvent): void {
    if (!this.listeners) return;
    const { root } = this;
    const { ended } = root;
    const first = event === "update" ? this.value : root;
    for (const { event: heard, listener } of this.listeners) {
      // Once a listener has ended the run, the others hear no more of it.
      if (root.ended && !ended) return;
      if (heard === event) listener(first as never, root as never);
    }
  }
}
