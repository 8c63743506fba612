import type { Easing } from "./types.ts";

/** The arguments of `cubicBezier`. */
export type Controls = [x1: number, y1: number, x2: number, y2: number];

/** The controls of each curve that `cubicBezier` has made. */
export const bezierControls: WeakMap<Easing, Controls> =
  /* @__PURE__ */ new WeakMap();
