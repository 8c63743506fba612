import { autoLayout, type LayoutOptions } from "@lissom/dom";
import type { Scheduler } from "@lissom/scheduler";
import type { LayoutSettings, Running } from "./types.ts";

export interface RunningLayout extends Running {
  /** What the next change is animated with. */
  readonly options: LayoutOptions;
  /** Replaces the settings, and leaves alone what is moving. */
  update(settings: LayoutSettings): void;
}

const CALLBACKS = ["onStart", "onUpdate", "onComplete", "onCancel"] as const;

/**
 * Keeps the callbacks from hearing of a render that moves nothing. One that sets
 * state would otherwise be called for ever.
 */
function quieten(settings: LayoutSettings): LayoutSettings {
  const quiet: Record<string, unknown> = { ...settings };
  for (const name of CALLBACKS) {
    const callback = settings[name] as (...args: unknown[]) => void;
    if (typeof callback !== "function") continue;
    quiet[name] = (...args: unknown[]) => {
      const playback = args.at(-1) as { value: Element[] };
      if (playback.value.length) callback(...args);
    };
  }
  return quiet;
}

/** Animates the children of an element, whichever component changes them. */
export function startLayout(
  element: Element,
  settings: LayoutSettings,
  scheduler: Scheduler | undefined,
): RunningLayout {
  const ending = new AbortController();
  const fixed = { scheduler, signal: ending.signal };
  const options: LayoutOptions = { ...quieten(settings), ...fixed };
  autoLayout(element, options);
  return {
    options,
    update(settings) {
      for (const name in options) delete options[name as "size"];
      Object.assign(options, quieten(settings), fixed);
    },
    stop: () => ending.abort(),
  };
}
