/** Turns a chain of tracks into a row of a table. */
import type { Easing } from "@lissom/easing";
import type { Clip } from "../_clip/clip.ts";
import { PackedTweens } from "../_packed/packed_tweens.ts";
import { type Extra, NEXT_TARGET, PUSH } from "../_packed/row.ts";
import { takeSpareTable } from "../_play/driver.ts";
import type { Runner } from "../_play/runner.ts";
import type { Track } from "./track.ts";

/** The figures of the tween that is being packed. */
const figures: number[] = [];

/** Rows that need only their spring's kick share an extra. */
const kicks = new WeakMap<Easing, Extra>();

function createExtra(kick?: Easing): Extra {
  return { others: undefined, kick, until: Infinity };
}

function extraFor(kick: Easing): Extra {
  if (!kicks.has(kick)) kicks.set(kick, createExtra(kick));
  return kicks.get(kick)!;
}

/** The table for a playing tween, unless it waits for an event. */
export function tableFor(runner: Runner): PackedTweens | undefined {
  const { slot, cues, started, heading } = runner;
  // A row ends with its pass, so on the way forwards it misses no repeat.
  const spared = started && heading > 0 && runner.hears("repeat") ? 1 : 0;
  if (slot < 0 || cues > spared || runner.loop.yoyoEase) return;
  if (!started && runner.hears("start")) return;
  return runner.driver.table ??= takeSpareTable() ?? new PackedTweens();
}

/** Packs a tween into a sequence's table, or else into its driver's. */
export function packChain(
  clip: Clip,
  first: Track,
  table: PackedTweens | undefined = tableFor(clip as Runner),
): void {
  if (!table || clip.loop.yoyoEase) return;
  let extra: Extra | undefined;
  let { target } = first;
  let kick;
  let firstWriter: Track | undefined;
  let lastWriter: Track | undefined;
  let count = 0;
  for (let track: Track | undefined = first; track; track = track.next) {
    const { shared } = track;
    if (track.muted) continue;
    if (track.storeIndex < 0 || shared && clip.storedTime >= shared.until) {
      if (lastWriter) lastWriter.nextWriter = track;
      else firstWriter = track;
      lastWriter = track;
      track.nextWriter = undefined;
      continue;
    }
    if (shared && shared.until < Infinity) {
      extra ??= createExtra();
      extra.until = Math.min(extra.until, shared.until);
    }
    if (track.target !== target) {
      target = track.target;
      extra ??= createExtra();
      const others = extra.others ?? [];
      // Unlike `push`, this reserves no room for more.
      extra.others = others.concat([target]);
      figures[count++] = NEXT_TARGET;
      figures[count++] = others.length;
      figures[count++] = 0;
    }
    if (track.push) {
      kick = track.recipe!.pace!.kick;
      figures[count++] = PUSH;
      figures[count++] = track.push;
      figures[count++] = 0;
    }
    figures[count++] = track.storeIndex;
    figures[count++] = track.from;
    figures[count++] = track.to;
  }
  if (extra) extra.kick = kick;
  else if (kick) extra = extraFor(kick);
  table.pack(clip, first.target, figures, count, extra, firstWriter);
}
