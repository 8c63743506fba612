/** Turns a tween's props into a chain of tracks, one for each leaf. */
import { isQuaternion } from "@lissom/interpolate/internal";
import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { SpringPace } from "../_time/spring_ease.ts";
import { inPlace } from "../_value/instances.ts";
import {
  checkDepth,
  hasIdentity,
  isCurve,
  isList,
  isObject,
  isSpan,
  type Key,
  keysOf,
  mapLeaves,
  type Target,
} from "../_value/shape.ts";
import type { Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import { byPart } from "./by_part.ts";
import { holdsWritten, ownerOf } from "./ownership.ts";
import {
  asRotation,
  asTurn,
  copiesInto,
  fitToVector,
  mixesWhole,
  reachesInto,
} from "./reach.ts";
import { Track } from "./track.ts";

/** What applies to all of the properties that a tween moves in one target. */
export interface Subject {
  values: Values;
  options: TweenSettings;
  /** None for a tween that began as a row: there it is the clip's value. */
  target?: Target;
  /** The target as users know it, which is what their functions get. */
  known?: object;
  index: number;
  count: number;
  pace?: SpringPace | undefined;
  instant?: boolean | undefined;
  /** Whether any of its props or settings is a function. */
  dynamic?: boolean;
  /** Its props, kept only if they are to be evaluated again. */
  props?: Target | undefined;
  /** The one key of props that it is for, if that has options of its own. */
  only?: string | undefined;
  /** While it is being added to a timeline, the last track there for a property. */
  tails?: Tails | undefined;
}

export interface Tails {
  get(target: object, key: Key): Track | undefined;
}

/** An object in the target, and the parts of the arguments that concern it. */
interface Level {
  object: Target;
  to: Target | undefined;
  from?: Target | undefined;
  mix: unknown;
  velocity: unknown;
  /** Its path, with a final dot. */
  prefix: string;
  depth: number;
}

/** A setting that may be a function of the target. */
export function evaluate<T>(setting: unknown, subject: Subject): T {
  if (typeof setting !== "function") return setting as T;
  subject.dynamic = true;
  return setting(subject.index, subject.known, subject.count);
}

/** A setting for all parts of a value, or a tree of them shaped like it. */
function partOf(setting: unknown, key: Key): unknown {
  return isObject(setting) ? setting[key] : setting;
}

function isPair(end: unknown): end is [number, number] {
  return Array.isArray(end) && end.length === 2 && !isCurve(end) &&
    isSpan(end[0], end[1]);
}

function keyIn({ object, prefix }: Level, name: string, list: boolean): Key {
  if (
    name === "__proto__" || name === "constructor" || name === "prototype" ||
    list && !((+name) in object)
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

/** Whether a property's owner puts a new object in it in each frame. */
function isRemade(object: Target, key: Key): boolean {
  const owner = ownerOf(object, key);
  return !!owner && !holdsWritten(owner, object[key]);
}

/** Makes the tracks for a level and those below, in front of `next`. */
function createTracks(
  subject: Subject,
  level: Level,
  next?: Track,
): Track | undefined {
  const { options, instant, pace, values } = subject;
  const { object, prefix, depth } = level;
  const names = level.from
    ? [...new Set([...keysOf(level.to ?? {}), ...keysOf(level.from)])]
    : keysOf(level.to!);
  const list = isList(object);
  checkDepth("props", level.to, depth);
  for (let i = names.length; i--;) {
    const key = keyIn(level, names[i]!, list);
    if (!depth && !(key in object)) values.checkMissing?.(object, names[i]!);
    let to = evaluate<unknown>(level.to?.[key], subject);
    let from = evaluate<unknown>(level.from?.[key], subject);
    if (instant) to = fitToVector(object, key, to);
    const given = to === undefined ? from : to;
    if (given === undefined) continue;
    const mix = partOf(level.mix, key) as undefined;
    const velocity = evaluate<number>(partOf(level.velocity, key), subject);

    const path = prefix + key;
    let holder = object;

    let current = isObject(given) && object[key];
    const tail = isObject(current) && subject.tails?.get(object, key);
    // An earlier child will have put another object there, to reach into.
    if (tail && reachesInto(given, current, mix, instant)) {
      // Lists that `set` swaps in are not written into by the next.
      current = instant && isList(given) ? undefined : tail.valueFor(tail.to);
    }
    // Two keyframes are a start and an end, which need no mixing function.
    if (
      typeof current === "number" && isPair(to) && from === undefined &&
      !mix && !pace && !instant
    ) [from, to] = to;
    else if (isObject(current)) {
      if (
        !instant && !mix && given !== current &&
        [given].flat().some(hasIdentity)
      ) {
        invalid("animate", path, "swapped by a timeline's set", given);
      }
      const reaches = reachesInto(given, current, mix, instant);
      const turns = reaches && asRotation(current, given);
      const copies = !reaches && !instant &&
        copiesInto(object, key, given, mix);
      const parts = copies && !mixesWhole(mix) && !isQuaternion(current) &&
        byPart(current, to);
      if (parts || reaches && !turns) {
        if (from !== undefined) checkObject("animate", `from.${path}`, from);
        next = createTracks(subject, {
          object: current,
          to: parts || to as Target,
          from: from as Target,
          mix,
          // With a velocity each, the parts would leave their common way.
          velocity: parts ? 0 : velocity,
          prefix: `${path}.`,
          depth: depth + 1,
        }, next);
        if (tail || isRemade(object, key)) {
          // This takes the whole property, and keeps the object in it.
          const hold = { path, to: { valueAt: () => current } };
          next = new Track(object, key, NaN, values, next, hold);
        }
        continue;
      }
      if (turns || copies) {
        holder = inPlace(current);
        // The caller may go on to use its objects for something else.
        [from, to] = [from, to].map((end) =>
          asRotation(current, end) ?? (isCurve(end) ? end : mapLeaves(end))
        );
      }
    }

    const { space, hue, round, eases } = options;
    const plain = Number.isFinite(to) && from === undefined && !mix &&
      round === undefined && !pace && !instant &&
      (!depth || Number.isFinite(object[key]));
    const recipe = plain ? undefined : {
      path,
      from,
      to,
      options: { space, hue, round, eases, mix },
      pace,
      velocity,
      instant,
    };
    const name = holder === object ? key : "value";
    next = new Track(holder, name, to as never, values, next, recipe);
  }
  return next;
}

/** Makes the chain of tracks for props, with a start velocity for a spring. */
export function createChain(
  subject: Subject,
  to: Target,
  from: Target | undefined,
  velocity?: unknown,
): Track | undefined {
  const { target, options: { mix } } = subject;
  // A quaternion moves as one value, also where it is the target itself.
  const turn = asTurn(target!, to, from, mix);
  return createTracks(subject, {
    object: turn ? { quaternion: target } : target!,
    to: turn ? { quaternion: turn[0] } : to,
    from: turn ? { quaternion: turn[1] } : from,
    mix,
    velocity,
    prefix: "",
    depth: 0,
  });
}
