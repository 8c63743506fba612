import { invalid } from "@lissom/scheduler/internal";
import type { Clip } from "../_clip/clip.ts";
import type { Content, Note, Property } from "../_clip/content.ts";
import type { PackedTweens } from "../_packed/packed_tweens.ts";
import { store, stored } from "../_packed/store.ts";
import { NO_STORE, storeIndexOf } from "../_packed/store_indexes.ts";
import type { Runner } from "../_play/runner.ts";
import {
  createPlace,
  locate,
  locateEased,
  type Place,
} from "../_time/timing.ts";
import { isSpan, type Key, type Target } from "../_value/shape.ts";
import type { Mix, Values } from "../_value/values.ts";
import { claim, evict, list, type Owner, release } from "./ownership.ts";
import { packChain } from "./pack.ts";
import { type Recipe, wayFrom } from "./recipe.ts";
import { resting, restoreProperties } from "./restore.ts";
import { project, slopeOf } from "./velocity.ts";

const place = /* @__PURE__ */ createPlace();

/** The step of a numerical derivative, in ms. */
const STEP = 1e-3;

/** How fast a position changes, per second. A result that is returned is boxed. */
const measured = { speed: NaN };
const ahead = /* @__PURE__ */ createPlace();

/** Only the playhead's own pace is measured. The spring knows the rest. */
function measureSpring(track: Track, clip: Clip, at: Place): void {
  const { easeVelocity, kickVelocity, duration } = track.recipe!.pace!;
  const { progress } = at;
  const step = locate(clip, at.time + STEP, ahead).progress - progress;
  const velocity = (track.to - track.from) * easeVelocity(progress) +
    track.push * kickVelocity(progress);
  measured.speed = velocity * step * duration / STEP;
}

/**
 * One property of a tween, and the head of the chain of those that follow.
 *
 * Every track moves one number, its position. For a number that is the value;
 * for anything else it goes from 0 to 1, and `mix` makes the value.
 */
export class Track implements Content, Property {
  declare readonly target: Target;
  declare readonly key: Key;
  declare readonly values: Values;
  storeIndex: number = NO_STORE;
  muted = false;
  // A field that has only ever held numbers takes new ones without boxing them.
  from = NaN;
  to = NaN;
  /** A spring's velocity of position at the start. */
  push = 0;
  declare next: Track | undefined;
  /** None for the commonest case, a number that goes to a number. */
  declare recipe: Recipe | undefined;
  // What a frame needs is kept here, since the recipe is a cache miss away.
  mix: Mix | undefined;
  /**
   * Set where children of a timeline share the property. The lane writes in its
   * place, but from its start `until` a time of its own, the two agree.
   */
  shared: { lane: { write(): void }; until: number } | undefined;
  nextWriter: Track | undefined;

  constructor(
    target: Target,
    key: Key,
    to: number,
    values: Values,
    next?: Track,
    recipe?: Recipe,
  ) {
    this.target = target;
    this.key = key;
    if (!recipe) this.to = to;
    this.values = values;
    this.next = next;
    this.recipe = recipe;
  }

  get original(): unknown {
    return this.recipe ? this.recipe.original : this.from;
  }

  /** Gives it a recipe, if it had no need of one so far. */
  ensureRecipe(): Recipe {
    return this.recipe ??= {
      path: `${this.key}`,
      to: this.to,
      original: this.from,
    };
  }

  /** Sets where it starts: the property's value, and that value's velocity. */
  bind(current: unknown, velocity?: number[]): void {
    if (!this.recipe && isSpan(current, this.to)) {
      this.from = current as number;
      this.storeIndex = storeIndexOf(this.key);
      return;
    }
    const recipe = this.ensureRecipe();
    if (recipe.aimed) recipe.to = this.to;
    recipe.aimed = false;
    const [from, to, mix] = wayFrom(current, recipe, this.values);
    this.from = from;
    this.to = to;
    this.mix = mix;
    this.storeIndex = mix ? NO_STORE : storeIndexOf(this.key);
    recipe.original = current;
    if (!recipe.pace) return;
    const own = recipe.velocity;
    if (own !== undefined) velocity = [own];
    // A given start is a jump, and carries no velocity over.
    else if (recipe.from !== undefined) velocity = undefined;
    this.push = (mix ? project(velocity, mix) ?? own : velocity?.[0]) ?? 0;
    if (!Number.isFinite(this.push)) {
      invalid("create spring", "velocity", "a finite number", this.push);
    }
  }

  /** The value that a position stands for. */
  valueFor(position: number): unknown {
    return this.mix ? this.mix(position) : position;
  }

  /** Its position at a share of the pass, given before and after easing. */
  position(progress: number, eased: number): number {
    const { from, to, push } = this;
    const position = eased === 1 ? to : from + (to - from) * eased;
    return push
      ? position + push * this.recipe!.pace!.kick(progress)
      : position;
  }

  positionAt(clip: Clip, time: number): number {
    const { progress, eased } = locateEased(clip, time, place);
    return this.position(progress, eased);
  }

  valueAt(clip: Clip, time: number): unknown {
    return this.valueFor(this.positionAt(clip, time));
  }

  velocityAt(clip: Clip, time: number): number[] {
    const { mix, recipe } = this;
    const position = this.positionAt(clip, time);
    if (recipe?.pace) measureSpring(this, clip, place);
    else {
      const step = this.positionAt(clip, time + STEP) - position;
      measured.speed = step * 1000 / STEP;
    }
    const { speed } = measured;
    return mix ? slopeOf(mix, position).map((slope) => slope * speed) : [speed];
  }

  /** Has a number start where it is at a place, and a spring as fast as it is there. */
  goOnFrom(clip: Clip, at: Place, heading: number): void {
    const recipe = this.ensureRecipe();
    const { from, to, push } = this;
    // This is `position`, whose arguments and result a call would box.
    let position = at.eased === 1 ? to : from + (to - from) * at.eased;
    if (recipe.pace) {
      position += push * recipe.pace.kick(at.progress);
      measureSpring(this, clip, at);
      this.push = measured.speed * heading;
    }
    this.from = position;
    recipe.from = recipe.velocity = undefined;
    recipe.aimed = true;
  }

  /** Writes a track that `store` cannot. */
  write(progress: number, eased: number): void {
    if (this.shared) return this.shared.lane.write();
    // A mix goes from 0 to 1, and reading those ends would be two cache misses.
    const value = this.mix && !this.push
      ? this.mix(eased)
      : this.valueFor(this.position(progress, eased));
    if (Number.isNaN(value)) {
      invalid("animate", `${this.key}`, "a number", value);
    }
    this.target[this.key] = value;
  }

  draw(clip: Clip): void {
    const { progress, eased } = locateEased(clip, clip.storedTime, place);
    // deno-lint-ignore no-this-alias
    for (let track: Track | undefined = this; track; track = track.next) {
      if (track.muted) continue;
      if (track.storeIndex < 0 || track.shared) track.write(progress, eased);
      else {
        stored.value = track.position(progress, eased);
        store(track.target, track.storeIndex);
      }
    }
  }

  startsAsIs(clip: Clip): boolean {
    return !clip.loop.reversed && !chainOf(this).some(({ recipe }) => recipe);
  }

  pack(clip: Clip, table?: PackedTweens): void {
    packChain(clip, this, table);
  }

  forEachProperty(clip: Clip, visit: (track: Track, clip: Clip) => void): void {
    for (const track of chainOf(this)) visit(track, clip);
  }

  propertiesOf(target: object, key?: Key): Track[] {
    return chainOf(this).filter((track) =>
      track.target === target && (key === undefined || track.key === key)
    );
  }

  /** Claims the chain's properties. Given `losers`, it leaves evicting to its caller. */
  claim(clip: Clip, all: boolean, losers?: Owner[]): void {
    const rivals = losers ?? [];
    for (const track of chainOf(this)) {
      if (track.muted && !all) continue;
      if (track.muted) resting.delete(track);
      track.muted = false;
      if (track.target !== clip.value) list(clip);
      claim(clip, track, rivals);
    }
    if (!losers) evict(rivals, "replaced");
  }

  reclaim(clip: Clip): void {
    if (!chainOf(this).some(({ muted }) => muted)) return;
    this.claim(clip, true);
    (clip as Runner).changed("takeover");
  }

  lose(clip: Clip): boolean {
    const spent = chainOf(this).every(({ muted }) => muted);
    if (spent) this.release(clip);
    return spent;
  }

  release(clip: Clip): void {
    for (const { target, key } of chainOf(this)) release(clip, target, key);
    release(clip, clip.value as object, clip);
  }

  restore(clip: Clip, note: Note): void {
    restoreProperties(clip, note);
  }
}

/** The tracks in a content. Any content but a chain has none of its own. */
export function chainOf(content: Content | undefined): Track[] {
  if (!(content instanceof Track)) return [];
  // Unlike a push to an empty list, this reserves no room for a lone track.
  const tracks = [content];
  for (let { next } = content; next; next = next.next) tracks.push(next);
  return tracks;
}

/** Visits every track in a clip and below it. */
export function forEachTrack(
  clip: Clip,
  visit: (track: Track, clip: Clip) => void,
): void {
  let content: Content | undefined = clip.content;
  for (const child of content.children ?? []) forEachTrack(child, visit);
  for (; content instanceof Track; content = content.next) visit(content, clip);
}
