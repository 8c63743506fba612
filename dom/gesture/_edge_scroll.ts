/** Scrolling what an element lies in, when it is dragged to the edge of that. */
import { parentOf } from "../_css/ancestor_matrix.ts";
import { boxOf, clamp, type Point } from "./_space.ts";

/** The px from an edge within which it scrolls, unless the scroller is small. */
const ZONE = 48;
/** The px a ms at the very edge. */
const SPEED = 0.8;

/** Scrolls on an axis if `point` is at the edge that `heading` leads to. With `only`, nothing else scrolls. */
export type EdgeScroll = (
  point: Point,
  axis: number,
  heading: number,
  delta?: number,
  only?: Element,
) => void;

interface Scroller {
  element: Element;
  /** How far a visitor could scroll it on each axis. */
  travel: number[];
}

/** What scrolls an element, from the innermost out. */
function scrollersOf(element: Element): Scroller[] {
  const { body, documentElement: root } = element.ownerDocument;
  const scrollers: Scroller[] = [];
  let node: Element | undefined = element;
  while (
    getComputedStyle(node).position !== "fixed" && (node = parentOf(node))
  ) {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = node;
    const extra = [scrollWidth - clientWidth, scrollHeight - clientHeight];
    const travel = (["overflowX", "overflowY"] as const).map((name, axis) => {
      const overflow = getComputedStyle(node!)[name];
      const scrolls = node === root
        ? !/hidden|clip/.test(overflow + getComputedStyle(body)[name])
        : /auto|scroll/.test(overflow);
      return scrolls ? extra[axis]! : 0;
    });
    scrollers.push({ element: node, travel });
  }
  return scrollers;
}

/**
 * Each scroller's travel is measured once, since an element that is dragged past
 * the end adds to it, and would scroll for ever.
 */
export function createEdgeScroll(element: Element): EdgeScroll {
  const scrollers = scrollersOf(element);
  /** Offsets are whole px. Keeping the rest makes the speed alike at any frame rate. */
  const owed = [0, 0];
  return (point, axis, heading, delta, only) => {
    for (const { element, travel } of scrollers) {
      const most = travel[axis]!;
      if (!most || only && only !== element) continue;
      const { centre, size } = boxOf(element);
      const zone = Math.min(ZONE, size[axis]! / 4);
      const toEdge = size[axis]! / 2 - heading * (point[axis]! - centre[axis]!);
      const depth = zone - toEdge;
      if (depth <= 0) continue;
      const due = owed[axis]! +
        (delta ? Math.min(depth / zone, 1) * SPEED * delta : depth);
      owed[axis] = due % 1;
      if (due < 1) return;
      const key = axis ? "scrollTop" : "scrollLeft";
      const before = element[key];
      element.scrollTo({
        [axis ? "top" : "left"]: clamp(before + heading * Math.floor(due), [
          -most,
          most,
        ]),
        behavior: "instant",
      });
      if (element[key] !== before) return;
    }
  };
}
