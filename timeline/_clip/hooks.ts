import type { Values } from "../_value/values.ts";
import type { Clip } from "./clip.ts";

/** What, other than a frame, has altered a run. */
export type Change =
  /** A run began. */
  | "start"
  /** The playhead jumped. */
  | "seek"
  /** It was paused, played or turned round, or its speed or its clock's changed. */
  | "pace"
  /** It, or something in it, gained a listener. */
  | "listeners"
  /** A timeline gained a child or a label. */
  | "structure"
  /** Its times or its ends changed. */
  | "timing"
  /** It lost properties to another writer, or took them back. */
  | "takeover"
  /** The run ended, or the playback became a child. */
  | "end"
  /** It was cancelled or reverted after its run had ended. */
  | "cancel";

/** What a tween is asked to do. */
export interface TweenCall {
  targets: unknown;
  props: object;
  options: object;
}

/** What a host is told and asked. `Subject` stands for one playback. */
export interface Hooks<Subject = Clip> {
  /** A user's callback is about to run. */
  beforeCallback?(): void;
  /** A frame is about to move its playbacks. */
  beforeFrame?(): void;
  /** Every playback has been moved for this frame. */
  afterFrame?(): void;
  /** The playhead is about to be read or controlled, or to lose a property. */
  beforeRead?(subject: Subject): void;
  changed?(subject: Subject, why: Change): void;
  /** Runs a playback's `revert`. */
  aroundRevert?(subject: Subject, revert: () => void): void;
  /** What users know a target as, if the host made it to stand for something. */
  subjectOf?(target: object): object;
  /** How the values of one of its targets mix, given how they otherwise would. */
  valuesOf?(target: object, values: Values): Values;
  /** A number on its way was given a new end, with no call to `translate`. */
  aimed?(target: object, key: string | number, end: number): void;
  /** Rewrites a call of a timeline's `to` or `set`. */
  translate?(subject: Subject, call: TweenCall): TweenCall;
}
