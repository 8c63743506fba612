import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf } from "../_element/targets.ts";
import { createSizeWatcher } from "../_frame/sizes.ts";
import type { TargetIn, Targets } from "../types.ts";
import { attach, type Cleanups, listen, windowOf } from "./_attach.ts";
import { boundsElementOf, rangesIn, rangesOf } from "./_bounds.ts";
import { createEdgeScroll, type EdgeScroll } from "./_edge_scroll.ts";
import {
  checkSettings,
  FOREIGN_OPTIONS,
  INPUT_OPTIONS,
  readAxes,
  watchInput,
} from "./_input.ts";
import { Mover } from "./_mover.ts";
import {
  KEYS,
  locate,
  matrixOf,
  placeOf,
  type Point,
  type Range,
  roomIn,
} from "./_space.ts";
import type { DragInputOptions } from "./types.ts";

/** An `x` and a `y`, in the element's own px. */
export interface DragPoint {
  /** Rightwards. */
  x: number;
  /** Downwards. */
  y: number;
}

/** What the callbacks of {@linkcode drag} are told. */
export interface DragState<Target = HTMLElement> extends DragPoint {
  /** The element that is dragged. */
  element: Target;
}

/** The range of an element's `x` and `y`. A side that is left out has no limit. */
export interface DragLimits {
  /** The least `x`. */
  left?: number | undefined;
  /** The greatest `x`. */
  right?: number | undefined;
  /** The least `y`. */
  top?: number | undefined;
  /** The greatest `y`. */
  bottom?: number | undefined;
}

/**
 * Where an element may rest on an axis: at multiples of a step, at the values in
 * a list, or at what a function makes of the place where it would have rested.
 */
export type DragSnap<Target = HTMLElement> =
  | number
  | readonly number[]
  | ((rest: number, element: Target) => number);

/** Options of {@linkcode drag}. */
export interface DragOptions<Target = HTMLElement>
  extends DragInputOptions<DragState<Target>, DragPoint> {
  /** The one axis that it moves on. By default, both. */
  axis?: "x" | "y" | undefined;
  /** What it stays within, or covers if it is the larger; or limits for `x` and `y`. */
  bounds?:
    | Element
    | Window
    | string
    | DragLimits
    | ((element: Target) => DragLimits)
    | undefined;
  /** Where it may rest: the same for both axes, or for each by name. */
  snap?:
    | DragSnap<Target>
    | { x?: DragSnap<Target> | undefined; y?: DragSnap<Target> | undefined }
    | undefined;
  /** The share of a pull beyond the bounds that it follows, 0.25 by default. */
  elastic?: number | boolean | undefined;
  /** The part that takes the pointer and the keys. A selector looks inside the element. */
  handle?: Element | string | undefined;
  /** Whether holding it at the edge of a scroller scrolls that. True by default. */
  autoScroll?: boolean | undefined;
}

const OPTIONS: OptionNames<DragOptions> = /* @__PURE__ */ Object.assign(
  {
    axis: 1,
    bounds: 1,
    snap: 1,
    elastic: 1,
    handle: 1,
    autoScroll: 1,
  } as const,
  INPUT_OPTIONS,
);

const FOREIGN: ForeignNames = /* @__PURE__ */ Object.assign({
  container: "bounds",
  dragConstraints: "bounds",
  dragElastic: "elastic",
  edgeResistance: "elastic",
  trigger: "handle",
  minX: "left",
  maxX: "right",
  minY: "top",
  maxY: "bottom",
}, FOREIGN_OPTIONS);

const SIDES: OptionNames<DragLimits> = { left: 1, right: 1, top: 1, bottom: 1 };

function isPlain(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]" &&
    !(value as Node).nodeType && !(value as Window).window;
}

function setUp(
  cleanups: Cleanups,
  element: HTMLElement,
  options: DragOptions,
  axes: number[],
  elastic: number,
  snaps: (DragSnap | undefined)[],
): void {
  const { bounds, handle = element, autoScroll = true, scope } = options;
  const box = boundsElementOf(element, bounds, scopeRootOf(scope));
  const limits = (): Range[] =>
    box ? rangesIn(element, box) : rangesOf(
      (typeof bounds === "function" ? bounds(element) : bounds) as never,
    );
  if (!box) limits();
  const present = ([x, y]: Point): DragPoint => ({ x, y });
  let scroll: EdgeScroll | undefined;

  const mover: Mover = new Mover({
    target: element,
    axes,
    elastic,
    keyOf: (axis) => KEYS[axis]!,
    unit: () => 1,
    matrix: () => matrixOf(element),
    read: () => placeOf(element),
    locate: (point) => locate(element, point),
    limits,
    snapOf(axis) {
      const snap = snaps[axis];
      return typeof snap === "function" ? (rest) => snap(rest, element) : snap;
    },
    present,
    stateAt: (place) => ({ element, ...present(place) }),
    prepare() {
      // What covers its bounds is being panned, and is going nowhere on the page.
      const room = box && roomIn(element, box);
      const pans = room && axes.some((axis) => room[axis]![1] < -1);
      scroll = autoScroll && !pans ? createEdgeScroll(element) : undefined;
    },
    scroll(point, axis, heading, delta) {
      const limit = limits()[axis]![heading > 0 ? 1 : 0];
      const isStopped = (mover.place[axis]! - limit) * heading >= 0;
      // Scrolling its own bounds makes room for it. No other scrolling does.
      scroll?.(
        point,
        axis,
        heading,
        delta,
        isStopped ? box ?? element : undefined,
      );
    },
  }, options);

  const grip = elementOf("drag", "handle", handle, element);
  watchInput(cleanups, grip as HTMLElement, mover);
  const refit = (): void => mover.refit();
  listen(cleanups, windowOf(element), "resize", refit);
  const sizes = createSizeWatcher(refit, "content-box");
  sizes.watch([element, box ?? element]);
  cleanups.push(sizes.stop);
}

/**
 * Lets elements be dragged and thrown, by pointer or by keyboard, through their
 * `x` and `y`. Returns the function that stops it, and leaves them where they are.
 *
 * @example
 * ```ts no-eval
 * import { drag } from "@lissom/dom";
 *
 * drag(".note", {
 *   bounds: "#board",
 *   snap: 40,
 *   onEnd: ({ element, to }) => console.log(element.id, to.x, to.y),
 * });
 * ```
 */
export function drag<Given extends Targets>(
  targets: Given,
  options?: NoInfer<DragOptions<TargetIn<Given>>>,
): () => void;
export function drag(targets: Targets, options: DragOptions = {}): () => void {
  checkObject("drag", "options", options);
  checkOptions("drag", options, OPTIONS, FOREIGN);
  const { axis, bounds, snap, elastic = true } = options;
  const axes = readAxes("drag", axis);
  const give = elastic === true ? 0.25 : +elastic;
  if (!(give >= 0 && give <= 1)) {
    invalid("drag", "elastic", "from 0 to 1", elastic);
  }
  if (isPlain(bounds)) checkOptions("drag", bounds, SIDES, FOREIGN);
  if (isPlain(snap)) checkOptions("drag", snap, { x: 1, y: 1 });
  const snaps = KEYS.map((key) =>
    isPlain(snap) ? snap[key] : snap
  ) as DragSnap[];
  checkSettings("drag", options, snaps);
  return attach(
    "drag",
    targets,
    options.scope,
    (cleanups, element) => setUp(cleanups, element, options, axes, give, snaps),
  );
}
