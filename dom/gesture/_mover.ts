/** One thing that is dragged: where it is, who hears of it, and how it comes to rest. */
import type { Curve } from "@lissom/interpolate";
import type { Playback } from "@lissom/timeline";
import type { Matrix } from "../_css/ancestor_matrix.ts";
import { play } from "./_play.ts";
import { clamp, type Point, type Range } from "./_space.ts";
import { createThrow, type Snap } from "./_throw.ts";
import type { DragInputOptions, DragRelease } from "./types.ts";

/** What a drag moves: an element or a playhead. Places are in its own px. */
export interface Subject {
  /** What is tweened. */
  target: object;
  /** The axes that it moves on: 0 for x, 1 for y. */
  axes: number[];
  /** The share of a pull beyond its limits that it follows. */
  elastic: number;
  /** The name of the target's property on an axis. */
  keyOf(axis: number): string;
  /** How many px one unit of that property is. */
  unit(): number;
  /** From its px to the viewport's. */
  matrix(): Matrix;
  /** Where it is. */
  read(): Point;
  /** A point of the viewport as a place, give or take a constant. */
  locate(point: Point): Point;
  limits(): Range[];
  snapOf(axis: number): Snap;
  /** A place or a velocity in the form that users get. */
  present(place: Point): unknown;
  /** What a callback is told of a place. */
  stateAt(place: Point): object;
  /** Takes its measurements anew, as input begins. */
  measure?(): void;
  /** Readies it for a drag. */
  prepare(): void;
  /** Scrolls on an axis, if a point is at an edge. Without `delta`, all the way at once. */
  scroll?(point: Point, axis: number, heading: number, delta?: number): void;
}

export type Settings = DragInputOptions<never, never>;

const FREE: Range = [-Infinity, Infinity];

const AT_ONCE = { duration: 0, delay: 0, ease: "linear" };

export class Mover {
  readonly subject: Subject;
  readonly settings: Settings;
  /** Where the drag last put it. */
  place: Point = [0, 0];
  /** Where the drag in progress goes back to, if it is called off. */
  home: Point | undefined;
  /** The first write of the drag in progress, which knows what was there before. */
  #first: Playback | undefined;
  #throw: Playback | undefined;
  /** Where the last throw ends. */
  #rest: Point | undefined;

  constructor(subject: Subject, settings: Settings) {
    this.subject = subject;
    this.settings = settings;
  }

  /** Where it is, or will be after the throw. */
  get destination(): Point {
    return this.#throw?.state === "playing" ? this.#rest! : this.subject.read();
  }

  /** Takes its properties from whatever moves them. `onHeld` runs before users hear. */
  start(onHeld?: () => void): void {
    this.subject.prepare();
    this.home = this.destination;
    this.#first = this.#write(this.subject.read());
    onHeld?.();
    this.#tell(this.settings.onStart);
  }

  /** Moves it, unless a callback has stopped the drag. */
  moveTo(place: Point): void {
    const isNew = this.subject.axes
      .some((axis) => Math.abs(place[axis]! - this.place[axis]!) > 0.01);
    if (!this.home || !isNew) return;
    this.#write(place);
    this.#tell(this.settings.onMove);
  }

  /** Lets go. A velocity throws it, and a place sends it there from `from`. */
  end(velocity: Point, to?: Point, cancelled = false, from = this.place): void {
    if (!this.home) return;
    this.home = undefined;
    const { subject, settings: { inertia, onEnd } } = this;
    const playback = this.#launch(
      from,
      inertia === false ? [0, 0] : velocity,
      to,
    );
    this.#tell(onEnd, {
      velocity: subject.present(velocity),
      to: subject.present(this.#rest!),
      cancelled,
      playback,
    });
  }

  /** Calls the drag off. */
  cancel(): void {
    this.end([0, 0], this.home, true);
  }

  /** Brings it within limits that have changed, if it is where a drag left it. */
  refit(): void {
    if (this.home || !this.#rest) return;
    const { subject, destination } = this;
    const limits = subject.limits();
    const isNear = (place: number, axis: number): boolean =>
      Math.abs(place - destination[axis]!) < 0.01;
    const isOurs = subject.axes.every((axis) =>
      isNear(this.#rest![axis]!, axis)
    );
    const fits = subject.axes
      .every((axis) =>
        isNear(this.restFrom(destination[axis]!, axis, limits), axis)
      );
    if (!isOurs || fits) return;
    const to = destination.map((place, axis) =>
      this.restFrom(place, axis, limits)
    );
    this.#launch(subject.read(), [0, 0], to as Point);
  }

  /** Where it would rest on an axis, if it were dropped at a place. */
  restFrom(place: number, axis: number, limits: Range[]): number {
    const snap = this.subject.snapOf(axis);
    return createThrow(place, 0, limits[axis]!, snap, false).to;
  }

  /** Stops the throw. */
  halt(): void {
    this.#throw?.cancel();
  }

  /** Stops the throw, and undoes a drag in progress. Nobody is told. */
  stop(): void {
    this.halt();
    if (this.home) this.#first!.revert();
    this.home = undefined;
  }

  #launch(from: Point, velocity: Point, to?: Point): Playback {
    const { subject, settings: { inertia } } = this;
    const limits = subject.limits();
    const unit = subject.unit();
    const rest = this.#rest = [...from] as Point;
    const ends: Curve<number>[] = [];
    let duration = 0;
    for (const axis of subject.axes) {
      const start = from[axis]!;
      const speed = velocity[axis]!;
      const range = limits[axis]!;
      const snap = to ? [to[axis]!] : subject.snapOf(axis);
      const way = createThrow(start, speed, to ? FREE : range, snap, inertia);
      const walls: Range = subject.elastic ? FREE : [
        Math.min(range[0], start, way.to),
        Math.max(range[1], start, way.to),
      ];
      rest[axis] = way.to;
      duration = Math.max(duration, way.duration);
      ends[axis] = {
        valueAt(share) {
          const time = share * duration;
          // A spring that takes over reads the slope, from both sides of its moment.
          const place = time < 0
            ? start + speed * time / 1000
            : way.position(time);
          return clamp(place, walls) / unit;
        },
      };
    }
    return this.#throw = this.#play(ends, { ...AT_ONCE, duration });
  }

  #write(place: Point): Playback {
    const unit = this.subject.unit();
    this.place = place;
    return this.#play(place.map((px) => px / unit), AT_ONCE).finish();
  }

  #play(ends: unknown[], timing: object): Playback {
    const { target, axes, keyOf } = this.subject;
    const props = Object.fromEntries(
      axes.map((axis) => [keyOf(axis), ends[axis]]),
    );
    return play(target, props, timing, this.settings);
  }

  #tell(
    callback: ((state: never) => void) | undefined,
    release?: DragRelease<unknown>,
  ): void {
    callback?.({ ...this.subject.stateAt(this.place), ...release } as never);
  }
}
