/** The playbacks of values, which can be given a new end. */
import { valueContent } from "../_clip/value_content.ts";
import { Player } from "../_play/player.ts";
import { runAgain } from "../_play/run_again.ts";
import { BEFORE, locateEased, readTiming } from "../_time/timing.ts";
import type { Mix, Values } from "../_value/values.ts";
import type { AnimateOptions } from "../animate_types.ts";
import type { PlaybackOptions } from "../types.ts";

export abstract class AimedPlayer extends Player {
  /** Goes on to a new end from its value at a time. False if nothing changes. */
  abstract aim(to: unknown, velocity: unknown, time: number): boolean;

  retarget(to: unknown, velocity?: unknown): this {
    const player = this.controlled();
    const time = player.timeNow;
    if (player.aim(to, velocity, time)) runAgain(player, time);
    return this;
  }
}

/** A value that is a function of eased progress. */
export class ValuePlayer extends AimedPlayer {
  #valueAt: Mix;
  readonly #pair: (from: unknown, to: unknown) => Mix;

  constructor(
    values: Values,
    options: AnimateOptions<unknown, never>,
    playback: PlaybackOptions<never, never>,
  ) {
    const { from = 0, to = 1, keyframes } = options;
    const pair = (from: unknown, to: unknown): Mix =>
      values.pair("", from, to, options);
    const valueAt = keyframes === undefined
      ? pair(from, to)
      : values.keyframes("keyframes", keyframes, options);
    const timing = readTiming(options, values.ease);
    const first = valueAt(locateEased(timing, BEFORE).eased);
    super(timing, valueContent(valueAt), first, playback);
    this.#valueAt = valueAt;
    this.#pair = pair;
  }

  aim(to: unknown, _velocity: unknown, time: number): boolean {
    const from = this.#valueAt(locateEased(this, time).eased);
    this.#valueAt = this.#pair(from, to);
    this.storedContent = valueContent(this.#valueAt);
    return true;
  }
}
