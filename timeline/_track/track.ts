import { invalid } from "@lissom/scheduler/internal";
import { createSpring, type Trajectory } from "@lissom/spring";
import type { Clip, Content, Note } from "../_clip/clip.ts";
import {
  GENERAL,
  keyOf,
  MUTED,
  store,
  storeIndexOf,
} from "../_packed/store_bank.ts";
import { packTracks } from "../_packed/packed_tweens.ts";
import type { Runner } from "../_play/runner.ts";
import { claim, evict, release } from "./ownership.ts";
import { isSpan, type Mix, type Recipe, wayFrom } from "./recipe.ts";
import { easedAt, locate, located } from "../_time/timing.ts";
import { project, slopeOf } from "./velocity.ts";

export type Key = string | number;
export type Target = Record<Key, unknown>;

/** One track's figures, as `store` takes them. */
const cells = /* @__PURE__ */ new Float64Array(3);

/**
 * One property of a tween, and the head of the chain of those that follow.
 *
 * Every track moves one number, its position. For a number that is the value;
 * for anything else it goes from 0 to 1, and `mix` makes the value.
 */
export class Track implements Content {
  declare readonly target: Target;
  declare readonly key: Key;
  storeIndex: number = GENERAL;
  from!: number;
  declare to: number;
  declare readonly next: Track | undefined;
  /** None for the commonest case, a number that goes to a number. */
  declare recipe: Recipe | undefined;
  // What a frame needs is kept here, since the recipe is a cache miss away.
  mix: Mix | undefined;
  /** Set for a spring that starts in motion, and so leaves the clip's ease. */
  pushed: Trajectory | undefined;
  /** Writes in its place, where children of a timeline share the property. */
  lane: (() => void) | undefined;

  constructor(
    target: Target,
    key: Key,
    to: number,
    next?: Track,
    recipe?: Recipe,
  ) {
    this.target = target;
    this.key = key;
    this.to = to;
    this.next = next;
    this.recipe = recipe;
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
      return;
    }
    const recipe = this.ensureRecipe();
    const [from, to, mix] = wayFrom(current, recipe);
    this.from = from;
    this.to = to;
    recipe.original = current;
    this.mix = mix;
    if (!recipe.physics) return;
    const own = recipe.velocity;
    if (own !== undefined) velocity = [own];
    // A given start is a jump, and carries no velocity over.
    else if (recipe.from !== undefined) velocity = undefined;
    const start = (mix ? project(velocity, mix) ?? own : velocity?.[0]) ?? 0;
    this.pushed = start === 0 ? undefined : this.solve(start);
  }

  /** Its spring, started with a velocity of position. */
  solve(velocity: number): Trajectory {
    const { from, to } = this;
    return createSpring(
      Object.assign({}, this.recipe!.physics, { from, to, velocity }),
    );
  }

  /** Lets it write, by the fastest way that serves it. */
  unmute(): void {
    this.storeIndex = this.mix || this.pushed || this.lane
      ? GENERAL
      : storeIndexOf(this.key);
  }

  /** The value that a position stands for. */
  valueFor(position: number): unknown {
    return this.mix ? this.mix(position) : position;
  }

  /** Its position at a share of the pass, given before and after easing. */
  position(progress: number, eased: number): number {
    const spring = this.pushed;
    return spring
      ? spring.position(progress * spring.duration)
      : eased === 1
      ? this.to
      : this.from + (this.to - this.from) * eased;
  }

  positionAt(clip: Clip, time: number): number {
    const eased = easedAt(clip, time);
    return this.position(located.progress, eased);
  }

  valueAt(clip: Clip, time: number): unknown {
    return this.valueFor(this.positionAt(clip, time));
  }

  /** How fast each number in its value changes at a time, per second. */
  velocityAt(clip: Clip, time: number): number[] {
    const { recipe, pushed, mix } = this;
    const position = this.positionAt(clip, time);
    let velocity = (this.positionAt(clip, time + 1e-3) - position) * 1e6;
    if (recipe?.physics) {
      const spring = pushed ?? this.solve(0);
      // Only the playhead's own pace is measured. The spring knows the rest.
      locate(clip, time + 1e-3);
      const next = located.progress * spring.duration;
      locate(clip, time);
      const ms = located.progress * spring.duration;
      velocity = spring.velocity(ms) * (next - ms) * 1e3;
    }
    return mix
      ? slopeOf(mix, position).map((slope) => slope * velocity)
      : [velocity];
  }

  /** Writes a track that has no storeIndex. */
  write(progress: number, eased: number): void {
    if (this.lane) return this.lane();
    const value = this.valueFor(this.position(progress, eased));
    if (Number.isNaN(value)) {
      invalid("animate", `${this.key}`, "a number", value);
    }
    this.target[this.key] = value;
  }

  draw(clip: Clip): void {
    const eased = easedAt(clip, clip.at);
    const { progress } = located;
    // deno-lint-ignore no-this-alias
    for (let track: Track | undefined = this; track; track = track.next) {
      const { storeIndex } = track;
      if (storeIndex >= 0) {
        cells[0] = storeIndex;
        cells[1] = track.from;
        cells[2] = track.to;
        // A setter or a lane may have worked out another since.
        located.eased = eased;
        store(track.target, cells, 0, 3);
      } else if (storeIndex === GENERAL) track.write(progress, eased);
    }
  }

  startsAsIs(clip: Clip): boolean {
    return !clip.loop.reversed && !chainOf(this).some(({ recipe }) => recipe);
  }

  cruise(clip: Clip): void {
    packTracks(clip as Runner, this);
  }

  claim(clip: Clip): void {
    const losers = claim(clip);
    if (losers) evict(losers, "replaced");
  }

  release(clip: Clip): void {
    release(clip);
  }

  restore(clip: Clip, note: Note): void {
    for (
      const { storeIndex, target, key, recipe, from } of chainOf(clip.content)
    ) {
      if (storeIndex === MUTED) continue;
      note(undoOf(target, key, recipe ? recipe.original : from), target, key);
    }
  }
}

/** Makes the function that restores a property, which may have been missing. */
export function undoOf(target: Target, key: Key, value: unknown): () => void {
  return () => {
    target[key] = value;
    if (value === undefined) delete target[key];
  };
}

/** Makes the tracks that figures describe, as `store` takes them. */
export function chainFrom(
  target: Target,
  figures: ArrayLike<number>,
  start: number,
  end: number,
): Track {
  let track: Track | undefined;
  for (let i = end - 3; i >= start; i -= 3) {
    const storeIndex = figures[i]! | 0;
    track = new Track(target, keyOf(storeIndex), figures[i + 2]!, track);
    track.storeIndex = storeIndex;
    track.from = figures[i + 1]!;
  }
  return track!;
}

/** The tracks in a content. Any content but a chain has none of its own. */
export function chainOf(content: Content | undefined): Track[] {
  const tracks = [];
  for (; content instanceof Track; content = content.next) tracks.push(content);
  return tracks;
}
