/** What a playback is linked to, as plain data, for export to CSS. */
import type { Run } from "@lissom/timeline/host";
import type { Axis } from "../_css/layout_box.ts";

/** A scroll offset: a sum of lengths, some of which only the page knows. */
export interface Edge {
  /** What it counts from: the target's place, the scroll's origin, or the start. */
  from: "target" | "origin" | "start";
  /** How many times the target's length to add. */
  target: number;
  /** How many times the view's length to add. */
  view: number;
  px: number;
  /** How many of those px shift the view's side, and not the target's. */
  inset?: number;
}

export interface ScrollLink {
  axis: Axis;
  /** Elements, or selectors where there is no document. */
  target: Element | string | undefined;
  container: Element | string | undefined;
  range: string;
  /** None where `range` gives it. */
  start: Edge | undefined;
  end: Edge | undefined;
  /** The name of an option that needs a script, if it has one. */
  scripted: string | undefined;
}

export const scrollLinks: WeakMap<Run, ScrollLink> = new WeakMap();
