import type { Scheduler, Time } from "@lissom/scheduler";
import type { SpringOptions, SpringPresetName } from "@lissom/spring";
import type { Playback, PlaybackOptions } from "@lissom/timeline";
import type { ElementScope } from "../scope.ts";
import type { ElementTweenOptions, NativeOptions } from "../types.ts";

/** The options that all gestures share. */
export interface GestureOptions {
  /** The scope that it joins, for its root, its clock and its `revert()`. */
  scope?: ElementScope | undefined;
  /** What times input and motion, if there is no scope. */
  scheduler?: Scheduler | undefined;
  /** When things go straight to their place. `"user"` by default. */
  reducedMotion?: PlaybackOptions["reducedMotion"];
}

/** The timing of `hover` and `press`, both ways: 200 ms of `cubicOut` by default. */
export interface GestureTiming
  extends
    GestureOptions,
    NativeOptions,
    Pick<ElementTweenOptions, "ease" | "spring"> {
  /** How long the way there takes, and the way back. */
  duration?: Time | undefined;
  /** The wait before each. */
  delay?: Time | undefined;
}

/** Runs as a state begins. What it returns runs as the state ends. */
export type GestureHandler<Target = HTMLElement> = (
  element: Target,
  event: Event,
) => unknown;

/** How a throw slows down. */
export interface DragInertia {
  /** It glides as far as its first velocity would in this time, 325 ms by default. */
  timeConstant?: Time | undefined;
  /** The spring that takes it to a snap point, or back within bounds. */
  spring?: Omit<SpringOptions, "velocity"> | SpringPresetName | undefined;
}

/** What `onEnd` is told besides the place. `Place` is the form of a place. */
export interface DragRelease<Place> {
  /** The velocity at release, in units a second. */
  velocity: Place;
  /** Where it will rest. */
  to: Place;
  /** Whether Escape or the browser called the drag off, so that it goes back. */
  cancelled: boolean;
  /** The throw, which is playing. A new tween takes over from it. */
  playback: Playback;
}

/** The options that `drag` and `linkDrag` share. */
export interface DragInputOptions<State, Place> extends GestureOptions {
  /** `false` drops it with no throw. */
  inertia?: boolean | DragInertia | undefined;
  /** The px that a pointer moves before it drags: 3 for a mouse, else 8. */
  threshold?: number | undefined;
  /** The px that an arrow key moves it, 10 by default. Below 0, keys go the other way. */
  step?: number | undefined;
  /** Runs as a drag begins, by pointer or by key. */
  onStart?: ((state: State) => void) | undefined;
  /** Runs each time that the drag has moved it, but not during the throw. */
  onMove?: ((state: State) => void) | undefined;
  /** Runs on release, and when the drag is called off. */
  onEnd?: ((state: State & DragRelease<Place>) => void) | undefined;
}
