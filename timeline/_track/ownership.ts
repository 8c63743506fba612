/** Who owns which property, outside timelines. */
import type { Clip } from "../_clip/clip.ts";
import { MUTED } from "../_packed/store_bank.ts";
import type { Player } from "../_play/player.ts";
import { chainOf, type Key, type Track } from "./track.ts";
import type { Outcome } from "../types.ts";

export interface Owner {
  clip: Clip;
  track: Track;
}

/**
 * Most targets only ever have one tween at a time, and map straight to it. The
 * others get a table by key. A tween that writes deeper into a target is listed
 * in that target's table too, with itself for a key.
 */
export const owners: WeakMap<object, Clip | Map<Key | Clip, Owner>> =
  new WeakMap();

/** The table of a target that has any owner, or of any target if `create`. */
export function tableOf(
  target: object,
  create?: boolean,
): Map<Key | Clip, Owner> | undefined {
  const clip = owners.get(target);
  if (clip instanceof Map || !clip && !create) return clip as undefined;
  const table = new Map<Key | Clip, Owner>();
  clip?.unpack();
  for (const track of chainOf(clip?.content)) {
    if (track.target === target) table.set(track.key, { clip: clip!, track });
  }
  owners.set(target, table);
  return table;
}

/**
 * Makes a clip the owner of its tracks' properties. Adds those who held them to
 * `losers`, and returns that.
 */
export function claim(clip: Clip, losers?: Owner[]): Owner[] | undefined {
  let alone: object | undefined;
  for (const track of chainOf(clip.content)) {
    const { target, key } = track;
    track.unmute();
    if (target === alone) continue;
    if (target !== clip.value) {
      tableOf(clip.value as object, true)!.set(clip, { clip, track });
    }
    const table = tableOf(target);
    if (table) {
      const owner = table.get(key);
      if (owner && owner.track !== track) (losers ??= []).push(owner);
      table.set(key, { clip, track });
    } else owners.set(alone = target, clip);
  }
  return losers;
}

export function release(clip: Clip): void {
  const drop = (target: object, key: Key | Clip): void => {
    const table = owners.get(target);
    const shared = table instanceof Map;
    if (shared && table.get(key)?.clip === clip) table.delete(key);
    if (shared ? !table.size : table === clip) owners.delete(target);
  };
  for (const { target, key } of chainOf(clip.content)) drop(target, key);
  drop(clip.value as object, clip);
}

/** Takes properties from their owners, and ends each that is left with none. */
export function evict(losers: Owner[], outcome: Outcome): void {
  const clips = new Set<Clip>();
  for (const { clip, track } of losers) {
    clip.unpack();
    const table = tableOf(track.target);
    if (table?.get(track.key)?.track === track) table.delete(track.key);
    track.storeIndex = MUTED;
    clips.add(clip);
  }
  const roots = new Set<Player>();
  const spent = new Set<Player>();
  for (const clip of clips) {
    const root = clip.root as Player;
    roots.add(root);
    if (chainOf(clip.content).some(({ storeIndex }) => storeIndex !== MUTED)) {
      continue;
    }
    release(clip);
    if (root === clip || root.content.lose!(clip)) spent.add(root);
  }
  for (const root of roots) {
    if (spent.has(root)) root.end(outcome);
    else root.emit("change");
  }
}

/**
 * Starts a track from its property's value. If a playing tween is writing that,
 * it starts from where that one is due now, not from its last frame. Otherwise a
 * target that is redirected just before each frame would never get to move.
 */
export function bindToTarget(track: Track): void {
  const { target, key } = track;
  const current = target[key];
  const owner = tableOf(target)?.get(key);
  const root = owner?.clip.root as Player | undefined;
  root?.unpack();
  if (root?.status !== "playing" || !isLastWritten(current, owner!)) {
    return track.bind(current);
  }
  const { clip, track: rival } = owner!;
  const time = root.timeAt(root.driver.scheduler.now());
  // Its start is then not what the target holds, and has to be written.
  track.ensureRecipe();
  track.bind(
    rival.valueAt(clip, time),
    track.recipe?.physics &&
      rival.velocityAt(clip, time).map((v) => v * root.rate * root.heading),
  );
}

/** Whether a property still holds what a track last wrote, as a float may. */
function isLastWritten(value: unknown, { clip, track }: Owner): boolean {
  const written = track.valueAt(clip, clip.at);
  return value === written ||
    typeof value === "number" && value === Math.fround(written as number);
}
