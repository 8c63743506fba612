/** Turns a tween's props into a chain of tracks, one for each leaf. */
import { invalid } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import {
  checkDepth,
  isComposite,
  isCurve,
  isList,
  isObject,
} from "../_value/shape.ts";
import { type Key, type Target, Track } from "./track.ts";
import { checkObject } from "../_build/value_player.ts";
import type { TweenSettings } from "../tween_types.ts";

/** One target of a tween, and what applies to all of its properties. */
export interface Subject {
  target: Target;
  index: number;
  count: number;
  options: TweenSettings;
  instant?: boolean | undefined;
}

/** An object in the target, and the parts of the arguments that concern it. */
export interface Level {
  holder: Target;
  to: Target | undefined;
  from?: Target | undefined;
  mix: unknown;
  physics: SpringOptions | undefined;
  velocity: unknown;
  /** Its path, with a final dot. */
  prefix: string;
  depth: number;
}

/** A setting that may be a function of the target. */
export function evaluate<T>(setting: unknown, subject: Subject): T {
  return typeof setting === "function"
    ? setting(subject.index, subject.target, subject.count)
    : setting as T;
}

/** A setting for all parts of a value, or a tree of them shaped like it. */
function partOf(setting: unknown, key: Key): unknown {
  return isObject(setting) ? setting[key] : setting;
}

function keyIn({ holder, prefix }: Level, name: string, list: boolean): Key {
  if (
    name === "__proto__" || name === "constructor" || name === "prototype" ||
    list && !((+name) in holder)
  ) {
    const requirement = "a property of the target";
    invalid(
      "animate",
      "each key of props",
      requirement,
      prefix + name,
      TypeError,
    );
  }
  return list ? +name : name;
}

/** Whether props reach into a property, rather than give it a whole new value. */
function reachesInto(given: unknown, current: unknown): current is Target {
  return isObject(current) && !isCurve(given) &&
    (isList(current) || !isList(given));
}

/** Makes the tracks for a level and those below, in front of `next`. */
export function createTracks(
  subject: Subject,
  level: Level,
  next?: Track,
): Track | undefined {
  const { options, instant } = subject;
  const { holder, physics, prefix, depth } = level;
  const names = Object.keys(
    level.from ? { ...level.to, ...level.from } : level.to!,
  );
  const list = isList(holder);
  checkDepth("props", level.to, depth);
  for (let i = names.length; i--;) {
    const key = keyIn(level, names[i]!, list);
    const to = evaluate<Target>(level.to?.[key], subject);
    const from = evaluate<Target>(level.from?.[key], subject);
    const given = to === undefined ? from : to;
    if (given === undefined) continue;
    const mix = partOf(level.mix, key) as undefined;
    const velocity = partOf(level.velocity, key) as number;

    const inner = isComposite(given) && typeof mix !== "function" &&
      holder[key];
    if (reachesInto(given, inner)) {
      if (from !== undefined) checkObject(`from.${prefix}${key}`, from);
      next = createTracks(subject, {
        holder: inner,
        to,
        from,
        mix,
        physics,
        velocity,
        prefix: `${prefix}${key}.`,
        depth: depth + 1,
      }, next);
      continue;
    }

    const { space, hue, round, eases } = options;
    const plain = Number.isFinite(to) && from === undefined && !mix &&
      round === undefined && !physics && !instant &&
      (!depth || Number.isFinite(holder[key]));
    const recipe = plain ? undefined : {
      path: prefix + key,
      from,
      to,
      options: { space, hue, round, eases, mix },
      physics,
      velocity,
      instant,
    };
    next = new Track(holder, key, to as never, next, recipe);
  }
  return next;
}
