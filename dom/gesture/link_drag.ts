import {
  checkObject,
  checkOptions,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { outlineOf, type Run, runOf } from "@lissom/timeline/host";
import {
  ancestorMatrix,
  multiply,
  scaling,
  unapply,
} from "../_css/ancestor_matrix.ts";
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf } from "../_element/targets.ts";
import { attach, cleanUp } from "./_attach.ts";
import {
  checkSettings,
  FOREIGN_OPTIONS,
  INPUT_OPTIONS,
  readAxes,
  watchInput,
} from "./_input.ts";
import { Mover, type Subject } from "./_mover.ts";
import type { Snap } from "./_throw.ts";
import type { DragInputOptions } from "./types.ts";

/** What the callbacks of {@linkcode linkDrag} are told. */
export interface DragLinkState {
  /** The playback's progress, from 0 to 1. */
  progress: number;
}

/** Options of {@linkcode linkDrag}. */
export interface DragLinkOptions
  extends DragInputOptions<DragLinkState, number> {
  /** The direction of the drag, `"x"` by default. */
  axis?: "x" | "y" | undefined;
  /**
   * The px of dragging that play it all: below 0, leftwards or upwards. By
   * default the handle's size. A function is asked as each drag begins.
   */
  distance?: number | (() => number) | undefined;
  /** The shares that it may rest at: a step, a list, a function, or a timeline's labels. */
  snap?:
    | number
    | readonly number[]
    | ((rest: number) => number)
    | "labels"
    | undefined;
}

const ACTION = "link a drag";

const OPTIONS: OptionNames<DragLinkOptions> = /* @__PURE__ */ Object.assign(
  { axis: 1, distance: 1, snap: 1 } as const,
  INPUT_OPTIONS,
);

/** The shares at which a timeline has labels, and its two ends. */
function labelsOf(run: Run): number[] {
  const { labels, delay } = outlineOf(run);
  return [0, 1, ...labels.map(([, time]) => (delay + time) / run.extent)];
}

/** Snapping in shares, as snapping in a distance of `length` px. */
function snapIn(length: number, snap: Snap): Snap {
  if (typeof snap === "function") return (rest) => snap(rest / length) * length;
  if (typeof snap === "number") return snap * length;
  return snap?.map((share) => share * length);
}

function checkDistance(distance: number): number {
  return distance && Number.isFinite(distance)
    ? distance
    : invalid(ACTION, "distance", "a number other than 0", distance);
}

/** The playhead as something to drag. Its px run from 0 at the start, whichever way that is. */
function subjectOf(
  run: Run,
  handle: HTMLElement,
  axis: number,
  { distance, snap }: DragLinkOptions,
): Subject {
  const { playback } = run;
  let signed = 1;
  const length = (): number => Math.abs(signed);
  const subject: Subject = {
    target: playback,
    axes: [axis],
    elastic: 0,
    keyOf: () => "progress",
    unit: length,
    matrix: () => multiply(ancestorMatrix(handle), scaling(Math.sign(signed))),
    read: () => [playback.progress * length(), playback.progress * length()],
    locate: (point) => unapply(subject.matrix(), ...point),
    limits: () => [[0, length()], [0, length()]],
    snapOf: () => snapIn(length(), snap === "labels" ? labelsOf(run) : snap),
    present: (place) => place[axis]! / length(),
    stateAt: (place) => ({ progress: subject.present(place) }),
    measure() {
      const { width, height } = handle.getBoundingClientRect();
      const size = axis
        ? handle.offsetHeight ?? height
        : handle.offsetWidth ?? width;
      signed = checkDistance(
        typeof distance === "function" ? distance() : distance ?? size,
      );
    },
    prepare: () => run.hold(),
  };
  return subject;
}

/**
 * Pauses a playback, and has dragging a handle move its playhead, by pointer or
 * by keyboard. Returns the function that ends the link, as cancelling the
 * playback also does.
 *
 * @example
 * ```ts no-eval
 * import { linkDrag, tween } from "@lissom/dom";
 *
 * const opening = tween("#drawer", { x: [-300, 0] });
 * linkDrag(opening, "#drawer", { distance: 300, snap: [0, 1] });
 * ```
 */
export function linkDrag(
  playback: Playback,
  handle: Element | string,
  options: DragLinkOptions = {},
): () => void {
  const run = runOf(ACTION, playback);
  checkObject(ACTION, "options", options);
  checkOptions("linkDrag", options, OPTIONS, FOREIGN_OPTIONS);
  const { axis = "x", distance = 1, snap, scope } = options;
  const [index] = readAxes(ACTION, axis);
  if (typeof distance !== "function") checkDistance(distance);
  if (run.extent === Infinity) {
    invalid(ACTION, "the playback's pass", "finite", Infinity);
  }
  checkSettings(ACTION, options, [snap === "labels" ? 1 : snap]);
  const found = globalThis.document &&
    elementOf(ACTION, "handle", handle, scopeRootOf(scope));
  run.hold();

  return attach(ACTION, found, scope, (cleanups, element) => {
    const mover = new Mover(subjectOf(run, element, index!, options), options);
    watchInput(cleanups, element, mover);
    cleanups.push(run.watch(() => {
      const { state } = playback;
      // A throw gives way to `play` and its like.
      if (state === "playing") mover.halt();
      if (state !== "cancelled" && state !== "failed") return;
      // The playhead stays where its end left it, even in the middle of a drag.
      mover.home = undefined;
      cleanUp(cleanups);
    }));
  });
}
