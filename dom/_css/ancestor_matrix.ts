/**
 * How the CSS px of an element's offsets appear in the viewport, under whatever
 * scales, turns or zooms its ancestors. Only distances are converted, so a
 * matrix has no translation. Perspective is left out.
 */

/** Takes (x, y) to (a x + c y, b x + d y), as in CSS's `matrix()`. */
export type Matrix = Pick<DOMMatrixReadOnly, "a" | "b" | "c" | "d">;

/** The matrix that changes nothing. A product with it is the other factor itself. */
export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1 };

/** `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  const [a, b] = apply(outer, inner.a, inner.b);
  const [c, d] = apply(outer, inner.c, inner.d);
  return { a, b, c, d };
}

/** The distance (x, y) as `matrix` shows it. */
export function apply(matrix: Matrix, x: number, y: number): [number, number] {
  return [matrix.a * x + matrix.c * y, matrix.b * x + matrix.d * y];
}

/** The distance that `matrix` shows as (x, y). None under `scale(0)`, which shows nothing. */
export function unapply(
  { a, b, c, d }: Matrix,
  x: number,
  y: number,
): [number, number] {
  const area = a * d - b * c;
  return area ? [(d * x - c * y) / area, (a * y - b * x) / area] : [0, 0];
}

/** The matrix of `scale(x, y)`. */
export function scaling(x: number, y = x): Matrix {
  return x === 1 && y === 1 ? IDENTITY : { a: x, b: 0, c: 0, d: y };
}

/** The element whose box holds that of `element`: through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
}

/** The `zoom` of one element, without its ancestors'. */
export function zoomOf(style: CSSStyleDeclaration): number {
  return Number(style.zoom) || 1;
}

/** What the `rotate`, `scale` and `transform` of a computed style come to. */
export function ownMatrix(style: CSSStyleDeclaration): Matrix {
  const { rotate, scale, transform } = style;
  let list = "";
  if (isSet(rotate)) {
    const axis = rotate.split(" ");
    const angle = axis.pop();
    list += axis.length > 1
      ? `rotate3d(${axis},${angle})`
      : `rotate${axis}(${angle})`;
  }
  if (isSet(scale)) list += `scale(${scale.split(" ", 2)})`;
  if (isSet(transform)) list += transform;
  // These two have no box to transform. A simulated DOM has no DOMMatrix.
  const applies = list && !/^(inline|contents|none)$/.test(style.display) &&
    typeof DOMMatrix === "function";
  return applies ? new DOMMatrix(list) : IDENTITY;
}

function isSet(value: string | undefined): boolean {
  return !!value && value !== "none";
}

/** What the children of an element are shown through. */
interface Space {
  /** The transforms, without the zoom. */
  matrix: Matrix;
  /** The product of every `zoom` down to here. */
  zoom: number;
}

const VIEWPORT: Space = { matrix: IDENTITY, zoom: 1 };

/** The ancestors read so far. Share one among the elements of one reading, and no longer. */
export type MatrixCache = Map<Element, Space>;

/**
 * From the px of the `translate` of `element` to the viewport's: the transforms
 * and zoom of its ancestors, and its own zoom. It reads styles, and writes none.
 */
export function ancestorMatrix(
  element: Element,
  cache: MatrixCache = new Map(),
  style: CSSStyleDeclaration = getComputedStyle(element),
): Matrix {
  const { matrix, zoom } = spaceAround(element, style, cache);
  return multiply(matrix, scaling(zoom));
}

/**
 * What takes `getBoundingClientRect()` of `element` to the viewport's px. It is
 * 1, except under `zoom` in a WebKit that gives rectangles in zoomed px.
 */
export function rectZoom(
  element: Element,
  cache: MatrixCache = new Map(),
): number {
  return "currentCSSZoom" in element
    ? 1
    : spaceAround(element, getComputedStyle(element), cache).zoom;
}

function spaceAround(
  element: Element,
  style: CSSStyleDeclaration,
  cache: MatrixCache,
): Space {
  const parent = parentOf(element);
  const { matrix, zoom } = parent ? spaceInside(parent, cache) : VIEWPORT;
  return {
    matrix: matrix === IDENTITY || inTopLayer(element) ? IDENTITY : matrix,
    zoom: zoom * zoomOf(style),
  };
}

function spaceInside(element: Element, cache: MatrixCache): Space {
  let space = cache.get(element);
  if (space) return space;
  const style = getComputedStyle(element);
  space = spaceAround(element, style, cache);
  // SVG knows its own, with the `viewBox` and the zoom in it.
  const drawn = (element as SVGGraphicsElement).getScreenCTM?.();
  space.matrix = drawn
    ? multiply(drawn, scaling(1 / space.zoom))
    : multiply(space.matrix, ownMatrix(style));
  cache.set(element, space);
  return space;
}

/** Whether it is an open modal dialog or popover, which no ancestor transforms. */
export function inTopLayer(element: Element): boolean {
  return element.localName === "dialog" && element.matches(":modal") ||
    !!(element as HTMLElement).popover && element.matches(":popover-open");
}
