/** The stretch of a scroll that a scene spans, in px. Every path uses this one. */
import { invalid, warn } from "@lissom/scheduler/internal";
import type { Edge } from "../_compile/scroll_link.ts";
import { type Axis, pageOf, sizeOf } from "../_css/layout_box.ts";
import { readEdges } from "./_edges.ts";
import { measurePort, type Port } from "./_port.ts";
import type { ScrollEdge } from "./types.ts";

export interface PassageSettings {
  /** The public function, for warnings, and what it does, for errors. */
  call: string;
  action: string;
  /** Without one, the whole content of the container passes. */
  target: Element | undefined;
  container: Element | undefined;
  axis: Axis;
  edges: (ScrollEdge | undefined)[];
  /** What gives an edge that is left out. */
  range?: string;
}

export interface Passage {
  port: Port;
  start: number;
  end: number;
  /** Where in the view each of them is met. */
  sides: [number, number];
}

export function checkAxis(action: string, axis: unknown = "y"): Axis {
  return axis === "x" || axis === "y"
    ? axis
    : invalid(action, "axis", '"x" or "y"', axis, RangeError);
}

/**
 * Measures a passage, unless its target is hidden. `spacing` is how much of the
 * target's length is the room of the scene's own pin.
 */
export function measurePassage(
  { call, action, target, container, axis, edges, range }: PassageSettings,
  spacing = 0,
): Passage | undefined {
  const subject = target ?? container ?? pageOf(document.documentElement);
  if (!subject.getClientRects().length) return;
  const port = measurePort(target ? container : subject, subject, axis);
  const { view, travel } = port;
  const whole = target ? sizeOf(target, axis) : travel + view;
  const place = target ? port.offsetOf(target, whole) : 0;
  const size = whole - spacing;

  const entered = Math.min(place, place + size - view);
  const leaving = Math.max(place, place + size - view);
  let [start, end] = !target
    ? [0, travel]
    : range === "contain"
    ? [entered, leaving]
    : [
      range === "exit" ? leaving : place - view,
      range === "entry" ? entered : place + size,
    ];
  const offsetOf = (edge: Edge): number =>
    (edge.from === "start" ? start : edge.from === "target" ? place : 0) +
    edge.target * size + edge.view * view + edge.px;
  const [first, last] = readEdges(action, edges, subject);
  if (first) start = offsetOf(first);
  if (last) end = offsetOf(last);
  if (size && end < start - 1) warn(call, "end is before start at this size");
  const sideOf = (edge: Edge): number => (edge.inset ?? 0) - edge.view * view;
  const startSide = first ? sideOf(first) : target ? view : 0;
  const endSide = last?.from === "start" ? startSide : last ? sideOf(last) : 0;
  return {
    port,
    start,
    end: Math.max(start, end),
    sides: [startSide, endSide],
  };
}

/** How far through a passage an offset is, from 0 to 1. */
export function progressOf({ start, end }: Passage, offset: number): number {
  return end > start
    ? Math.min(Math.max((offset - start) / (end - start), 0), 1)
    : +(offset > start);
}
