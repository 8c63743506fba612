import type { Interpolated } from "@lissom/interpolate";
import { createManualScheduler, type Time } from "@lissom/scheduler";
import {
  checkObject,
  checkOptions,
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import { SPRING_OPTIONS } from "@lissom/spring/internal";
import { checkTween } from "./_value/options.ts";
import { TimelinePlayer } from "./_build/timeline_player.ts";
import { parseShare } from "./_time/share.ts";
import { mapLeaves } from "./_value/shape.ts";
import type { Defaults } from "./timeline_types.ts";
import { CSS_VALUES } from "./_build/css_values.ts";
import { timingFor } from "./_build/physics.ts";
import type { Props, TweenOptions, TweenSettings } from "./tween_types.ts";
import { withDefaults } from "./_value/defaults.ts";
import { EPSILON } from "./_time/timing.ts";

/**
 * One change of state. It is placed by any two of `start`, `end` and
 * `duration`; without enough of those, it starts `delay` after the one before.
 * A time may be a share of the track's `duration`, such as `"50%"`. If the
 * track has none, a `duration` may be a share of the gap before its `end`.
 */
export interface Transition<State> extends
  Pick<
    TweenOptions<State>,
    "from" | "ease" | "spring" | "mix" | "round" | "space" | "hue"
  > {
  /** The parts of the state that change, and their new values. */
  to: Props<State>;
  /** The wait after the transition before. */
  delay?: Time | undefined;
  /** When it starts. */
  start?: Time | undefined;
  /** When it ends. */
  end?: Time | undefined;
  /** How long it takes. */
  duration?: Time | undefined;
}

/** Options of {@linkcode createStateTrack}. */
export interface StateTrackOptions<TimeKey extends string> {
  /** The track's length. By default it ends with its last transition. */
  duration?: Time | undefined;
  /** Whether time wraps round at the end. */
  loop?: boolean | undefined;
  /** A key under which each state carries its time in the track. */
  timeKey?: TimeKey | undefined;
  /** Options for transitions that leave them out. */
  defaults?:
    | Pick<Defaults, "duration" | "ease" | "eases" | "spring">
    | undefined;
}

/** State as a pure function of time. */
export interface StateTrack<State> {
  /** The length in ms. */
  readonly duration: number;
  /** A fresh copy of the state at a time. It can be passed on unbound. */
  readonly stateAt: (time: Time) => State;
}

const OPTIONS: OptionNames<StateTrackOptions<string>> = {
  duration: 1,
  loop: 1,
  timeKey: 1,
  defaults: 1,
};

const TRANSITION: OptionNames<Transition<never>> = {
  to: 1,
  from: 1,
  delay: 1,
  start: 1,
  end: 1,
  duration: 1,
  ease: 1,
  spring: SPRING_OPTIONS,
  mix: 1,
  round: 1,
  space: 1,
  hue: 1,
};

/**
 * Describes state over time, with no playhead, clock or side effect.
 *
 * @example
 * ```ts
 * import { createStateTrack } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const { stateAt } = createStateTrack({ x: 0, y: 0 }, [
 *   { to: { x: 10 }, duration: "1s" },
 *   { to: { y: 10 }, start: "50%", end: "100%" },
 * ], { duration: "4s" });
 * assertEquals(stateAt("0:03"), { x: 10, y: 5 });
 * ```
 */
export function createStateTrack<
  State extends object,
  TimeKey extends string = never,
>(
  initial: State,
  transitions: readonly Transition<NoInfer<Interpolated<State>>>[],
  options: StateTrackOptions<TimeKey> = {},
): StateTrack<Interpolated<State> & Record<TimeKey, number>> {
  checkObject("create track", "initial", initial);
  if (!Array.isArray(transitions)) {
    invalid("create track", "transitions", "an array", transitions, TypeError);
  }
  const { loop, timeKey, defaults } = options;
  checkOptions("createStateTrack", options, OPTIONS, { repeat: "loop" });
  checkTween(CSS_VALUES, "createStateTrack", defaults);
  const whole = options.duration === undefined
    ? undefined
    : parseTime("create track", "duration", options.duration);
  const state = mapLeaves(initial) as object;
  const film = new TimelinePlayer(
    // Its options are checked here, under this call's name.
    { ...CSS_VALUES, check(): void {} },
    { scheduler: createManualScheduler() },
  );

  let previousEnd = 0;
  for (const transition of transitions) {
    checkObject("create track", "transition", transition);
    CSS_VALUES.check("createStateTrack", transition, TRANSITION);
    const { start, duration, settings } = place(
      transition,
      previousEnd,
      whole,
      defaults,
    );
    film.to(state, transition.to as object, {
      ...settings,
      duration,
      delay: 0,
    }, start);
    previousEnd = start + duration;
  }

  const duration = whole ?? film.duration;
  const stateAt = (at: Time): never => {
    const given = parseShare(at, duration);
    const time = loop && duration
      ? given - Math.floor(given / duration) * duration
      : Math.min(Math.max(given, 0), duration);
    film.seek(time);
    const copy = mapLeaves(state) as object;
    return (timeKey === undefined
      ? copy
      : { ...copy, [timeKey]: time }) as never;
  };
  return { duration, stateAt };
}

/** Works out a transition's start and duration from what it gives. */
function place(
  transition: Pick<Transition<never>, "delay" | "start" | "end" | "duration">,
  previousEnd: number,
  whole: number | undefined,
  defaults: Defaults | undefined,
): { start: number; duration: number; settings: object } {
  const read = (
    name: keyof typeof transition,
    base = whole,
  ): number | undefined => {
    const time = transition[name];
    if (base === undefined && `${time}`.includes("%")) {
      invalid(
        "create track",
        name,
        "a time, as the track has no duration",
        time,
      );
    }
    return time === undefined ? undefined : parseShare(time, base!);
  };
  const delay = read("delay");
  const start = read("start");
  const end = read("end");
  const gap = end === undefined ? end : end - previousEnd - (delay ?? 0);
  const duration = read("duration", whole ?? gap);
  const settings = withDefaults(transition as TweenSettings, defaults);
  const from = start ??
    (end !== undefined && duration !== undefined
      ? end - duration
      : previousEnd + (delay ?? 0));
  const length = duration ??
    (end === undefined
      ? timingFor(
        CSS_VALUES,
        settings,
        0,
        settings.duration as Time,
      ).passDuration
      : end - from);
  if (
    end !== undefined &&
    !(length >= 0 && Math.abs(from + length - end) < EPSILON)
  ) {
    invalid(
      "create track",
      "end",
      `its start, ${from}, plus its duration`,
      end,
    );
  }
  return { start: from, duration: length, settings };
}
