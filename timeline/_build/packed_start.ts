/**
 * The short way to start the commonest tween: numbers that go to numbers, on
 * one target that nothing else moves. It has nothing to pair and nobody to take
 * over from, so it begins as a row of the cruise table, and gets its tracks
 * only when it lands. Anything else, bad input included, takes the long way.
 *
 * Justified by the rows `create` and `heap` of `npm run bench`.
 */
import { parseEasing } from "@lissom/easing";
import { NOTHING } from "../_clip/clip.ts";
import { tableFor } from "../_packed/packed_tweens.ts";
import { owners } from "../_track/ownership.ts";
import { Player } from "../_play/player.ts";
import { isSpan } from "../_track/recipe.ts";
import { isList, isObject } from "../_value/shape.ts";
import { storeIndexes } from "../_packed/store_bank.ts";
import { readTiming } from "../_time/timing.ts";
import { chainFrom, type Target } from "../_track/track.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { TimingOptions } from "../types.ts";

/** A list to read into. It is taken while in use, as a getter may start a tween. */
let spare: number[] | undefined;

/** Whether options say only when a tween runs, and have it play from here on. */
function onlyTime(options: TweenSettings): boolean {
  const other = options.spring ?? options.mix ?? options.round ??
    options.overrides ?? options.reversed ?? options.autoplay ??
    options.signal ?? options.reducedMotion;
  return other === undefined && options.from === undefined &&
    typeof options.duration !== "function" &&
    typeof options.delay !== "function";
}

/**
 * Reads a storeIndex, a start and an end for each property into `figures`. Gives their
 * count, or 0 unless all are plain.
 */
function readFigures(target: Target, props: Target, figures: number[]): number {
  let count = 0;
  for (const key in props) {
    // A key has a storeIndex once the long way has checked it.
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
  target: unknown,
  props: unknown,
  options: TweenSettings,
): Player | undefined {
  if (
    !(isObject(target) && isObject(props) && isObject(options)) ||
    target instanceof Set || isList(target) || !onlyTime(options) ||
    Object.isFrozen(target)
  ) return;
  const figures = spare ?? [];
  spare = undefined;
  const count = readFigures(target, props, figures);
  if (!count || owners.has(target)) return;
  const timing = readTiming(options as TimingOptions, parseEasing);
  const player = new Player(timing, NOTHING, target, options);
  // This is all that `begin` does for a first run with no one to tell.
  player.status = "playing";
  player.driver.add(player);
  player.anchor(0);
  owners.set(target, player);
  const cruise = tableFor(player);
  if (cruise) cruise.pack(player, target, figures, count);
  else player.content = chainFrom(target, figures, 0, count);
  spare = figures;
  return player;
}
