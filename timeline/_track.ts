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
import { easedAt } from "./_timing.ts";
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
  /** Whether it jumps to any value, rather than moves to a like one. */
  instant?: boolean | undefined;
  /** The rest is the result of binding. */
  original?: unknown;
  mix?: ((position: number) => unknown) | undefined;
  spring?: Trajectory | undefined;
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
  next: Track | undefined;
  /** None for the commonest case, a number that goes to a number. */
  recipe: Recipe | undefined;

  constructor(target: Holder, key: Key, to: number, recipe?: Recipe) {
    this.target = target;
    this.key = key;
    this.to = to;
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
      const own = physics.velocity;
      // A given start is a jump, and carries no velocity over.
      velocity = own !== undefined
        ? [own]
        : recipe.from == null
        ? velocity
        : [];
      recipe.spring = createSpring({
        ...physics,
        from: this.from,
        to: this.to,
        velocity: mix ? project(velocity, mix) ?? own : velocity?.[0],
      });
    }
  }

  /** Lets it write, by the fastest way that serves it. */
  unmute(): void {
    const { recipe } = this;
    this.site = recipe?.mix || recipe?.spring || recipe?.lane
      ? GENERAL
      : siteOf(this.key);
  }

  positionAt(eased: number): number {
    const spring = this.recipe?.spring;
    return eased === 1
      ? this.to
      : spring
      ? spring.position(eased * spring.duration)
      : this.from + (this.to - this.from) * eased;
  }

  valueAt(eased: number): unknown {
    const position = this.positionAt(eased);
    return this.recipe?.mix ? this.recipe.mix(position) : position;
  }

  /** How fast each number in its value changes at a time, per second. */
  velocityAt(clip: Clip, time: number): number[] {
    const { spring, mix } = this.recipe ?? {};
    const eased = easedAt(clip, time);
    const perMs = (easedAt(clip, time + 1e-3) - eased) * 1e3;
    const velocity = spring
      ? spring.velocity(eased * spring.duration) * spring.duration * perMs
      : (this.to - this.from) * perMs * 1e3;
    return mix
      ? slopeOf(mix, this.positionAt(eased)).map((slope) => slope * velocity)
      : [velocity];
  }

  write(eased: number): void {
    if (this.recipe?.lane) return this.recipe.lane();
    const value = this.valueAt(eased);
    if (value !== value) invalid("animate", `${this.key}`, "a number", value);
    this.target[this.key] = value;
  }

  draw(clip: Clip): void {
    const eased = easedAt(clip, clip.at);
    // deno-lint-ignore no-this-alias
    for (let track: Track | undefined = this; track; track = track.next) {
      const { site, from, to } = track;
      if (site >= 0) {
        // The plus keeps an engine from boxing the sum to match `to`.
        register[0] = eased === 1 ? +to : from + (to - from) * eased;
        store(track.target, site);
      } else if (site === GENERAL) track.write(eased);
    }
  }

  startsAsIs(clip: Clip): boolean {
    // deno-lint-ignore no-this-alias
    let track: Track | undefined = this;
    while (track && !track.recipe) track = track.next;
    return !track && !clip.loop.reversed;
  }

  cruise(clip: Clip): void {
    if (this.site !== GENERAL) board(clip as Runner, this);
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
