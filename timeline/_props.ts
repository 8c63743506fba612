/** Turns a tween's props into a chain of tracks, one for each leaf. */
import { invalid } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import {
  checkDepth,
  isComposite,
  isCurve,
  isList,
  isObject,
} from "./_shape.ts";
import { type Holder, type Key, Track } from "./_track.ts";
import type { TweenSettings } from "./tween_types.ts";

/** One target of a tween, and what applies to all of its properties. */
export interface Subject {
  target: Holder;
  index: number;
  count: number;
  options: TweenSettings;
  physics: SpringOptions | undefined;
  instant: boolean | undefined;
}

/** A setting that may be a function of the target. */
export function evaluate(setting: unknown, subject: Subject): unknown {
  return typeof setting === "function"
    ? setting(subject.index, subject.target, subject.count)
    : setting;
}

/** A setting for all parts of a value, or a tree of them shaped like it. */
function partOf(setting: unknown, key: Key): unknown {
  return isObject(setting) ? setting[key] : setting;
}

export function createTracks(
  subject: Subject,
  to: Holder,
  from: Holder | undefined,
): Track | undefined {
  const { target, options, physics } = subject;
  return addTracks(
    subject,
    undefined,
    target,
    to,
    from,
    options.mix,
    physics?.velocity,
    "",
    0,
  );
}

/** Puts the tracks for one level of props in front of `next`. */
function addTracks(
  subject: Subject,
  next: Track | undefined,
  holder: Holder,
  to: Holder | undefined,
  from: Holder | undefined,
  mixes: unknown,
  velocities: unknown,
  prefix: string,
  depth: number,
): Track | undefined {
  const { options: { space, hue, round, eases }, physics, instant } = subject;
  const names = Object.keys(from ? { ...to, ...from } : to!);
  const list = isList(holder);
  checkDepth(prefix, to, depth);
  for (let i = names.length; i--;) {
    const name = names[i]!;
    const key = list && name !== "length" ? +name : name;
    if (
      name === "__proto__" || name === "constructor" || name === "prototype" ||
      list && !(key in holder)
    ) {
      invalid(
        "animate",
        "each key of props",
        "a property of the target",
        prefix + name,
        TypeError,
      );
    }
    const end = evaluate(to?.[key], subject);
    const start = evaluate(from?.[key], subject);
    const mix = partOf(mixes, key);
    const given = end === undefined ? start : end;
    if (given === undefined) continue;

    const velocity = partOf(velocities, key);
    if (isComposite(given) && !isCurve(given) && typeof mix !== "function") {
      const inner = holder[key];
      if (isObject(inner) && (isList(inner) || !isList(given))) {
        if (start !== undefined && !isObject(start)) {
          invalid(
            "animate",
            `from.${prefix}${name}`,
            "an object",
            start,
            TypeError,
          );
        }
        next = addTracks(
          subject,
          next,
          inner,
          end as Holder,
          start as Holder,
          mix,
          velocity,
          `${prefix}${name}.`,
          depth + 1,
        );
        continue;
      }
    }

    const plain = Number.isFinite(end) && start === undefined && !mix &&
      round === undefined && !physics && !instant &&
      (!depth || Number.isFinite(holder[key]));
    const track = new Track(
      holder,
      key,
      end as number,
      plain ? undefined : {
        path: prefix + name,
        from: start,
        to: end,
        options: { space, hue, round, eases, mix: mix as undefined },
        physics: physics && { ...physics, velocity: velocity as number },
        instant,
        original: undefined,
        mix: undefined,
        spring: undefined,
        pushed: undefined,
        lane: undefined,
      },
    );
    track.next = next;
    next = track;
  }
  return next;
}
