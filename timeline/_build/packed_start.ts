/**
 * The short way to start the commonest tween: numbers that go to numbers, on
 * one target that nothing else moves. It has nothing to pair and nobody to take
 * over from, so it begins as a row, and gets its tracks only when it is unpacked.
 * Anything else, bad input included, takes the long way.
 *
 * Justified by the rows `create` and `heap` of `npm run bench`.
 */
import { isQuaternion } from "@lissom/interpolate/internal";
import type { RowContent } from "../_packed/packed_tweens.ts";
import { keys, storeIndexes } from "../_packed/store_indexes.ts";
import { readTiming } from "../_time/timing.ts";
import { claims, owners } from "../_track/ownership.ts";
import { tableFor } from "../_track/pack.ts";
import type { Subject } from "../_track/props.ts";
import { Track } from "../_track/track.ts";
import { isList, isObject, isSpan, type Target } from "../_value/shape.ts";
import type { Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { TimingOptions } from "../types.ts";
import { TweenPlayer } from "./tween_player.ts";

/**
 * Whether the short way serves each option. Any that is not listed takes the long
 * way, and the type has a new option listed.
 */
const SERVED: Record<keyof TweenSettings, boolean> = {
  duration: true,
  delay: true,
  ease: true,
  eases: true,
  repeat: true,
  repeatDelay: true,
  yoyo: true,
  yoyoEase: true,
  speed: true,
  scheduler: true,
  onStart: true,
  onUpdate: true,
  onRepeat: true,
  onComplete: true,
  onCancel: true,
  from: false,
  reversed: false,
  spring: false,
  mix: false,
  round: false,
  space: false,
  hue: false,
  overrides: false,
  autoplay: false,
  signal: false,
  reducedMotion: false,
};

/** What all of an entry's packed starts share: a subject, and a content. */
type Start = Subject & RowContent;

const starts = new Map<Values, Start>();

/** A list to read into. It is taken while in use, as a getter may start a tween. */
let spare: number[] | undefined;

function createStart(values: Values): Start {
  const start: Start = {
    values,
    options: {},
    index: 0,
    count: 1,
    draw(): void {},
    fromRow(target, figures, first, end): Track {
      let track: Track | undefined;
      for (let i = end - 3; i >= first; i -= 3) {
        const index = figures[i]! | 0;
        track = new Track(target, keys[index]!, figures[i + 2]!, values, track);
        track.storeIndex = index;
        track.from = figures[i + 1]!;
      }
      return track!;
    },
  };
  starts.set(values, start);
  return start;
}

function isServed(options: Target): boolean {
  // An instance may have options that a loop does not find.
  if (options.constructor !== Object) return false;
  for (const name in options) {
    const served = SERVED[name as keyof TweenSettings] === true;
    if (!served && options[name] !== undefined) return false;
  }
  return typeof options.duration !== "function" &&
    typeof options.delay !== "function";
}

/**
 * Reads a store index, a start and an end for each property into `figures`. Gives
 * their count, or 0 unless all are plain.
 */
function readFigures(target: Target, props: Target, figures: number[]): number {
  let count = 0;
  for (const key in props) {
    // A key has a store once the long way has checked it.
    const storeIndex = storeIndexes.get(key);
    // Unlike `Object.hasOwn`, this form costs nothing in a for-in loop.
    const isOwn = Object.prototype.hasOwnProperty.call(props, key);
    if (storeIndex === undefined || !isOwn) return 0;
    const from = target[key];
    const to = props[key];
    if (!isSpan(from, to)) return 0;
    figures[count++] = storeIndex;
    figures[count++] = from as number;
    figures[count++] = to as number;
  }
  return count;
}

/** Starts a tween if it is of the commonest kind, and else does nothing. */
export function startPacked(
  values: Values,
  target: unknown,
  props: unknown,
  options: TweenSettings,
): TweenPlayer | undefined {
  if (
    !(isObject(target) && isObject(props) && isObject(options)) ||
    target instanceof Set || isList(target) || !isServed(options) ||
    Object.isFrozen(target)
  ) return;
  const figures = spare ?? [];
  spare = undefined;
  const count = readFigures(target, props, figures);
  if (!count || owners.has(target)) return;
  // Four numbers may be a rotation.
  if (count === 12 && isQuaternion(target)) return;
  const timing = readTiming(options as TimingOptions, values.ease);
  const start = starts.get(values) ?? createStart(values);
  const player = new TweenPlayer(timing, start, target, options, start);
  if (player.driver.host) return;
  // This is all that `begin` does for a first run with no one to tell.
  player.status = "playing";
  player.driver.add(player);
  player.anchor(0);
  owners.set(target, player);
  claims.count++;
  const table = tableFor(player);
  if (table) table.pack(player, target, figures, count);
  else player.storedContent = start.fromRow!(target, figures, 0, count);
  spare = figures;
  return player;
}
