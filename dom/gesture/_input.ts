/** What `drag` and `linkDrag` do alike: check their options, and listen to a handle. */
import {
  checkAmount,
  checkFunction,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { SPRING_OPTIONS } from "@lissom/spring/internal";
import { restoreInline, styleOf } from "../_css/inline.ts";
import { type Cleanups, makeFocusable } from "./_attach.ts";
import { watchKeys } from "./_keys.ts";
import type { Mover, Settings } from "./_mover.ts";
import { checkTiming } from "./_play.ts";
import { watchPointer } from "./_pointer.ts";
import { createThrow, type Snap } from "./_throw.ts";

export const INPUT_OPTIONS: OptionNames<Settings> = {
  inertia: { timeConstant: 1, spring: SPRING_OPTIONS },
  threshold: 1,
  step: 1,
  onStart: 1,
  onMove: 1,
  onEnd: 1,
  scope: 1,
  scheduler: 1,
  reducedMotion: 1,
};

export const FOREIGN_OPTIONS: ForeignNames = {
  type: "axis",
  drag: "axis",
  dragMomentum: "inertia",
  minimumMovement: "threshold",
  onDragStart: "onStart",
  onGrab: "onStart",
  onDrag: "onMove",
  onDragEnd: "onEnd",
  onRelease: "onEnd",
};

/** The indexes of the axes that an option names. */
export function readAxes(action: string, axis: unknown): number[] {
  if (axis === undefined) return [0, 1];
  const index = ["x", "y"].indexOf(`${axis}`.trim().toLowerCase());
  if (index < 0) invalid(action, "axis", '"x" or "y"', axis, RangeError);
  return [index];
}

/** Refuses now what would otherwise fail in the middle of a drag. */
export function checkSettings(
  action: string,
  settings: Settings,
  snaps: unknown[],
): void {
  const { threshold = 0, step = 1, inertia } = settings;
  checkAmount(action, "threshold", threshold);
  if (!step || !Number.isFinite(step)) {
    invalid(action, "step", "a number other than 0", step);
  }
  for (const name of ["onStart", "onMove", "onEnd"] as const) {
    if (settings[name] != null) checkFunction(action, name, settings[name]);
  }
  checkTiming({}, settings);
  for (const snap of snaps) {
    createThrow(
      0,
      0,
      [0, 0],
      typeof snap === "function" ? 1 : snap as Snap,
      inertia,
    );
  }
}

export function watchInput(
  cleanups: Cleanups,
  handle: HTMLElement,
  mover: Mover,
): void {
  const { axes } = mover.subject;
  const markup = handle.getAttribute("style");
  // The browser keeps the other axis, for scrolling.
  const panning = axes.length > 1 ? "" : axes[0] ? "pan-x " : "pan-y ";
  styleOf(handle).setProperty("touch-action", `${panning}pinch-zoom`);
  cleanups.push(
    () => restoreInline(handle, "touch-action", markup),
    () => mover.stop(),
  );
  makeFocusable(cleanups, handle);
  watchPointer(cleanups, handle, mover);
  watchKeys(cleanups, handle, mover);
}
