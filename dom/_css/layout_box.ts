/** Where the layout puts a box, whatever is transformed, and what scrolls it. */

export type Axis = "x" | "y";

/** How the DOM names the start and the length of a box, along each axis. */
export const SIDES = {
  x: ["Left", "Width", "left", "width"],
  y: ["Top", "Height", "top", "height"],
} as const;

/** An element and its ancestors as they are laid out: through slots and hosts. */
export function chainOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...chainOf(parent)] : [element];
}

/** What holds the scroll offsets of an element's page. */
export function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

/** A box's own overflow. The root's is the page's, or else the body's is. */
export function overflowOf(box: Element, axis: Axis): string {
  const { documentElement, body } = box.ownerDocument;
  const isPage = box === documentElement ||
    box === body && getComputedStyle(documentElement).overflow === "visible";
  return isPage
    ? "visible"
    : getComputedStyle(box).getPropertyValue(`overflow-${axis}`);
}

/** Whether sticky boxes and view timelines take a box for their scroller. */
export function isScrollContainer(box: Element): boolean {
  return !/visible|clip/.test(overflowOf(box, "y"));
}

/** The length of a box. SVG has no layout of its own, so it counts as drawn. */
export function sizeOf(element: Element, axis: Axis): number {
  const [, Size, , size] = SIDES[axis];
  return (element as HTMLElement)[`offset${Size}`] ??
    element.getBoundingClientRect()[size];
}

/** Where a box would start on the page, were nothing scrolled or transformed. */
export function placeOf(element: Element, axis: Axis): number {
  const [Side, , side] = SIDES[axis];
  const { body } = element.ownerDocument;
  const drawnAt = (box: Element): number => box.getBoundingClientRect()[side];
  if (element === body) return drawnAt(body) + pageOf(body)[`scroll${Side}`];

  const { offsetParent, [`offset${Side}` as const]: offset } =
    element as HTMLElement;
  if (offset === undefined) {
    const holder = chainOf(element).find((box) => "offsetTop" in box)!;
    const scrolled = holder === pageOf(holder) ? 0 : holder[`scroll${Side}`];
    return placeOf(holder, axis) + scrolled + drawnAt(element) -
      drawnAt(holder);
  }
  // Offsets name a static body as their parent, but count from the page's corner.
  const isFromPage = !offsetParent ||
    offsetParent === body && getComputedStyle(body).position === "static";
  return isFromPage
    ? offset
    : offset + offsetParent[`client${Side}`] + placeOf(offsetParent, axis);
}

/** How far a box can scroll. */
export function travelOf(box: Element, axis: Axis): number {
  const [, Size] = SIDES[axis];
  return box[`scroll${Size}`] - box[`client${Size}`];
}

/** Whether layout overflows a box. Transforms add to its travel, but not to this. */
function spills(box: Element, axis: Axis): boolean {
  if (travelOf(box, axis) < 1) return false;
  const room = sizeOf(box, axis) + 1;
  const origin = placeOf(box, axis);
  return Array.from(box.children).reverse().some((child) => {
    const start = placeOf(child, axis) - origin;
    const size = sizeOf(child, axis);
    return size && (start < -1 || start + size > room) ||
      !isScrollContainer(child) && spills(child, axis);
  });
}

/**
 * The nearest ancestor that really scrolls, or else the page. Hidden overflow is
 * a mask, until a script scrolls it.
 */
export function scrollerOf(element: Element, axis: Axis): Element {
  return chainOf(element).slice(1).find((box) => {
    const overflow = overflowOf(box, axis);
    const isScrolled = box[`scroll${SIDES[axis][0]}`] !== 0;
    return (overflow === "hidden"
      ? isScrolled
      : /auto|scroll/.test(overflow)) &&
      spills(box, axis);
  }) ?? pageOf(element);
}
