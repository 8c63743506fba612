/** Takes the viewport's points and boxes to the px of an element's `x` and `y`. */
import {
  ancestorMatrix,
  apply,
  IDENTITY,
  type Matrix,
  multiply,
  ownMatrix,
  rectZoom,
  unapply,
} from "../_css/ancestor_matrix.ts";
import { getValue } from "../get_value.ts";

/** An x and a y, so that an axis is an index. */
export type Point = [x: number, y: number];

/** The least and the greatest value on an axis. */
export type Range = [min: number, max: number];

interface Box {
  centre: Point;
  size: Point;
}

export const KEYS = ["x", "y"] as const;

export function clamp(value: number, [min, max]: Range): number {
  return Math.min(Math.max(value, min), max);
}

/** An element's box in the viewport. That of the root is the viewport itself. */
export function boxOf(element: Element): Box {
  const isRoot = element === element.ownerDocument.documentElement;
  const { x, y, width, height } = isRoot
    ? { x: 0, y: 0, width: element.clientWidth, height: element.clientHeight }
    : element.getBoundingClientRect();
  const zoom = isRoot ? 1 : rectZoom(element);
  return {
    centre: [(x + width / 2) * zoom, (y + height / 2) * zoom],
    size: [width * zoom, height * zoom],
  };
}

/** From an element's `x` and `y` to the viewport. */
export function matrixOf(element: Element): Matrix {
  // These two properties apply around `transform`, and so to `x` and `y`.
  const { rotate, scale } = getComputedStyle(element);
  const own = ownMatrix({ rotate, scale } as CSSStyleDeclaration);
  return multiply(ancestorMatrix(element), own);
}

/** An element's `x` and `y` in px. The page knows what other units come to. */
export function placeOf(element: Element): Point {
  return KEYS.map((key, axis) => {
    const value = getValue(element, key);
    if (typeof value === "number") return value;
    const { transform } = getComputedStyle(element);
    const shown = ownMatrix({ transform } as CSSStyleDeclaration) as DOMMatrix;
    return (axis ? shown.f : shown.e) ?? 0;
  }) as Point;
}

/**
 * The `x` and `y` that would put an element's centre on a point of the viewport.
 * They are measured from where the element shows, so they hold whatever else has
 * moved that: scrolling, a new layout, or a layout animation.
 */
export function locate(element: Element, [x, y]: Point): Point {
  // A transition would show it behind its place.
  for (const animation of element.getAnimations?.() ?? []) {
    const { transitionProperty } = animation as CSSTransition;
    if (transitionProperty === "transform") animation.finish();
  }
  // Reading comes first, as it has the page catch up with a throw.
  const place = placeOf(element);
  const { centre, size } = boxOf(element);
  const way = unapply(matrixOf(element), x - centre[0], y - centre[1]);
  // Without layout, as in a simulated DOM, a box does not follow its transform.
  if (!size[0] && !size[1]) return way;
  return way.map((part, axis) => part + place[axis]!) as Point;
}

/**
 * For each axis, the place that puts an element in the middle of another's
 * padding box, and how far it is from there to where their edges meet. That is
 * negative if the element is the larger. None if the other has no size.
 */
export function roomIn(
  element: HTMLElement,
  bounds: HTMLElement,
): [middle: number, slack: number][] | undefined {
  const { centre, size } = boxOf(bounds);
  if (!size[0] && !size[1]) return;
  const matrix = matrixOf(element);
  const extentOf = (shown: Matrix, [width, height]: Point): number[] => {
    const across = unapply(matrix, ...apply(shown, width, 0));
    const down = unapply(matrix, ...apply(shown, 0, height));
    return across.map((part, axis) => Math.abs(part) + Math.abs(down[axis]!));
  };

  // SVG and the viewport have no layout box, so they go by what they show.
  const own = element.offsetWidth === undefined
    ? extentOf(IDENTITY, boxOf(element).size)
    : [element.offsetWidth, element.offsetHeight];
  let room = extentOf(IDENTITY, size);
  if (bounds.offsetWidth && bounds.parentNode !== bounds.ownerDocument) {
    const { clientWidth, clientHeight } = bounds;
    const turn = ownMatrix(getComputedStyle(bounds));
    const shown = multiply(ancestorMatrix(bounds), turn);
    const [dx, dy] = apply(
      shown,
      bounds.clientLeft + (clientWidth - bounds.offsetWidth) / 2,
      bounds.clientTop + (clientHeight - bounds.offsetHeight) / 2,
    );
    centre[0] += dx;
    centre[1] += dy;
    room = extentOf(shown, [clientWidth, clientHeight]);
  }
  return locate(element, centre)
    .map((middle, axis) => [middle, (room[axis]! - own[axis]!) / 2]);
}
