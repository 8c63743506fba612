/** Plays the steps of a change as one tween, and leaves nothing behind it. */
import { readSpring } from "@lissom/spring/internal";
import type { Playback } from "@lissom/timeline";
import { planOf, type Run, runOf, withDefaults } from "@lissom/timeline/host";
import type { Values } from "../_element/channel.ts";
import { holdWrites } from "../_frame/queue.ts";
import { tween } from "../tween.ts";
import { Layer } from "./_layer.ts";
import { ACTION } from "./_options.ts";
import { type Presence, presences } from "./_presence.ts";
import type { LayoutOptions } from "./types.ts";

/** What happens to one element's layer, or to its own properties. */
export interface Step {
  subject: Layer | Presence;
  from: Values;
  to: Values;
  velocity?: Values;
}

const DEFAULTS = { spring: { bounce: 0 }, duration: 500 };
/** A start that takes this many ms has missed frames. */
const SLOW_START = 50;

export function play(steps: Step[], options: LayoutOptions): Playback {
  const { scope } = options;
  const timing = withDefaults(withDefaults(options, scope?.defaults), DEFAULTS);
  const { spring, eases, ease, speed, autoplay, scheduler, signal } = timing;
  const { reducedMotion, native, onStart, onUpdate, onComplete, onCancel } =
    timing;

  // An element may be two targets, and counts once in a stagger.
  const ranks = new Map<unknown, number>();
  for (const { subject: { view: { element } } } of steps) {
    if (!ranks.has(element)) ranks.set(element, ranks.size);
  }
  const evaluate = (setting: unknown, index: number): unknown => {
    if (typeof setting !== "function") return setting;
    const { element } = steps[index]!.subject.view;
    return setting(ranks.get(element), element, ranks.size);
  };
  const ranked = (setting: unknown): unknown =>
    typeof setting === "function"
      ? (index: number) => evaluate(setting, index)
      : setting;
  /** Props that give each target the value that its step has, if it has one. */
  const columns = (side: "from" | "to" | "velocity"): Values => {
    const props: Values = {};
    for (const step of steps) {
      for (const name in step[side]) {
        props[name] ??= (index: number) =>
          evaluate(steps[index]![side]?.[name], index);
      }
    }
    return props;
  };

  const playback: Playback = (scope?.tween ?? tween)(
    steps.map(({ subject }) => subject.view),
    columns("to") as never,
    {
      from: columns("from"),
      delay: ranked(timing.delay),
      duration: ranked(timing.duration),
      spring: spring &&
        { ...readSpring(spring), velocity: columns("velocity") },
      // A scope's defaults must not make it loop.
      repeat: 0,
      reversed: false,
      ease,
      eases,
      speed,
      autoplay,
      scheduler,
      signal,
      reducedMotion,
      native,
      onStart,
      onUpdate,
      onComplete,
      onCancel,
    } as never,
  );
  const run = runOf(ACTION, playback);
  for (const { subject } of steps) subject.run = run;
  settleAtEnd(run, steps);
  Promise.resolve().then(() => keepOpening(run, steps));
  return playback;
}

/** Gives back the time that a slow start took, of which nothing was shown. */
function keepOpening(run: Run, steps: Step[]): void {
  const { playback } = run;
  if (run.root !== run || playback.state !== "playing") return;
  if (run.timeShown > 0 || run.timeNow < SLOW_START) return;
  // What was already moving has been seen to move on.
  const moves = ({ velocity = {} }: Step): boolean =>
    Object.values(velocity).some(Boolean);
  if (!steps.some(moves)) playback.seek(0);
}

/** Puts at rest whatever a run still holds of some steps. */
function settle(run: Run, steps: Step[]): void {
  const subjects = new Map<object, Layer | Presence>(
    steps.map(({ subject }) => [subject.view, subject]),
  );
  holdWrites(() => {
    for (const { target, key, writers } of planOf(run).properties) {
      const subject = subjects.get(target);
      // In a timeline, another child may have the last word on a property.
      if (subject instanceof Layer || writers.length === 1) {
        subject?.settle(key as string);
      }
    }
  });
  for (const { subject } of steps) {
    const { element } = subject.view;
    if (presences.get(element!)?.run?.root === run) presences.delete(element!);
  }
}

/** Settles when a run ends by any outcome, or else the timeline that it joins. */
function settleAtEnd(run: Run, steps: Step[]): void {
  const { playback } = run;
  const check = (): void => {
    if (run.root !== run) {
      stop();
      settleAtEnd(run.root, steps);
    } else if (!run.live && playback.state !== "idle") settle(run, steps);
  };
  const stop = run.watch((why) => {
    // Joining a timeline ends a run too, a moment before it has the timeline.
    if (playback.state === "replaced") queueMicrotask(check);
    else if (why === "end" || why === "seek" && playback.progress === 1) {
      check();
    }
  });
  check();
}
