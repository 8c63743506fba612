import type { Time } from "@lissom/scheduler";
import type { TimingOptions } from "@lissom/timeline";
import type { ElementScope } from "../scope.ts";

/** A selector, an element, or a list of them. */
export type TextTargets = string | Element | Iterable<string | Element>;

/** A size of piece that text is split into. */
export type SplitUnit = "chars" | "words" | "lines";

/** What `typeText` and `scrambleText` share. `reducedMotion` is `"user"` by default. */
export interface TextEffectOptions extends Omit<TimingOptions, "delay"> {
  /** The text to end with, in place of the element's own. It is never HTML. */
  text?: string | undefined;
  /** The wait before the first pass, or a function such as `stagger` makes. */
  delay?:
    | Time
    | ((index: number, target: HTMLElement, count: number) => Time)
    | undefined;
  /** Where selectors look, and what the playback belongs to. */
  scope?: ElementScope | undefined;
}
