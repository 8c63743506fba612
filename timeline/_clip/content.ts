/** What the layers above give a clip to animate. */
import type { Key, Target } from "../_value/shape.ts";
import type { Clip, ClipEvent } from "./clip.ts";

/** An event of a clip, at a time. */
export interface Cue {
  time: number;
  clip: Clip;
  event: ClipEvent;
}

/** A stretch of time. */
export type Interval = [start: number, end: number];

/** Takes the function that puts back a property's value from before. */
export type Note = (undo: () => void, target: object, key?: unknown) => void;

/** A table of packed clips, as one of them knows it. */
export interface Rows {
  timeOf(slot: number): number;
  unpack(clip: Clip): void;
}

/** One property as a clip writes it: a tween's track, or a timeline's lane. */
export interface Property {
  readonly target: Target;
  readonly key: Key;
  /** What the target held when it was first read. */
  readonly original: unknown;
  /** Whether another writer has taken it, so that it writes nothing. */
  muted: boolean;
  valueAt(clip: Clip, time: number): unknown;
  /** How fast each number in its value changes at a time, per second. */
  velocityAt(clip: Clip, time: number): number[];
}

/** What a clip animates: a value, a target's properties, or other clips. */
export interface Content {
  /** Writes the state at `clip.at`, whatever was written before. */
  draw(clip: Clip): void;
  /** The clips in it, in the order that they were added. */
  readonly children?: readonly Clip[];
  /** The child that speaks for all, where they differ only in timing. */
  lead?: Clip | undefined;
  /** Whether it sets its own pace, so that the clip has no ease to change. */
  paced?: boolean;
  /** Has a clip whose next frames will cross nothing drawn from a table. */
  pack?(clip: Clip, table?: Rows): void;
  /** Whether drawing its start would change nothing. */
  startsAsIs?(clip: Clip): boolean;

  /** Visits each property, with the clip that gives its times. */
  forEachProperty?(
    clip: Clip,
    visit: (property: Property, clip: Clip) => void,
  ): void;
  /** Its properties in one target, or just the one with a key. */
  propertiesOf?(target: object, key?: Key): Property[];
  /** Takes hold of its properties: with `all`, of those that it has lost too. */
  claim?(clip: Clip, all: boolean): void;
  /** Takes back the properties that it has lost. */
  reclaim?(clip: Clip): void;
  /** Hears that a clip in it has lost a property. True if it has nothing left to do. */
  lose?(clip: Clip, property: Property): boolean;
  /** Lets go of its properties, as a run ends. */
  release?(clip: Clip): void;
  /** Offers, for each property, a way to put back what it was before. */
  restore?(clip: Clip, note: Note): void;

  /** Hears that a child has listeners for events in this clip's time. */
  markCued?(child: Clip): void;
  /** The events of children near two times in a pass, in travel order. */
  cuesIn?(low: number, high: number, heading: number): Iterable<Cue>;
  /** The stretches of a pass in which no child moves, in order. */
  gaps?(clip: Clip): Interval[];
}

/** The content of a clip that only takes time. */
export const NOTHING: Content = { draw(): void {} };
