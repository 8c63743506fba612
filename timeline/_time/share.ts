import { invalid, parseTime } from "@lissom/scheduler/internal";
import type { Point } from "../types.ts";

/** Milliseconds from a time, or from a share of `whole` such as `"50%"`. */
export function parseShare(point: Point, whole: number): number {
  const text = typeof point === "string" ? point.trim() : "";
  const time = text.endsWith("%")
    ? +(text.slice(0, -1) || NaN) * whole / 100
    : parseTime("find a time", "position", point, -Infinity);
  return Number.isFinite(time)
    ? time
    : invalid("find a time", "position", "a share of a finite length", point);
}
