import type { EaseName } from "./eases.ts";

/** Moves a library's time on by `delta` ms and renders one frame. */
export type Step = (delta: number) => void;

/** A target that moves to `x`, `y` and `z`. */
export interface Point {
  target: { x: number; y: number; z: number };
  x: number;
  y: number;
  z: number;
  duration: number;
}

/** One tween of many targets, each `step` ms after the one before. */
export interface Wave {
  targets: { x: number; y: number }[];
  x(index: number): number;
  y: number;
  duration: number;
  step: number;
}

/** A target that moves to `x`, and whose nested scale goes to `scale`. */
export interface Sprite {
  target: { x: number; scale: { x: number; y: number } };
  x: number;
  scale: number;
  duration: number;
}

/** A target whose end changes before each frame. */
export interface Follower {
  target: { x: number; y: number };
  end: { x: number; y: number };
}

/** An element that moves by `x` and `y` pixels. */
export interface Mover {
  element: HTMLElement;
  x: number;
  y: number;
  duration: number;
}

/** A tween of any properties. */
export interface Tween<Value> {
  target: Record<string, Value>;
  to: Record<string, Value>;
  duration: number;
  ease: EaseName;
}

export interface Physics {
  stiffness: number;
  damping: number;
}

export interface BufferTween {
  values: Float32Array;
  to: Float32Array;
  duration: number;
  delay(index: number): number;
}

/** A model whose values are each assigned a new one, and what displays it. */
export interface AssignedModel {
  from: Record<string, number>;
  to: Record<string, number>;
  display(presentation: Readonly<Record<string, number>>): void;
}

/**
 * How one library does each kind of work, through its public API. Each method
 * starts the animations. A library leaves out what it cannot do.
 */
export interface Library {
  /** A tween per point, eased by `quadOut`. */
  points?(points: Point[]): Step;
  /** The same, with a callback after each tween's writes. */
  watched?(points: Point[], onUpdate: () => void): Step;
  /** Eased by `quadOut`, as are the next four. */
  staggered?(wave: Wave): Step;
  /** One timeline with a child per point, on `x` and `y`, each `step` ms later. */
  children?(points: Point[], step: number): Step;
  nested?(sprites: Sprite[]): Step;
  /** Each step first sends every target to its end. */
  followers?(followers: Follower[], duration: number): Step;
  /** The same, with no object made for a call, so that any garbage is the library's. */
  followersInPlace?(followers: Follower[], duration: number): Step;
  numbers?(tweens: Tween<number>[]): Step;
  colors?(tweens: Tween<string>[]): Step;
  transforms?(tweens: Tween<string>[]): Step;
  /** A spring per point, on `x` alone. */
  springs?(points: Point[], physics: Physics): Step;
  /** Eased by `quadOut`. */
  buffer?(tween: BufferTween): Step;
  /** One timeline with a linear child per point, on `x` alone, end to end. */
  sequence?(points: Point[]): Step;
  /** A linear tween per element in real time, on Web Animations if it can. */
  elements?(movers: Mover[]): void;
  /** The same, with the library writing the style in each frame. */
  scriptedElements?(movers: Mover[]): void;
  /** A layer per model, which animates each assignment linearly. */
  layers?(models: AssignedModel[], duration: number): Step;
}

/** Fresh targets, and what is to happen to them. */
export interface Scene {
  /** Starts the animations. Only this, and the frames, are measured. */
  start(library: Required<Library>): Step;
  /** Throws unless the targets hold the values that are due at `time`. */
  check(time: number): void;
  /** Where the frames that are measured begin. */
  skip?: number;
  /** How many frames may be timed as one, when they are too short to time. */
  batch?: number;
  /** About how many frames it lasts, if batches could run past its end. */
  frames?: number;
}

/** Samples by the name of what was measured, such as `frame` or `heap`. */
export type Samples = Record<string, number[]>;

/** What one process or page does with one library. */
export interface Job {
  /** The method that a library needs in order to take part. */
  needs: keyof Library;
  run(library: Required<Library>): Promise<Samples>;
  /** Whether it needs a page. */
  browserOnly?: boolean;
  /** Whether it leaves the host's clocks and animation frames in place. */
  realTime?: boolean;
}
