import type { Easing } from "@lissom/easing";
import { invalid, parseTime } from "@lissom/scheduler/internal";
import { applyEase } from "./ease_bank.ts";
import type { LoopOptions, PaceOptions } from "../types.ts";

/** Times this close, in ms, are equal: sums of frame times are never exact. */
export const EPSILON = 1e-6;

/** The time of an animation that has not begun, not even its delay. */
export const BEFORE = -Infinity;

/** The settings that most animations leave alone, and so share. */
export interface Loop {
  readonly repeat: number;
  readonly repeatDelay: number;
  readonly yoyo: boolean;
  readonly reversed: boolean;
  readonly yoyoEase?: Easing | undefined;
}

export interface Timing {
  delay: number;
  /** The length of one pass. */
  passDuration: number;
  /** None is linear. */
  ease: Easing | undefined;
  loop: Loop;
}

/** Turns an `ease` option into a function. Each entry has its own. */
export type ReadEase = (ease: never, eases?: PaceOptions["eases"]) => Easing;

const ONCE: Loop = {
  repeat: 0,
  repeatDelay: 0,
  yoyo: false,
  reversed: false,
  yoyoEase: undefined,
};

/** Checks timing options. `own` stands in for those that were worked out. */
export function readTiming(
  options: LoopOptions & PaceOptions,
  readEase?: ReadEase,
  own?: Pick<LoopOptions & PaceOptions, "delay" | "duration" | "ease">,
): Timing {
  const {
    repeat = 0,
    repeatDelay = 0,
    yoyoEase,
    yoyo = !!yoyoEase,
    reversed = false,
    eases,
  } = options;
  const { delay = 0, duration = 300, ease: easeInput } = own ?? options;
  if (!(repeat === Infinity || Number.isInteger(repeat) && repeat >= -1)) {
    invalid("animate", "repeat", "a whole number, Infinity or -1", repeat);
  }
  if (yoyo !== !!yoyo) invalid("animate", "yoyo", "a boolean", yoyo, TypeError);
  if (reversed !== !!reversed) {
    invalid("animate", "reversed", "a boolean", reversed, TypeError);
  }
  const ease = easeInput === undefined
    ? undefined
    : readEase!(easeInput as never, eases);
  return {
    delay: parseTime("animate", "delay", delay),
    passDuration: parseTime("animate", "duration", duration),
    ease,
    loop: repeat || repeatDelay !== 0 || yoyo || reversed
      ? {
        repeat: repeat < 0 ? Infinity : repeat,
        repeatDelay: parseTime("animate", "repeatDelay", repeatDelay),
        yoyo,
        reversed,
        yoyoEase: yoyoEase === true
          ? ease
          : yoyoEase
          ? readEase!(yoyoEase as never, eases)
          : undefined,
      }
      : ONCE,
  };
}

/** The time from the start of the delay to the end of the last pass. */
export function totalOf({ delay, passDuration, loop }: Timing): number {
  // No passes of endless length, and endless passes of none, both add nothing.
  return delay + passDuration +
    (loop.repeat * (passDuration + loop.repeatDelay) || 0);
}

/**
 * The end of a pass is also the start of the next, whose values win. So what
 * belongs at the end of a pass that is `followed` is put a hair earlier.
 */
export function withinPass(
  time: number,
  end: number,
  followed: boolean,
): number {
  return followed && time <= end + EPSILON
    ? Math.min(time, end - EPSILON / 10)
    : time;
}

/** When a pass starts. */
export function startOfPass(
  { delay, passDuration, loop }: Timing,
  pass: number,
): number {
  // The first does not wait for a pass of endless length.
  return delay + (pass && pass * (passDuration + loop.repeatDelay));
}

/** Whether a pass runs from its end to its start. */
export function runsBack({ yoyo, reversed }: Loop, pass: number): boolean {
  return (yoyo && pass % 2 > 0) !== reversed;
}

/** Where an animation stands at some time. */
export interface Place {
  time: number;
  pass: number;
  /** The share of the pass before easing, with its direction applied. */
  progress: number;
  /** The same after easing. Only `locateEased` sets it. */
  eased: number;
  /** The place in ms, or `BEFORE` ahead of a first pass that runs forwards. */
  local: number;
}

/** A frame must not allocate, so each file that draws keeps one of these to fill. */
export function createPlace(): Place {
  return { time: NaN, pass: 0, progress: NaN, eased: NaN, local: NaN };
}

/**
 * Finds the pass and the place in it at a time, by arithmetic alone. At time
 * `Infinity` an endless animation rests at the end of its first pass.
 */
export function locate(
  timing: Timing,
  time: number,
  place: Place = createPlace(),
): Place {
  place.time = time;
  return findPlace(timing, place);
}

/** `locate` for `place.time`. A time that is passed to a large function is boxed. */
function findPlace({ delay, passDuration, loop }: Timing, place: Place): Place {
  const { time } = place;
  let local = time - delay;
  let pass = 0;
  const started = local >= -EPSILON;
  if (loop.repeat && started && passDuration < Infinity) {
    const cycle = passDuration + loop.repeatDelay;
    // A turn is sharper than EPSILON, so that an event can sit just ahead of it.
    pass = Math.floor((Math.abs(local) + EPSILON / 1000) / cycle);
    pass = Math.min(pass, loop.repeat);
    if (pass === Infinity) pass = 0;
    local = time - (delay + pass * cycle);
  }
  const ended = started && local >= passDuration - EPSILON;
  local = ended ? passDuration : local > EPSILON ? local : 0;
  const progress = ended ? 1 : local > 0 ? local / passDuration : 0;
  const back = runsBack(loop, pass);
  place.pass = pass;
  place.progress = back ? 1 - progress : progress;
  place.local = back ? passDuration - local : started ? local : BEFORE;
  return place;
}

/** Locates and eases. The result is exactly 0 and 1 at the ends, and never NaN. */
export function locateEased(
  timing: Timing,
  time: number,
  place: Place = createPlace(),
): Place {
  place.time = time;
  return findEased(timing, place);
}

/** `locateEased` for `place.time`. */
export function findEased(timing: Timing, place: Place): Place {
  const { pass, progress } = findPlace(timing, place);
  const { yoyo, yoyoEase, reversed } = timing.loop;
  const returning = yoyoEase && yoyo && pass % 2;
  const ease = returning ? yoyoEase : timing.ease;
  // An ease of its own runs from the turn onwards, not from `from` to `to`.
  const mirrored = returning && !reversed;
  place.eased = progress;
  if (ease && progress > 0 && progress < 1) {
    if (mirrored) place.eased = 1 - progress;
    applyEase(ease, place);
    if (mirrored) place.eased = 1 - place.eased;
    // The ease is the user's code, and may have drawn something else.
    place.progress = progress;
  }
  return place;
}
