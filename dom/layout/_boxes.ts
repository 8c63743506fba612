/** Finds the items of a layout, and reads where the page puts them. */
import { invalid, warn } from "@lissom/scheduler/internal";
import {
  ancestorMatrix,
  apply,
  type Matrix,
  type MatrixCache,
  parentOf,
  rectZoom,
} from "../_css/ancestor_matrix.ts";
import { scopeRootOf } from "../_css/scope_root.ts";
import { resolveTargets } from "../_element/targets.ts";
import type { View } from "../_element/view.ts";
import { AT_REST, layers, type Offsets } from "./_layer.ts";
import { cellsOf, sizeOf } from "./_cells.ts";
import type { Restyle } from "./_leaver.ts";
import { ACTION } from "./_options.ts";
import type { LayoutOptions, LayoutTargets } from "./types.ts";

/** An element that is shown, without the offsets of layout animations. */
export interface Box {
  element: HTMLElement;
  /** Greater for a box that was read later. */
  serial: number;
  /** It is live, so it holds for the box only until the page changes. */
  style: CSSStyleDeclaration;
  /** Its top left corner in the viewport. */
  x: number;
  y: number;
  /** Its size, in its own px. */
  width: number;
  height: number;
  /** From its own px to the viewport's. */
  matrix: Matrix;
  /** How far its own `transform` moves it. */
  shift: [number, number];
  /** False for a child that is here only to keep its shape. */
  isItem: boolean;
  key: unknown;
  /** The nearest box around it. */
  outer: Box | undefined;
  /** The element that it is laid out in. */
  holder: Element | undefined;
  /** What it takes to put the element back. */
  parent: ParentNode;
  display: string;
  isFixed: boolean;
  cells: Restyle[];
  /** Whether it is only there for an exit. */
  isLeaving: boolean;
  /** Its offsets, how fast they change, and where they are going. */
  offsets: Offsets;
  velocity: Offsets;
  ends: Offsets;
}

/** Boxes by element. One comes after the box around it. */
export type Boxes = Map<Element, Box>;

/** The elements to read, and whether each is an item. */
export type Found = Map<Element, boolean>;

let serial = 0;

export function find(targets: LayoutTargets, options: LayoutOptions): Found {
  const found: Found = new Map();
  if (!globalThis.document) return found;
  const given = typeof targets === "function" ? targets() : targets;
  for (const view of resolveTargets(given, scopeRootOf(options.scope))) {
    const element = (view as View).element ??
      invalid(ACTION, "each target", "an element", view, TypeError);
    found.set(element, true);
    if (options.size !== "scale") continue;
    for (const child of Array.from(element.children)) {
      if (!found.has(child)) found.set(child, false);
    }
  }
  return found;
}

function shiftOf(transform: string): [number, number] {
  if (transform === "none") return [0, 0];
  const numbers = transform.split(",").map(parseFloat);
  const at = numbers.length > 6 ? 12 : 4;
  return [numbers[at] ?? 0, numbers[at + 1] ?? 0];
}

function readBox(
  element: HTMLElement,
  isItem: boolean,
  cache: MatrixCache,
): Box | undefined {
  const rect = element.getBoundingClientRect();
  if (!rect.width && !rect.height && !element.getClientRects().length) return;
  const style = getComputedStyle(element);
  const { display } = style;
  // A run of text cannot be moved. It has no client area, as an image has.
  const isText = display === "inline" && !element.clientWidth;
  if (style.visibility !== "visible" || isText && !isItem) return;
  const matrix = ancestorMatrix(element, cache, style);
  const zoom = rectZoom(element, cache);
  const width = sizeOf(rect.width * zoom / matrix.a, element.offsetWidth);
  const height = sizeOf(rect.height * zoom / matrix.d, element.offsetHeight);
  // Whatever the matrix, the centre of the rectangle is the element's.
  const [halfX, halfY] = apply(matrix, width / 2, height / 2);
  const layer = layers.get(element);
  const [wider = 0, taller = 0] = layer?.growth ?? [];
  return {
    element,
    serial: serial++,
    style,
    x: (rect.x + rect.width / 2) * zoom - halfX,
    y: (rect.y + rect.height / 2) * zoom - halfY,
    width: width - wider,
    height: height - taller,
    matrix,
    shift: shiftOf(style.transform),
    isItem,
    key: undefined,
    outer: undefined,
    holder: parentOf(element),
    parent: element.parentNode!,
    display,
    isFixed: style.position === "fixed",
    cells: display === "table-row" ? cellsOf(element, style) : [],
    isLeaving: !!layer?.leaver?.shown,
    offsets: AT_REST,
    velocity: AT_REST,
    ends: AT_REST,
  };
}

/** Reads the boxes of those that are shown. Their offsets must be off. */
export function readBoxes(
  found: Found,
  { key = "data-layout-id" }: LayoutOptions,
): Boxes {
  const boxes: Boxes = new Map();
  const cache: MatrixCache = new Map();
  const nearest = new Map<Element, Box | undefined>();
  /** The box of an element, or else the nearest around it. */
  const visit = (element: Element | undefined): Box | undefined => {
    if (!element) return;
    if (nearest.has(element)) return nearest.get(element);
    const outer = visit(parentOf(element));
    const box = found.has(element) &&
      readBox(element as HTMLElement, found.get(element)!, cache);
    nearest.set(element, box || outer);
    if (!box) return outer;
    box.outer = outer;
    box.isLeaving ||= !!outer?.isLeaving;
    if (box.isItem) {
      box.key = typeof key === "string"
        ? element.getAttribute(key)
        : key(box.element);
    }
    boxes.set(element, box);
    return box;
  };
  for (const element of found.keys()) visit(element);
  return boxes;
}

/** Boxes by key. One that is leaving counts only if no other has its key. */
export function byKey(boxes: Boxes): Map<unknown, Box> {
  const keyed = new Map<unknown, Box>();
  for (const box of boxes.values()) {
    const { key } = box;
    if (key == null) continue;
    if (keyed.get(key)?.isLeaving ?? true) keyed.set(key, box);
    else if (!box.isLeaving) {
      warn(
        "animateLayout",
        `two items that are shown have the key "${String(key)}"`,
      );
    }
  }
  return keyed;
}
