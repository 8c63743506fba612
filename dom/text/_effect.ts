/**
 * What typing and scrambling share. An element's text is one property of one
 * object, which they tween. So the newest effect owns it, and timelines and
 * `revert()` treat it like any other value.
 */
import {
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import { type Playback, tween } from "@lissom/timeline";
import { scopeRootOf } from "../_css/scope_root.ts";
import { Frame, type Painter, screenOf } from "./_screen.ts";
import { elementsOf } from "./_tree.ts";
import type { TextEffectOptions, TextTargets } from "./types.ts";

/** What sets an effect apart. */
export interface Effect {
  /** The public call, and what it does, for messages. */
  call: string;
  action: string;
  /** Its own options, and other libraries' names for options. */
  names: OptionNames;
  foreign: ForeignNames;
  /** Whether its start shows at once, even through a delay. */
  startsAtOnce: boolean;
  /** The default length of a pass. */
  durationOf(text: string): number;
  /** Makes the painter for one of the targets. */
  painterOf(index: number, duration: number): Painter;
  /** What shows at a share of the way: the pieces, or a plain text. */
  viewAt(t: number): "pieces" | "old text" | "new text";
}

const TIMING = [
  "autoplay",
  "delay",
  "ease",
  "eases",
  "onCancel",
  "onComplete",
  "onRepeat",
  "onStart",
  "onUpdate",
  "reducedMotion",
  "repeat",
  "repeatDelay",
  "reversed",
  "scheduler",
  "signal",
  "speed",
  "yoyo",
  "yoyoEase",
] as const;

export function playEffect(
  targets: TextTargets,
  options: TextEffectOptions,
  effect: Effect,
): Playback {
  const { call, action, names, foreign } = effect;
  const { text, duration, delay, scope } = options;
  const known = { ...names, text: 1, duration: 1, scope: 1 } as const;
  const timing: Record<string, unknown> = {
    ease: "linear",
    reducedMotion: scope?.defaults.reducedMotion ?? "user",
  };
  for (const name of TIMING) {
    Object.assign(known, { [name]: 1 });
    if (options[name] !== undefined) timing[name] = options[name];
  }
  checkOptions(call, options, known, foreign);
  if (text !== undefined && typeof text !== "string") {
    invalid(action, "text", "a string", text, TypeError);
  }
  const given = duration === undefined
    ? undefined
    : parseTime(action, "duration", duration);
  const elements = [
    ...new Set(elementsOf(action, targets, scopeRootOf(scope))),
  ];
  const screens = elements.map(screenOf);
  const durations = elements.map((element) =>
    given ?? effect.durationOf(text ?? element.textContent!)
  );
  const painters = durations.map((ms, index) => effect.painterOf(index, ms));

  // The tween's end is the target's index, which tells the mixer whose it is.
  const mix = (start: unknown, index: number) => {
    const before =
      (start instanceof Frame ? start : screens[index]!.frame).text;
    return (t: number): Frame => {
      const view = effect.viewAt(t);
      return new Frame(
        view === "old text" ? before : text ?? before,
        view === "pieces" ? painters[index] : undefined,
        t,
      );
    };
  };
  if (typeof delay === "function") {
    timing.delay = (index: number, _: unknown, count: number) =>
      delay(index, elements[index]!, count);
  }
  const play = (scope?.tween ?? tween) as (...args: object[]) => Playback;
  return play(screens, {
    frame: (index: number) => index,
  }, {
    ...timing,
    duration: given ?? ((index: number) => durations[index]!),
    from: effect.startsAtOnce ? { frame: 0 } : undefined,
    mix: { frame: mix },
  });
}
