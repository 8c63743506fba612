import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import type { LayoutOptions } from "./types.ts";

const OPTIONS: OptionNames<LayoutOptions> = {
  size: 1,
  enter: 1,
  exit: 1,
  key: 1,
  scope: 1,
  duration: 1,
  delay: 1,
  ease: 1,
  eases: 1,
  spring: 1,
  speed: 1,
  autoplay: 1,
  scheduler: 1,
  signal: 1,
  reducedMotion: 1,
  native: 1,
  onStart: 1,
  onUpdate: 1,
  onComplete: 1,
  onCancel: 1,
};

const FOREIGN: ForeignNames = {
  scale: 'size: "scale"',
  stagger: "delay: stagger(...)",
  onEnter: "enter",
  onLeave: "exit",
  enterFrom: "enter",
  leaveTo: "exit",
};

export const ACTION = "animate layout";

/** Warns of unknown options and refuses bad ones, before the page is touched. */
export function checkLayoutOptions(call: string, options: LayoutOptions): void {
  checkObject(ACTION, "options", options);
  checkOptions(call, options, OPTIONS, FOREIGN);
  const { size, enter, exit, key = "" } = options;
  if (size && size !== "scale" && size !== "layout") {
    invalid(ACTION, "size", 'false, "scale" or "layout"', size, RangeError);
  }
  if (enter) checkObject(ACTION, "enter", enter);
  if (exit) checkObject(ACTION, "exit", exit);
  if (typeof key !== "string" && typeof key !== "function") {
    invalid(ACTION, "key", "an attribute's name or a function", key, TypeError);
  }
}
