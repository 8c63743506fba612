/** Who owns which property. The newest writer does, be it a tween or a timeline. */
import type { Clip } from "../_clip/clip.ts";
import type { Property } from "../_clip/content.ts";
import type { Runner } from "../_play/runner.ts";
import { InPlace } from "../_value/instances.ts";
import type { Key, Target } from "../_value/shape.ts";
import type { Outcome } from "../types.ts";

export interface Owner {
  clip: Clip;
  property: Property;
}

/** A tween can be found by its target. A timeline cannot, and so is held weakly. */
export type Handle = Clip | WeakRef<Clip>;

type Table = Map<Key | Clip, Handle>;

/**
 * Most targets only ever have one writer at a time, and map straight to it. The
 * others get a table by key. A tween that writes deeper into a target is listed
 * in that target's table too, with itself for a key.
 */
export const owners: WeakMap<object, Handle | Table> = new WeakMap();

/** Counts claims, so that a writer can tell that there has been none. */
export const claims = { count: 0 };

function clipOf(handle: Handle | undefined): Clip | undefined {
  return handle instanceof WeakRef ? handle.deref() : handle;
}

function tableOf(target: object): Table {
  const entry = owners.get(target);
  if (entry instanceof Map) return entry;
  const table: Table = new Map();
  for (const { key } of clipOf(entry)?.content.propertiesOf?.(target) ?? []) {
    table.set(key, entry!);
  }
  owners.set(target, table);
  return table;
}

export function ownerOf(target: object, key: Key): Owner | undefined {
  const entry = owners.get(target);
  const clip = clipOf(entry instanceof Map ? entry.get(key) : entry);
  const property = clip?.content.propertiesOf?.(target, key)[0];
  if (property && !property.muted) return { clip: clip!, property };
}

/** The clips of tweens that own a property of a target, or one deeper in it. */
export function tweenClipsOf(target: object): Clip[] {
  if (!owners.has(target)) return [];
  const clips = new Set<Clip>();
  tableOf(target).forEach((handle, key) => {
    if (handle instanceof WeakRef) return;
    if (key === handle || ownerOf(target, key as Key)) clips.add(handle);
  });
  return [...clips];
}

/** Makes a clip the owner of a property. Whoever held it is added to `losers`. */
export function claim(
  handle: Handle,
  { target, key }: Property,
  losers: Owner[],
): void {
  claims.count++;
  const entry = owners.get(target);
  if (!entry) owners.set(target, handle);
  else if (entry !== handle) {
    const rival = ownerOf(target, key);
    if (rival && rival.clip !== clipOf(handle)) losers.push(rival);
    tableOf(target).set(key, handle);
  }
}

/** Lists a tween under its target, when it writes to another object. */
export function list(clip: Clip): void {
  tableOf(clip.value as object).set(clip, clip);
}

export function release(handle: Handle, target: object, key: Key | Clip): void {
  const entry = owners.get(target);
  const shared = entry instanceof Map;
  if (shared && entry.get(key) === handle) entry.delete(key);
  if (shared ? !entry.size : entry === handle) owners.delete(target);
}

/** Takes properties from their owners, and ends each that is left with nothing to do. */
export function evict(losers: Owner[], outcome: Outcome): void {
  if (!losers.length) return;
  const roots = new Set(losers.map(({ clip }) => clip.root as Runner));
  const spent = new Set<Runner>();
  // What they have lost stays where it is due now.
  for (const root of roots) root.read();
  for (const { clip, property } of losers) {
    const root = clip.root as Runner;
    clip.unpack();
    property.muted = true;
    if (root.storedContent.lose!(clip, property)) spent.add(root);
  }
  for (const root of roots) {
    if (spent.has(root)) root.end(outcome);
    else root.changed("takeover");
  }
}

/** Whether a property still holds what its owner last wrote, as a float may. */
export function holdsWritten(
  { clip, property }: Owner,
  value: unknown,
): boolean {
  const written = property.valueAt(clip, clip.at);
  if (value instanceof Date) return +value === Number(written);
  // A stand-in reads as a fresh copy, which is taken to be its owner's.
  return value === written || property.target instanceof InPlace ||
    typeof value === "number" && value === Math.fround(written as number);
}

/** How fast an owner moves each number in its property: now, or as last `shown`. */
export function velocityNow(
  { clip, property }: Owner,
  shown?: boolean,
): number[] {
  const { status, at, timeNow, rate, heading } = clip.root as Runner;
  return status !== "playing" ? [] : property
    .velocityAt(clip, shown ? Math.max(at, 0) : timeNow)
    .map((velocity) => velocity * rate * heading);
}

/** Where a property is going, if anything moves it, and else its value. */
export function destinationOf(target: object, key: Key): unknown {
  const owner = ownerOf(target, key);
  if (!owner) return (target as Target)[key];
  const { heading } = owner.clip.root as Runner;
  return owner.property.valueAt(owner.clip, heading * Infinity);
}
