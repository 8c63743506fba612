import type { Curve } from "@lissom/interpolate";
import {
  interpolatorAt,
  keyframesAt,
  resolveRelative,
} from "@lissom/interpolate/internal";
import { invalid } from "@lissom/scheduler/internal";
import {
  createSpring,
  type SpringOptions,
  type Trajectory,
} from "@lissom/spring";
import type { Clip, Content, Note } from "./_clip.ts";
import { GENERAL, MUTED, register, siteOf, store } from "./_store.ts";
import { board } from "./_cruise.ts";
import type { Runner } from "./_runner.ts";
import { claim, release } from "./_ownership.ts";
import { isCurve, isObject, mapLeaves } from "./_shape.ts";
import { easedAt, locate, spot } from "./_timing.ts";
import { project, slopeOf } from "./_velocity.ts";

export type Key = string | number;
export type Holder = Record<Key, unknown>;

/** What the caller asked of a property, kept to bind it to any start value. */
export interface Recipe {
  path: string;
  from?: unknown;
  to: unknown;
  options?: Parameters<typeof keyframesAt>[2];
  physics?: SpringOptions | undefined;
  velocity?: number | undefined;
  /** Whether it jumps to any value, rather than moves to a like one. */
  instant?: boolean | undefined;
  /** The rest is the result of binding. */
  original?: unknown;
  mix?: ((position: number) => unknown) | undefined;
  /** Set for a spring that starts in motion, and so leaves the clip's ease. */
  pushed?: Trajectory | undefined;
  /** Writes in its place, where children of a timeline share the property. */
  lane?: (() => void) | undefined;
}

/**
 * One property of a tween, and the head of the chain of those that follow.
 *
 * Every track moves one number, its position. For a number that is the value;
 * for anything else it goes from 0 to 1, and `recipe.mix` makes the value.
 */
export class Track implements Content {
  readonly target: Holder;
  readonly key: Key;
  site: number = GENERAL;
  from!: number;
  to: number;
  readonly next: Track | undefined;
  /** None for the commonest case, a number that goes to a number. */
  recipe: Recipe | undefined;

  constructor(
    target: Holder,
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
  elaborate(): Recipe {
    return this.recipe ??= {
      path: `${this.key}`,
      to: this.to,
      original: this.from,
    };
  }

  /** Sets where it starts: the property's value, and that value's velocity. */
  bind(current: unknown, velocity?: number[]): void {
    if (!this.recipe && Number.isFinite(current)) {
      this.from = current as number;
      return;
    }
    const recipe = this.elaborate();
    const { path, options, physics, instant } = recipe;
    const given = recipe.to === undefined ? current : recipe.to;
    const from = instant ? current : resolveRelative(
      path,
      current ?? 0,
      recipe.from ?? current ??
        (isObject(given) && !Array.isArray(given) && !isCurve(given)
          ? mapLeaves(given, () => 0)
          : 0),
    );
    const to = resolveRelative(path, from ?? 0, given);
    const mix = instant
      ? (position: number) => position < 1 ? from : to
      : isCurve(to)
      ? (position: number) => (to as Curve<unknown>).valueAt(position)
      : Array.isArray(to) && !Array.isArray(from)
      ? keyframesAt(path, withStart(to, from), options)
      : Number.isFinite(from) && Number.isFinite(to) && !options?.mix &&
          (options?.round ?? false) === false
      ? undefined
      : interpolatorAt(path, from, to, options);
    this.from = mix ? 0 : from as number;
    this.to = mix ? 1 : to as number;
    recipe.original = current;
    recipe.mix = mix;
    if (physics) {
      const own = recipe.velocity;
      // A given start is a jump, and carries no velocity over.
      velocity = own !== undefined
        ? [own]
        : recipe.from == null
        ? velocity
        : [];
      const start = mix ? project(velocity, mix) ?? own : velocity?.[0];
      recipe.pushed = (start ?? 0) === 0 ? undefined : this.solve(start);
    }
  }

  solve(velocity: number | undefined): Trajectory {
    const { from, to } = this;
    return createSpring(
      Object.assign({}, this.recipe!.physics, { from, to, velocity }),
    );
  }

  /** Lets it write, by the fastest way that serves it. */
  unmute(): void {
    const { recipe } = this;
    this.site = recipe?.mix || recipe?.pushed || recipe?.lane
      ? GENERAL
      : siteOf(this.key);
  }

  get endValue(): unknown {
    return this.recipe?.mix ? this.recipe.mix(1) : this.to;
  }

  /** Its position at a share of the pass, given before and after easing. */
  position(progress: number, eased: number): number {
    const spring = this.recipe?.pushed;
    return spring
      ? spring.position(progress * spring.duration)
      : eased === 1
      ? this.to
      : this.from + (this.to - this.from) * eased;
  }

  positionAt(clip: Clip, time: number): number {
    const eased = easedAt(clip, time);
    return this.position(spot.progress, eased);
  }

  valueAt(clip: Clip, time: number): unknown {
    const position = this.positionAt(clip, time);
    return this.recipe?.mix ? this.recipe.mix(position) : position;
  }

  /** How fast each number in its value changes at a time, per second. */
  velocityAt(clip: Clip, time: number): number[] {
    const { physics, pushed, mix } = this.recipe ?? {};
    const position = this.positionAt(clip, time);
    let velocity = (this.positionAt(clip, time + 1e-3) - position) * 1e6;
    if (physics) {
      const spring = pushed ?? this.solve(0);
      // Only the playhead's own pace is measured. The spring knows the rest.
      locate(clip, time + 1e-3);
      const next = spot.progress * spring.duration;
      locate(clip, time);
      const ms = spot.progress * spring.duration;
      velocity = spring.velocity(ms) * (next - ms) * 1e3;
    }
    return mix
      ? slopeOf(mix, position).map((slope) => slope * velocity)
      : [velocity];
  }

  /** Writes a track that has no site. */
  write(progress: number, eased: number): void {
    const { recipe } = this;
    if (recipe?.lane) return recipe.lane();
    const position = this.position(progress, eased);
    const value = recipe?.mix ? recipe.mix(position) : position;
    if (Number.isNaN(value)) {
      invalid("animate", `${this.key}`, "a number", value);
    }
    this.target[this.key] = value;
  }

  draw(clip: Clip): void {
    const eased = easedAt(clip, clip.at);
    const { progress } = spot;
    // deno-lint-ignore no-this-alias
    for (let track: Track | undefined = this; track; track = track.next) {
      const { site, from, to } = track;
      if (site >= 0) {
        // The plus keeps an engine from boxing the sum to match `to`.
        register[0] = eased === 1 ? +to : from + (to - from) * eased;
        store(track.target, site);
      } else if (site === GENERAL) track.write(progress, eased);
    }
  }

  startsAsIs(clip: Clip): boolean {
    // deno-lint-ignore no-this-alias
    let track: Track | undefined = this;
    while (track && !track.recipe) track = track.next;
    return !track && !clip.loop.reversed;
  }

  cruise(clip: Clip): void {
    board(clip as Runner, this);
  }

  claim(clip: Clip): void {
    claim(clip);
  }

  release(clip: Clip): void {
    release(clip);
  }

  restore(clip: Clip, note: Note): void {
    for (const { site, target, key, recipe, from } of chainOf(clip.content)) {
      if (site === MUTED) continue;
      note(undoOf(target, key, recipe ? recipe.original : from), target, key);
    }
  }
}

/** Keyframes start from the property's value if they are one, or open with null. */
function withStart(frames: unknown[], from: unknown): unknown[] {
  return frames.length && frames[0] == null
    ? [from, ...frames.slice(1)]
    : frames.length === 1
    ? [from, ...frames]
    : frames;
}

/** Makes the function that restores a property, which may have been missing. */
export function undoOf(target: Holder, key: Key, value: unknown): () => void {
  return () => {
    target[key] = value;
    if (value === undefined) delete target[key];
  };
}

/** The tracks in a content. Any content but a chain has none of its own. */
export function chainOf(content: Content | undefined): Track[] {
  const tracks = [];
  for (; content instanceof Track; content = content.next) tracks.push(content);
  return tracks;
}
