/** The lite entry's values: numbers at any depth, and functions for eases. */
import type { Easing } from "@lissom/easing";
import {
  blankLike,
  isQuaternion,
  joinKeyframes,
  pairStructures,
  publicKeys,
} from "@lissom/interpolate/internal";
import { invalid, warnOfUnknown } from "@lissom/scheduler/internal";
import type { CheckOptions, Mix, MixOptions, Values } from "./values.ts";

function refuse(name: string, requirement: string, value: unknown): never {
  const pointer = `${requirement} in lissom/lite ("lissom" takes more)`;
  return invalid("animate", name || "the value", pointer, value, TypeError);
}

export function functionEase(ease: unknown): Easing {
  return typeof ease === "function"
    ? ease as Easing
    : refuse("ease", "a function", ease);
}

export const checkBriefly: CheckOptions = (call, options, known) =>
  warnOfUnknown(
    call,
    options,
    known,
    () => '"lissom" for more options, or advice',
  );

/** Refuses two ends that only the full entry can mix. */
function checkPair(path: string, from: unknown, to: unknown): void {
  for (const end of [to, from]) {
    if (from !== to && (typeof end === "string" || end instanceof Date)) {
      refuse(path, "a number", end);
    }
  }
}

/** Pairs by own fields, which is all that `animate` needs to copy a value. */
export function pairFields(
  path: string,
  from: unknown,
  to: unknown,
  depth: number,
): Mix {
  checkPair(path, from, to);
  return pairStructures(path, from, to, depth, () => pairFields);
}

function relative(path: string, from: unknown, to: unknown): unknown {
  const [, operator, operand] =
    typeof to === "string" && /^\s*([-+*/])=(.+)/.exec(to) || [];
  if (!operator) return to;
  const a = typeof from === "number" ? from : NaN;
  const b = +operand!;
  const end = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator];
  return Number.isFinite(end) ? end : refuse(path, "a change to a number", to);
}

function pairNumbers(
  path: string,
  from: unknown,
  to: unknown,
  depth: number,
): Mix {
  to = relative(path, from, to);
  checkPair(path, from, to);
  if (isQuaternion(from)) refuse(path, "no quaternion", from);
  return pairStructures(path, from, to, depth, () => pairNumbers, {
    keysOf: publicKeys,
    blankLike,
  });
}

function pair(
  path: string,
  from: unknown,
  to: unknown,
  options?: MixOptions,
): Mix {
  if (options?.mix) refuse("mix", "left out", options.mix);
  if ((options?.round ?? false) !== false) {
    refuse("round", "left out", options!.round);
  }
  return pairNumbers(path, from, to, 0);
}

export const NUMBER_VALUES: Values = {
  ease: functionEase,
  pair,
  keyframes: (path, list, options, current) =>
    joinKeyframes(
      path,
      list,
      (from, to) => pair(path, from, to, options),
      functionEase,
      current,
    ),
  relative,
  check: checkBriefly,
};
