/** Dragging by mouse, finger or pen. */
import { defaultScheduler } from "@lissom/scheduler";
import { unapply } from "../_css/ancestor_matrix.ts";
import {
  cleanUp,
  type Cleanups,
  listen,
  originOf,
  windowOf,
} from "./_attach.ts";
import type { Mover } from "./_mover.ts";
import { clamp, type Point } from "./_space.ts";
import { addSample, releaseVelocity, type Sample } from "./_velocity.ts";

/** Where a sweep of the pointer has a meaning of its own. */
const FIELDS =
  'input,textarea,select,[contenteditable]:not([contenteditable="false"])';

/** The presses that have become a drag, so that a drag around that one keeps out. */
const taken = new WeakSet<Event>();

function pointOf(event: PointerEvent): Point {
  return [event.clientX, event.clientY];
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Whether a pointer has gone far enough, and the right way, to be dragging. */
function isDrag(
  { subject, settings }: Mover,
  down: PointerEvent,
  [x, y]: Point,
): boolean {
  const isMouse = down.pointerType !== "touch" && down.pointerType !== "pen";
  const { threshold = isMouse ? 3 : 8 } = settings;
  const moved: Point = [x - down.clientX, y - down.clientY];
  const own = unapply(subject.matrix(), ...moved);
  const share = Math.hypot(...subject.axes.map((axis) => own[axis]!)) /
    Math.hypot(...own);
  // A finger that goes mostly across the axis is scrolling.
  return share * Math.hypot(...moved) > threshold &&
    (isMouse || share > Math.SQRT1_2);
}

/** Takes hold at a point. The result brings the subject to where that point is now. */
function grab(
  mover: Mover,
  origin: Point,
): (point: Point, delta?: number) => void {
  const { subject, place: start } = mover;
  const { elastic } = subject;
  const grip = subject.locate(origin);
  // Caught beyond a limit, it is as if it had been pulled there.
  const pulled = subject.limits().map((range, axis) => {
    const inside = clamp(start[axis]!, range);
    return inside + (start[axis]! - inside) / (elastic || 1);
  });
  return (point, delta) => {
    for (const axis of delta ? subject.axes : []) {
      subject.scroll?.(
        point,
        axis,
        Math.sign(point[axis]! - origin[axis]!),
        delta,
      );
    }
    const place: Point = [...start];
    const at = subject.locate(point);
    const limits = subject.limits();
    for (const axis of subject.axes) {
      const wanted = pulled[axis]! + at[axis]! - grip[axis]!;
      const inside = clamp(wanted, limits[axis]!);
      place[axis] = inside + (wanted - inside) * elastic;
    }
    mover.moveTo(place);
  };
}

/** Follows one pointer from its press to its release. `onDrag` hears that it is no click. */
function track(
  session: Cleanups,
  handle: HTMLElement,
  mover: Mover,
  down: PointerEvent,
  onDrag: () => void,
): void {
  const { subject, settings } = mover;
  const clock = settings.scope?.scheduler ?? settings.scheduler ??
    defaultScheduler();
  const { pointerId } = down;
  subject.measure?.();
  let point = pointOf(down);
  const samples: Sample[] = [{ time: clock.now(), point }];
  let follow: ReturnType<typeof grab> | undefined;
  let dragging = false;
  let stopFrames: (() => void) | undefined;

  function onFrame(_: number, delta: number): void {
    // Asking anew keeps this last in each frame, after what else moves the element.
    const stop = stopFrames!;
    stopFrames = clock.onFrame(onFrame);
    stop();
    if (dragging) follow!(point, delta);
  }

  function begin(): void {
    mover.start(() => follow = grab(mover, pointOf(down)));
  }

  function cancel(): void {
    cleanUp(session);
    mover.cancel();
  }

  function release(): void {
    cleanUp(session);
    const limits = subject.limits();
    const velocity = unapply(
      subject.matrix(),
      ...releaseVelocity(samples, clock.now()),
    )
      .map((speed, axis) => {
        if (!dragging || !subject.axes.includes(axis)) return 0;
        const place = mover.place[axis]!;
        const isInside = clamp(place, limits[axis]!) === place;
        return isInside ? speed : speed * subject.elastic;
      });
    mover.end(velocity as Point);
  }

  function move(event: PointerEvent): void {
    // The button went up where the page could not hear it, as over a frame.
    if (event.isTrusted && !event.buttons) return release();
    point = pointOf(event);
    addSample(samples, { time: clock.now(), point });
    if (!dragging) {
      if (!isDrag(mover, down, point)) return;
      if (taken.has(down)) return release();
      taken.add(down);
      onDrag();
      dragging = true;
      stopFrames = clock.onFrame(onFrame);
    }
    // Any sooner, and a child would lose its click. Moving the node drops the capture.
    if (event.isTrusted && handle.isConnected) {
      handle.setPointerCapture(pointerId);
    }
    if (!follow) begin();
    follow!(point);
  }

  const view = windowOf(handle);
  const hear = (type: string, listener: (event: PointerEvent) => void): void =>
    listen(session, view, type, (event: PointerEvent) => {
      if (event.pointerId === pointerId) listener(event);
    }, true);
  hear("pointermove", move);
  hear("pointerup", release);
  hear("pointercancel", cancel);
  listen(session, view, "blur", () => follow && cancel());
  listen(session, view, "keydown", (event: KeyboardEvent) => {
    if (event.key !== "Escape" || !follow) return;
    swallow(event);
    cancel();
  }, true);
  for (const type of ["selectstart", "dragstart"]) {
    listen(session, handle, type, (event) => event.preventDefault());
  }
  session.push(() => {
    stopFrames?.();
    if (handle.hasPointerCapture?.(pointerId)) {
      handle.releasePointerCapture(pointerId);
    }
  });
  // The long tail of a throw, which no eye sees, is not worth catching.
  const { destination } = mover;
  const left = subject.read().map((place, axis) => place - destination[axis]!);
  if (Math.hypot(...left) > 1) begin();
}

export function watchPointer(
  cleanups: Cleanups,
  handle: HTMLElement,
  mover: Mover,
): void {
  const session: Cleanups = [];
  let dragged = false;
  cleanups.push(() => cleanUp(session));
  listen(cleanups, handle, "pointerdown", (down: PointerEvent) => {
    if (session.length || down.button || down.defaultPrevented) return;
    if (originOf(down).closest(FIELDS)) return;
    track(session, handle, mover, down, () => dragged = true);
  });
  listen(
    cleanups,
    handle,
    "pointerdown",
    () => dragged &&= !!session.length,
    true,
  );
  listen(cleanups, handle, "click", (event: MouseEvent) => {
    // A click by key or by script has no count.
    if (dragged && event.detail) swallow(event);
  }, true);
}
