/** Scroll progress as scroll and view timelines define it. */

export type Axis = "x" | "y";
export type Range = "cover" | "contain" | "entry" | "exit";

const SIDES = {
  x: ["Left", "Width", "left"],
  y: ["Top", "Height", "top"],
} as const;

/** The nearest ancestor that scrolls, or else the page. */
export function scrollerOf(element: Element): Element {
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  const clips = (box: Element): boolean =>
    /auto|scroll|hidden/.test(getComputedStyle(box).overflow);
  const parentOf = (box: Element): Element | undefined =>
    box.assignedSlot ?? box.parentElement ??
      (box.parentNode as ShadowRoot)?.host;
  for (
    let box = parentOf(element);
    box && box !== documentElement;
    box = parentOf(box)
  ) {
    // The body's overflow is the page's, unless the root has its own.
    if (clips(box) && (box !== body || clips(documentElement))) return box;
  }
  return scrollingElement ?? documentElement;
}

/** How far a container can scroll. */
export function travelOf(container: Element, axis: Axis): number {
  const [, size] = SIDES[axis];
  return container[`scroll${size}`] - container[`client${size}`];
}

/** Where a box starts in the layout, whatever is scrolled or transformed. */
function placeOf(element: Element, axis: Axis): number {
  const [side] = SIDES[axis];
  let place = 0;
  for (let box = element as HTMLElement | null; box;) {
    place += box[`offset${side}`];
    box = box.offsetParent as HTMLElement | null;
    if (box && box !== element.ownerDocument.body) {
      place += box[`client${side}`];
    }
  }
  return place;
}

/** The scroll offsets between which an element passes through a range. */
export function passageOf(
  subject: Element,
  container: Element,
  axis: Axis,
  range: Range,
): [number, number] {
  const [side, size, edge] = SIDES[axis];
  const isPage = container === subject.ownerDocument.scrollingElement;
  const view = container[`client${size}`];
  const border = isPage ? 0 : container[`client${side}`];
  let length = (subject as HTMLElement)[`offset${size}`];
  let start: number;
  // Layout is used where there is any, or an element would move its own range.
  if (length === undefined) {
    const rect = subject.getBoundingClientRect();
    length = axis === "x" ? rect.width : rect.height;
    start = rect[edge] + container[`scroll${side}`] - border -
      (isPage ? 0 : container.getBoundingClientRect()[edge]);
  } else {
    start = placeOf(subject, axis) - border -
      (isPage ? 0 : placeOf(container, axis));
  }
  if (axis === "x" && getComputedStyle(container).direction === "rtl") {
    start = view - start - length;
  }
  const entered = Math.min(start, start + length - view);
  const leaving = Math.max(start, start + length - view);
  return [
    range === "contain" ? entered : range === "exit" ? leaving : start - view,
    range === "contain"
      ? leaving
      : range === "entry"
      ? entered
      : start + length,
  ];
}

/** The share of the way between two offsets that a container has scrolled. */
export function progressOf(
  container: Element,
  axis: Axis,
  [start, end]: [number, number],
): number {
  // Right-to-left content scrolls into negative offsets.
  const offset = axis === "x"
    ? Math.abs(container.scrollLeft)
    : container.scrollTop;
  return end > start
    ? Math.min(Math.max((offset - start) / (end - start), 0), 1)
    : +(offset > start);
}
