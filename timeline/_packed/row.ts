/** What a packed tween is made of. */
import type { Easing } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import type { Target } from "../_value/shape.ts";

// A row's cells.
export const SIZE = 0;
export const TIME = 1;
/** The clip's time is `OFFSET + now * RATE`. */
export const OFFSET = 2;
export const RATE = 3;
export const PASS_START = 4;
/** Negative in a pass that runs backwards. */
export const PASS_DURATION = 5;
/** From here on, a store index, a start and an end for each number. */
export const FIGURES = 6;

/** In place of a store index: what follows is for one of the `others`. */
export const NEXT_TARGET = -2;
/** In place of a store index: the next number started with this velocity. */
export const PUSH = -3;

/** A clip that is in no sequence, and so has a playhead of its own. */
export interface Root extends Clip {
  offset: number;
  heading: number;
  started: boolean;
  announce(own: boolean): void;
  fail(error: unknown): void;
}

/** A track that cannot be given as figures, and writes for itself. */
export interface Writer {
  /** The row's next one. A list would be a cache miss away. */
  nextWriter: Writer | undefined;
  write(progress: number, eased: number): void;
}

/** What only some rows need for their figures. */
export interface Extra {
  /** The targets of nested properties. */
  others: Target[] | undefined;
  /** Its spring's answer to a start velocity, if any number has one. */
  kick: Easing | undefined;
  /** The time from which the row no longer holds. */
  until: number;
}

/** Rows, and beside them lists that go by slot. */
export interface Table {
  cells: Float64Array;
  /** Only a packed tween's slot has a target. */
  readonly targets: (Target | undefined)[];
  readonly eases: (Easing | undefined)[];
  // These three end with the last slot that has needed any of them.
  readonly extras: (Extra | undefined)[];
  /** The first of each row's writers. */
  readonly writers: (Writer | undefined)[];
  /** The clips that have `"update"` listeners. */
  readonly watched: (Clip | undefined)[];
  /** Where a slot's row is, or was last; else -1. An `undefined` would cost 40%. */
  readonly starts: number[];
}

/** A table with room for one row of one number. */
export function createTable(): Table {
  return {
    cells: new Float64Array(FIGURES + 3),
    targets: [undefined],
    eases: [undefined],
    extras: [undefined],
    writers: [undefined],
    watched: [undefined],
    starts: [-1],
  };
}
