/** A curve from 0 to 1, with a dot that rides it. */
import type { Easing } from "@lissom/easing";
import { setAttributes, spread, svg } from "./elements.ts";

export interface Plot {
  element: SVGSVGElement;
  draw(ease: Easing): void;
  /** Moves the dot to a share of the time. */
  show(progress: number): void;
}

const MARGIN = 8;

/** `room` is the share of the way that is kept free below 0 and above 1. */
export function createPlot(width: number, height: number, room: number): Plot {
  const guides = svg("path", { class: "guide" });
  const area = svg("path", { class: "area" });
  const line = svg("path", { class: "line" });
  const dot = svg("path", { class: "dot" });
  const element = svg(
    "svg",
    { class: "plot", viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" },
    guides,
    area,
    line,
    dot,
  );
  let curve: Easing = (t) => t;
  let low = 0;
  let high = 1;
  let shown = 0;
  const x = (t: number): string =>
    (MARGIN + t * (width - 2 * MARGIN)).toFixed(2);
  const y = (value: number): string =>
    (MARGIN + (high - value) / (high - low) * (height - 2 * MARGIN)).toFixed(2);
  const show = (t: number): void => {
    shown = t;
    dot.setAttribute("d", `M${x(t)} ${y(curve(t))}h0`);
  };

  return {
    element,
    show,
    draw(ease) {
      curve = ease;
      const points = spread(width * 2 + 1, (t) => [t, ease(t)] as const);
      const values = points.map(([, value]) => value);
      low = Math.min(-room, ...values);
      high = Math.max(1 + room, ...values);
      const d = `M${
        points.map(([t, value]) => `${x(t)} ${y(value)}`).join("L")
      }`;
      setAttributes(line, { d });
      setAttributes(area, { d: `${d}V${y(0)}H${x(0)}Z` });
      setAttributes(guides, {
        d: [0, 1].map((value) => `M${x(0)} ${y(value)}H${x(1)}`).join(""),
      });
      show(shown);
    },
  };
}
