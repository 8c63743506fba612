/** The styles that make room for a pin, in each kind of parent. */
import {
  type Axis,
  chainOf,
  placeOf,
  SIDES,
  sizeOf,
} from "../_css/layout_box.ts";
import type { Styles } from "./_override.ts";

/** How an element's parent lays it out, along an axis. */
export interface Flow {
  parent: Element;
  gap: number;
  isGrid: boolean;
  /** In a grid, or across a flex line, the spacer lies beside the element. */
  isBeside: boolean;
}

const gapOf = (style: CSSStyleDeclaration, axis: Axis): number =>
  /flex|grid/.test(style.display) &&
    parseFloat(axis === "x" ? style.columnGap : style.rowGap) || 0;

/** The grid line before an item, so that it and the spacer can share a cell. */
function lineOf(item: Element, grid: Element, axis: Axis): string {
  const [Side] = SIDES[axis];
  const name = axis === "x" ? "Column" : "Row";
  const given = getComputedStyle(item)[`grid${name}Start`];
  if (!/auto|span/.test(given)) return given;
  const style = getComputedStyle(grid);
  let place = placeOf(item, axis) - placeOf(grid, axis);
  if (axis === "x" && style.direction === "rtl") {
    place = sizeOf(grid, axis) - sizeOf(item, axis) - place;
  }
  place -= parseFloat(style[`padding${Side}`]);
  const tracks = style[`gridTemplate${name}s`].match(/[\d.]+(?=px)/g) ?? [];
  const passed = tracks.filter((size) =>
    (place -= +size + gapOf(style, axis)) > -2
  );
  return `${passed.length + 1}`;
}

/** What lets sticky see past a box that only masks, and keeps its layout. */
export function unmaskingOf(box: Element): Styles {
  const { display, minWidth, minHeight } = getComputedStyle(box);
  return {
    overflow: "clip",
    ...display === "block" && { display: "flow-root" },
    ...minWidth === "auto" && { "min-width": 0 },
    ...minHeight === "auto" && { "min-height": 0 },
  };
}

export function flowOf(element: Element, axis: Axis): Flow {
  const parent = chainOf(element).slice(1).find((box) =>
    box.getClientRects().length
  )!;
  const style = getComputedStyle(parent);
  const isGrid = style.display.includes("grid");
  const isAcross = style.display.includes("flex") &&
    style.flexDirection.startsWith("row") === (axis === "y");
  return {
    parent,
    gap: gapOf(style, axis),
    isGrid,
    isBeside: isGrid || isAcross,
  };
}

/** The styles of an element and of a spacer of some size beside it. */
export function besideOf(
  element: Element,
  { parent, isGrid }: Flow,
  axis: Axis,
  size: number,
): [own: Styles, spacer: Styles] {
  const across = axis === "x" ? "y" : "x";
  const cell: Styles = !isGrid ? {} : {
    "grid-row-start": lineOf(element, parent, "y"),
    "grid-column-start": lineOf(element, parent, "x"),
  };
  return [
    {
      ...cell,
      [isGrid && axis === "x" ? "justify-self" : "align-self"]: "start",
    },
    {
      ...cell,
      [SIDES[axis][3]]: size,
      [`margin-${SIDES[across][2]}`]: -gapOf(getComputedStyle(parent), across),
    },
  ];
}
