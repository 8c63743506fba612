import { parentOf } from "../_css/ancestor_matrix.ts";
import {
  type Axis,
  pageOf,
  placeOf,
  scrollerOf,
  SIDES,
  travelOf,
} from "../_css/layout_box.ts";

/** A phone's toolbars take up less than this share of its screen. */
const TOOLBARS = 0.25;

/** A scroller along one axis. Its offsets count from where scrolling starts. */
export class Port {
  readonly scroller: Element;
  readonly axis: Axis;
  readonly isPage: boolean;
  /** The length of the view, and its breadth. */
  view = 0;
  across = 0;
  travel = 0;
  /** Where the view starts in the layout. */
  place = 0;
  /** Whether it scrolls from the right or the bottom, into negative offsets. */
  reversed = false;
  /** The offset that scenes last followed, and how far it had come since the one before. */
  seen = 0;
  step = 0;
  /** What native animations follow. One serves them all. */
  timeline: AnimationTimeline | undefined;

  constructor(scroller: Element, axis: Axis) {
    this.scroller = scroller;
    this.axis = axis;
    this.isPage = scroller === pageOf(scroller);
  }

  get offset(): number {
    const offset = this.scroller[`scroll${SIDES[this.axis][0]}`];
    return this.reversed ? -offset : offset;
  }

  /** Reads the offset for an update. */
  look(): void {
    const { offset } = this;
    this.step = Math.abs(offset - this.seen);
    this.seen = offset;
  }

  measure(): void {
    const { scroller, axis, isPage } = this;
    const [Side, Size] = SIDES[axis];
    const view = scroller[`client${Size}`];
    const across = axis === "x" ? scroller.clientHeight : scroller.clientWidth;
    // An address bar that slides away must not move every edge under the finger.
    const isToolbar = across === this.across && view !== this.view &&
      Math.abs(view - this.view) < view * TOOLBARS &&
      axis === "y" && matchMedia("(pointer: coarse)").matches;
    if (!isToolbar) this.view = view;
    this.across = across;
    this.travel = travelOf(scroller, axis);
    this.place = isPage
      ? 0
      : placeOf(scroller, axis) + scroller[`client${Side}`];

    const { direction, writingMode, display, flexDirection } = getComputedStyle(
      isPage && scroller.ownerDocument.body || scroller,
    );
    const flow = !isPage && display.includes("flex") && flexDirection;
    this.reversed = axis === "y"
      ? flow === "column-reverse"
      : (direction === "rtl" || writingMode === "vertical-rl") !==
        (flow === "row-reverse");
  }

  /** The offset at which a box of some size meets the start of the view. */
  offsetOf(element: Element, size: number): number {
    const place = placeOf(element, this.axis) - this.place;
    return this.reversed ? this.view - place - size : place;
  }
}

const ports = new WeakMap<Element, { [axis in Axis]?: Port }>();

/** While ports are shared: those measured, and those found around each parent. */
let shared: Record<Axis, Map<unknown, Port>> | undefined;

/** Runs an action that only reads the page, so that one measuring serves many scenes. */
export function sharingPorts(read: () => void): void {
  shared = { x: new Map(), y: new Map() };
  read();
  shared = undefined;
}

/** The port of a container, or else of what scrolls a target, freshly measured. */
export function measurePort(
  container: Element | undefined,
  target: Element,
  axis: Axis,
): Port {
  // What scrolls an element depends on its ancestors alone.
  const key = container ? ports.get(container) : parentOf(target);
  let port = key && shared?.[axis].get(key);
  if (port) return port;
  const scroller = container ?? scrollerOf(target, axis);
  const own = ports.get(scroller) ?? {};
  ports.set(scroller, own);
  port = own[axis] ??= new Port(scroller, axis);
  if (!shared?.[axis].has(own)) port.measure();
  shared?.[axis].set(own, port).set(key, port);
  return port;
}
