import { autoLayout, type LayoutOptions } from "@lissom/dom";
import type { Scheduler } from "@lissom/scheduler";
import type { LayoutSettings, Running } from "./types.ts";

export interface RunningLayout extends Running {
  /** What the next change is animated with. */
  readonly options: LayoutOptions;
  /** Replaces the settings, and leaves alone what is moving. */
  update(settings: LayoutSettings): void;
}

/** Animates the children of an element, whichever component changes them. */
export function startLayout(
  element: Element,
  settings: LayoutSettings,
  scheduler: Scheduler | undefined,
): RunningLayout {
  const ending = new AbortController();
  const fixed = { scheduler, signal: ending.signal };
  const options: LayoutOptions = { ...settings, ...fixed };
  autoLayout(element, options);
  return {
    options,
    update(settings) {
      for (const name in options) delete options[name as "size"];
      Object.assign(options, settings, fixed);
    },
    stop: () => ending.abort(),
  };
}
