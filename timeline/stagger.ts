import { type EasingInput, parseEasing } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";
import { invalid, parseTime } from "@lissom/scheduler/internal";

/** Options of {@linkcode stagger}. */
export interface StaggerOptions {
  /** Where the wave starts: `"first"` by default, or an index. */
  from?: "first" | "last" | "center" | "centre" | number | undefined;
  /** Columns and rows. The wave then spreads in circles. */
  grid?: readonly number[] | undefined;
  /** In a grid, spreads along one axis only. */
  axis?: "x" | "y" | undefined;
  /** Redistributes the delays between the first and the last. */
  ease?: EasingInput | undefined;
  /** A delay for all, on top. */
  start?: Time | undefined;
}

/**
 * Makes a `delay` that grows by `step` from target to target. A negative step
 * runs the wave the other way.
 *
 * @example
 * ```ts
 * import { stagger } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const dots = [{}, {}, {}, {}, {}];
 * const delay = stagger(50, { from: "center" });
 * assertEquals(dots.map((dot, i) => delay(i, dot, 5)), [100, 50, 0, 50, 100]);
 * ```
 */
export function stagger(
  step: Time,
  options: StaggerOptions = {},
): (index: number, target: unknown, count: number) => number {
  const { from = 0, grid, axis, start = 0 } = options;
  const ms = parseTime("stagger", "step", step, -Infinity);
  const base = parseTime("stagger", "start", start);
  const ease = options.ease === undefined
    ? undefined
    : parseEasing(options.ease);
  const origin = `${from}`.trim().toLowerCase();
  if (!/^(first|last|cent(er|re)|\d+)$/.test(origin)) {
    invalid(
      "stagger",
      "from",
      '"first", "last", "center" or an index',
      from,
      RangeError,
    );
  }
  if (grid && !/^[1-9]\d*,[1-9]\d*$/.test(`${grid}`)) {
    invalid("stagger", "grid", "[columns, rows]", `${grid}`, RangeError);
  }
  if (axis !== undefined && !/^[xy]$/.test(axis)) {
    invalid("stagger", "axis", '"x" or "y"', axis, RangeError);
  }
  const [width, height] = grid ?? [];

  return (index, _target, count) => {
    const columns = width ?? count;
    const rows = height ?? 1;
    const first = origin === "last" ? count - 1 : +origin || 0;
    const central = origin[0] === "c";
    const x = central ? (columns - 1) / 2 : first % columns;
    const y = central ? (rows - 1) / 2 : Math.floor(first / columns);
    const distance = (dx: number, dy: number): number =>
      Math.hypot(axis === "y" ? 0 : dx, axis === "x" ? 0 : dy);
    const furthest = distance(
      Math.max(x, columns - 1 - x),
      Math.max(y, rows - 1 - y),
    );
    let steps = distance(index % columns - x, Math.floor(index / columns) - y);
    if (ms < 0) steps = furthest - steps;
    if (ease && furthest) steps = ease(steps / furthest) * furthest;
    return base + Math.max(0, steps * Math.abs(ms));
  };
}
