/** Dragging by keyboard. Each press of a key is a whole drag, from start to end. */
import { type Cleanups, listen, originOf } from "./_attach.ts";
import type { Mover } from "./_mover.ts";
import { boxOf, clamp, type Point } from "./_space.ts";

/** By axis, then by heading. */
const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

/** How many steps ahead a snap point is looked for. */
const REACH = 500;

/** The first snap point beyond its destination, going by steps. */
function nextSnap(
  mover: Mover,
  axis: number,
  step: number,
): number | undefined {
  if (mover.subject.snapOf(axis) === undefined) return;
  const from = mover.destination[axis]!;
  const limits = mover.subject.limits();
  for (let count = 1; count <= REACH; count++) {
    const rest = mover.restFrom(from + count * step, axis, limits);
    if ((rest - from) / step > 0.01) return rest;
  }
}

/** Where a key sends it, if the key means anything to it. */
function goalOf(mover: Mover, key: string): Point | undefined {
  const { subject, settings: { step = 10 } } = mover;
  const goal: Point = [...mover.destination];
  const limits = subject.limits();
  const arrow = ARROWS.indexOf(key);
  const axis = arrow >> 1;
  if (subject.axes.includes(axis)) {
    const { a, d } = subject.matrix();
    const isForwards = arrow % 2 > 0 === (axis ? d : a) >= 0;
    const stride = isForwards ? step : -step;
    goal[axis] = nextSnap(mover, axis, stride) ??
      clamp(subject.read()[axis]! + stride, limits[axis]!);
    return goal;
  }
  if (key !== "Home" && key !== "End") return;
  const side = key === "End" === step > 0 ? 1 : 0;
  const bounded = subject.axes.filter((axis) => isFinite(limits[axis]![side]));
  for (const axis of bounded) goal[axis] = limits[axis]![side];
  return bounded.length ? goal : undefined;
}

export function watchKeys(
  cleanups: Cleanups,
  handle: HTMLElement,
  mover: Mover,
): void {
  const { subject } = mover;
  /** Where it was before the keys moved it, which is where Escape goes. */
  let before: Point | undefined;
  for (const type of ["blur", "pointerdown"]) {
    listen(cleanups, handle, type, () => before = undefined);
  }

  listen(cleanups, handle, "keydown", (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || defaultPrevented) return;
    if (originOf(event) !== handle || mover.home) return;
    subject.measure?.();
    const isEscape = key === "Escape";
    const goal = isEscape ? before : goalOf(mover, key);
    if (!goal) return;
    const { destination } = mover;
    // With nothing to undo, Escape is left to whoever else wants it.
    if (isEscape && `${goal}` === `${destination}`) return;
    event.preventDefault();
    before = isEscape ? undefined : before ?? destination;

    // To a snap point it glides. A plain step is small, and is made at once.
    const limits = subject.limits();
    const glides = isEscape ||
      subject.axes.every((axis) =>
        subject.snapOf(axis) !== undefined &&
        mover.restFrom(goal[axis]!, axis, limits) === goal[axis]
      );
    const from = subject.read();
    try {
      mover.start();
      mover.moveTo(goal);
      for (const axis of subject.axes) {
        const { centre } = boxOf(handle);
        subject.scroll?.(centre, axis, Math.sign(goal[axis]! - from[axis]!));
      }
    } finally {
      if (glides) mover.end([0, 0], goal, isEscape, from);
      else mover.end([0, 0]);
    }
  });
}
