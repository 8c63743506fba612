import type { Easing } from "@lissom/easing";
import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { BEFORE, type Loop, type Timing, totalOf } from "../_time/timing.ts";
import type { PlaybackEvent } from "../types.ts";
import type { Content, Rows } from "./content.ts";
import type { Hooks } from "./hooks.ts";

/**
 * The engine's own events: `"prepare"` comes before each run, `"frame"` before a
 * frame moves the playhead, and `"change"` after anything else has altered the run.
 */
type InnerEvent = "prepare" | "frame" | "change";

export type ClipEvent = PlaybackEvent | "update" | number | InnerEvent;

export type Listener = (first: never, playback: never) => void;

const EVENT = /^(start|update|repeat|complete|cancel|prepare|frame|change)$/;

/** Whether a listener waits for the playhead to enter or leave its clip. */
export function isEdge({ event }: { event: ClipEvent }): boolean {
  return event === "start" || event === "complete";
}

/** Whether a listener waits for something within its clip. */
export function isCue({ event }: { event: ClipEvent }): boolean {
  return event === "repeat" || event === "frame" || typeof event === "number";
}

export function isInner(event: ClipEvent): boolean {
  return event === "change" || event === "prepare" || event === "frame";
}

/** The children that the current render has moved, and who have listeners. */
export const moved: Clip[] = [];

/** An animation as a pure function of time: timing, content and listeners. */
export class Clip implements Timing {
  declare delay: number;
  declare passDuration: number;
  declare ease: Easing | undefined;
  declare loop: Loop;
  declare value: unknown;
  /** While it is packed, only its row is up to date. Use `content` and `at`. */
  declare storedContent: Content;
  storedTime: number = BEFORE;
  /** The table that draws it, while it is packed. */
  rows: Rows | undefined;
  /** Its place in the order of the driver or the sequence that moves it. */
  slot = -1;
  /** The time scale. */
  rate = 1;
  /** The clip that holds this one, and the time in it where this one is put. */
  link: { parent: Clip; position: number } | undefined;
  /** How many listeners wait for something between its ends, here or below. */
  cues = 0;
  /** Replaced and never altered, so that listeners can be added in a listener. */
  listeners: readonly { event: ClipEvent; listener: Listener }[] | undefined;

  constructor(timing: Timing, content: Content, value?: unknown) {
    this.delay = timing.delay;
    this.passDuration = timing.passDuration;
    this.ease = timing.ease;
    this.loop = timing.loop;
    this.storedContent = content;
    this.value = value;
  }

  /** Whoever looks inside a clip may change it, so this unpacks it. */
  get content(): Content {
    this.unpack();
    return this.storedContent;
  }

  /** The time last rendered. */
  get at(): number {
    return this.rows ? this.rows.timeOf(this.slot) : this.storedTime;
  }

  set at(time: number) {
    this.unpack();
    this.storedTime = time;
  }

  /** The clip whose passes count as this one's: a group's first, or itself. */
  get lead(): Clip {
    return this.storedContent.lead ?? this;
  }

  get duration(): number {
    return totalOf(this);
  }

  /** Whether its run is over. Only a playhead has runs. */
  get ended(): boolean {
    return false;
  }

  get root(): this {
    return (this.link?.parent.root ?? this) as this;
  }

  get host(): Hooks | undefined {
    return this.link?.parent.host;
  }

  unpack(): void {
    this.rows?.unpack(this);
  }

  hears(event: ClipEvent): boolean {
    return !!this.listeners?.some((entry) => entry.event === event);
  }

  listen(event: ClipEvent, listener: Listener, name = "listener"): () => void {
    checkFunction("animate", name, listener);
    if (!(Number.isFinite(event) || EVENT.test(event as string))) {
      invalid("listen", "event", "a time or an event's name", event, TypeError);
    }
    this.unpack();
    const entry = { event, listener };
    const count = (step: number): void => {
      if (isCue(entry)) this.addCues(step);
      if (isEdge(entry)) this.link?.parent.addCues(step, this);
    };
    // Unlike a spread, this reserves no room for more.
    this.listeners = (this.listeners ?? []).concat(entry);
    count(1);
    return () => {
      if (!this.listeners!.includes(entry)) return;
      this.listeners = this.listeners!.filter((other) => other !== entry);
      count(-1);
    };
  }

  addCues(count: number, child?: Clip): void {
    this.cues += count;
    if (child) this.storedContent.markCued!(child);
    this.link?.parent.addCues(count, this);
  }

  /** Calls its listeners, with `detail` in place of the usual first argument. */
  emit(event: ClipEvent, detail?: unknown): void {
    if (!this.listeners) return;
    const { root } = this;
    const { ended } = root;
    const first = detail ?? (event === "update" ? this.value : root);
    for (const { event: heard, listener } of this.listeners) {
      // Once a listener has ended the run, the others hear no more of it.
      if (root.ended && !ended) return;
      if (heard !== event) continue;
      if (!isInner(event)) this.host?.beforeCallback?.();
      listener(first as never, root as never);
    }
  }
}
