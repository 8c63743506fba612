/** How much of an element shows, were a playback not moving it. */
import type { Run } from "@lissom/timeline/host";
import { pagePlanOf } from "../_compile/plan.ts";
import {
  type Axis,
  chainOf,
  overflowOf,
  pageOf,
  placeOf,
  SIDES,
  sizeOf,
} from "../_css/layout_box.ts";

const AXES = ["x", "y"] as const;
const DISPLACES = /^(transform|translate|rotate|scale|offset-)/;
/** Layout is rounded to whole px, so a share may fall short by this many. */
const SLACK = 1;

/** Whether at least a share of the element shows just now. */
export type Sight = (amount: number) => boolean;

/** The four lengths of a margin, from the top round, for a view of some size. */
function marginsOf(margin: string, axis: Axis, view: number): number[] {
  const [top, right = top, bottom = top, left = right] = margin.trim()
    .split(/\s+/);
  return (axis === "x" ? [left!, right!] : [top!, bottom!]).map((length) =>
    parseFloat(length) * (length.endsWith("%") ? view / 100 : 1)
  );
}

/** The ancestors that can cut an element off, up to a root. */
function clippersOf(element: Element, root: Element): Element[] {
  const clippers: Element[] = [];
  let { position } = getComputedStyle(element);
  for (const box of chainOf(element).slice(1)) {
    if (box === root || position === "fixed") break;
    const style = getComputedStyle(box);
    const holds = position !== "absolute" || style.position !== "static" ||
      style.transform !== "none";
    if (!holds || /^(inline|contents)$/.test(style.display)) continue;
    position = style.position;
    if (AXES.some((axis) => overflowOf(box, axis) !== "visible")) {
      clippers.push(box);
    }
  }
  return clippers;
}

/**
 * Measures an element, unless it is hidden. It counts at its place in the layout,
 * within the nearest ancestor that the run leaves alone. So its own entrance cannot
 * keep it out of view, while a slider or a pin around it still counts.
 */
export function measureSight(
  element: Element,
  run: Run,
  container: Element | undefined,
  margin: string,
): Sight | undefined {
  if (!element.getClientRects().length) return;
  const chain = chainOf(element);
  const moved = new Set<Element | undefined>();
  for (const channel of pagePlanOf(run, true).channels.keys()) {
    if (DISPLACES.test(channel.name)) moved.add(channel.element);
  }
  const outermost = chain.findLastIndex((box) => moved.has(box));
  const isFixed = outermost >= 0 &&
    getComputedStyle(chain[outermost]!).position === "fixed";
  const anchor = isFixed ? undefined : chain.slice(outermost + 1)
    .find((box) => box.getClientRects().length);
  const page = pageOf(element);
  const root = container ?? page;
  const clippers = clippersOf(element, root);
  const within = chain.slice(
    1,
    anchor ? chain.indexOf(anchor) + 1 : outermost + 1,
  )
    .filter((box) => box !== page);

  /** Makes the function that tells where a box starts in the window, and its size. */
  const spanOf = (box: Element, axis: Axis): () => [number, number] => {
    const [Side, , side, length] = SIDES[axis];
    const depth = chain.indexOf(box);
    if (depth < 0 || depth > outermost) {
      return () => {
        const rect = box.getBoundingClientRect();
        return [rect[side], rect[length]];
      };
    }
    const place = placeOf(box, axis) - (anchor ? placeOf(anchor, axis) : 0);
    const size = sizeOf(box, axis);
    const scrollers = within.slice(depth)
      .filter((outer) => overflowOf(outer, axis) !== "visible");
    return () => [
      scrollers.reduce(
        (start, outer) => start - outer[`scroll${Side}`],
        place + (anchor?.getBoundingClientRect()[side] ?? 0),
      ),
      size,
    ];
  };

  const axes = AXES.map((axis) => ({
    axis,
    own: spanOf(element, axis),
    view: root === page ? undefined : spanOf(root, axis),
    cuts: clippers.filter((box) => overflowOf(box, axis) !== "visible")
      .map((box) => ({
        span: spanOf(box, axis),
        scrolls: /auto|scroll/.test(overflowOf(box, axis)),
      })),
  }));

  return (amount) => {
    let shown = 1;
    /** The most that can show, of an element that is larger than the view. */
    let most = 1;
    for (const { axis, own, view, cuts } of axes) {
      const [Side, Size] = SIDES[axis];
      const [start, size] = own();
      const length = root[`client${Size}`];
      const origin = view ? view()[0] + root[`client${Side}`] : 0;
      const [before, after] = marginsOf(margin, axis, length);
      let low = origin - before!;
      let high = origin + length + after!;
      let room = high - low;
      for (const { span, scrolls } of cuts) {
        const [from, extent] = span();
        low = Math.max(low, from);
        high = Math.min(high, from + extent);
        if (scrolls) room = Math.min(room, extent);
      }
      const overlap = Math.min(start + size, high) - Math.max(start, low);
      if (size ? overlap <= 0 : overlap < 0) return false;
      if (!size) continue;
      shown *= Math.min((overlap + SLACK) / size, 1);
      most *= Math.min(room / size, 1);
    }
    return shown >= Math.min(amount, most);
  };
}
