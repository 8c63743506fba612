/**
 * Pins by `position: sticky`, so the browser does it. A sticky box travels until
 * its margin meets the end of its parent. So one empty sibling makes the room, and
 * the element gets the margin that ends its travel in time, which the sibling takes
 * back from the layout.
 */
import { warn } from "@lissom/scheduler/internal";
import {
  type Axis,
  chainOf,
  isScrollContainer,
  placeOf,
  SIDES,
  sizeOf,
} from "../_css/layout_box.ts";
import { type Override, overrideOf, type Styles } from "./_override.ts";
import {
  measurePassage,
  type Passage,
  type PassageSettings,
} from "./_passage.ts";
import type { Scene } from "./_watch.ts";

/** Further than any pin travels, and within what browsers lay out exactly. */
const FAR = 1e6;

export interface Pin {
  /** Measures the passage, leaving the pin's own room out of the target's length. */
  measure(): Passage | undefined;
  /** Places it. Writes and reads take turns, so that all pins share the layouts. */
  steps(): Iterator<void>;
  update: Scene["update"];
  remove(): void;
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
function unmaskingOf(box: Element): Styles {
  const { display, minWidth, minHeight } = getComputedStyle(box);
  return {
    overflow: "clip",
    ...display === "block" && { display: "flow-root" },
    ...minWidth === "auto" && { "min-width": 0 },
    ...minHeight === "auto" && { "min-height": 0 },
  };
}

export function createPin(element: Element, settings: PassageSettings): Pin {
  const { call, target, axis } = settings;
  const spacer = element.ownerDocument.createElement("div");
  spacer.ariaHidden = "true";
  spacer.dataset.pinSpacer = "";
  const room = overrideOf(spacer);
  let overrides: Override[] = [];
  let length = 0;
  /** Ends the travel by script, where no margin can. */
  let letGo: Scene["update"] | undefined;
  const restore = (): void => {
    letGo = undefined;
    for (const override of overrides.splice(0)) override.restore();
  };
  const measure = (): Passage | undefined =>
    measurePassage(settings, target?.contains(spacer) ? length : 0);

  function* steps(): Iterator<void> {
    // Write: back to the author's styles. The room stays, or the page would scroll.
    restore();
    const own = overrideOf(element);
    overrides = [own];
    own.set({ transition: "none" });
    room.set({ all: "unset", display: "block", [SIDES[axis][3]]: length });
    if (element.nextSibling !== spacer) element.after(spacer);
    yield;

    // Read: the length, and what lies around the element.
    const style = getComputedStyle(element);
    const isInFlow = !/absolute|fixed/.test(style.position);
    if (!isInFlow) warn(call, "a pin must be in the flow; pin its parent");
    const passage = isInFlow && element.getClientRects().length && measure();
    if (!passage) return remove();
    const { port } = passage;
    const ancestors = chainOf(element).slice(1);
    const parent = ancestors.find((box) => box.getClientRects().length)!;
    const masks = ancestors.slice(0, ancestors.indexOf(port.scroller))
      .filter(isScrollContainer).map((box) => [box, unmaskingOf(box)] as const);
    const sides = axis === "x" ? ["left", "right"] : ["top", "bottom"];
    const [near, far] = (port.reversed ? sides.reverse() : sides) as [
      "top",
      "bottom",
    ];
    const size = sizeOf(element, axis);
    const apart = (): number =>
      port.offsetOf(spacer, sizeOf(spacer, axis)) -
      port.offsetOf(element, size);
    const layout = getComputedStyle(parent);
    const gap = gapOf(layout, axis);
    const isGrid = layout.display.includes("grid");
    // In a grid, or across a flex line, the spacer lies beside the element.
    const isBeside = isGrid || layout.display.includes("flex") &&
        layout.flexDirection.startsWith("row") === (axis === "y");
    const cell: Styles = !isGrid ? {} : {
      "grid-row-start": lineOf(element, parent, "y"),
      "grid-column-start": lineOf(element, parent, "x"),
    };
    const marginOf = (side: string): number =>
      parseFloat(style.getPropertyValue(`margin-${side}`));
    length = passage.end - passage.start;
    const across = axis === "x" ? "y" : "x";
    const spacing: Styles = isBeside
      ? {
        ...cell,
        [SIDES[axis][3]]: marginOf(near) + size + length + marginOf(far),
        [`margin-${SIDES[across][2]}`]: -gapOf(layout, across),
      }
      : {
        [SIDES[axis][3]]: length,
        // The margin that the element had, with those that collapse into it.
        [`margin-${far}`]: axis === "x" ? marginOf(far) : apart() - size - gap,
        display: axis === "x" ? "inline-block" : "block",
        flex: "none",
      };
    const padding = port.isPage ? 0 : parseFloat(
      getComputedStyle(port.scroller).getPropertyValue(`padding-${near}`),
    );
    const setMargin = (margin: number, inset: number): void => {
      own.set({ [`margin-${far}`]: margin, [near]: inset });
      if (!isBeside) room.set({ [`margin-${near}`]: -margin - gap });
    };
    yield;

    // Write: push the element as far as it goes.
    for (const [box, styles] of masks) {
      // Another pin may have been here first.
      if ((box as HTMLElement).style.overflow === "clip") continue;
      overrides.push(overrideOf(box));
      overrides.at(-1)!.set(styles);
    }
    room.set(spacing);
    own.set({ ...cell, position: "sticky", inset: "auto" });
    if (isBeside) {
      own.set({
        [isGrid && axis === "x" ? "justify-self" : "align-self"]: "start",
      });
    }
    setMargin(-FAR, 3 * FAR);
    yield;

    // Read: where that is. Then read where it lies when nothing is stuck.
    const pushed = apart();
    yield;
    const travel = apart() - pushed;
    const { start, end } = measure()!;
    const inset = port.offsetOf(element, size) - start - padding;
    const extent = sizeOf(parent, axis);
    yield;

    // Write: the margin that leaves it a travel of the pin's length.
    setMargin(travel - length - FAR, inset);
    yield;

    // Read: a margin that reaches past a grid's row has stretched that row.
    const stretches = sizeOf(parent, axis) > extent + 1 && isBeside;
    yield;

    if (stretches) {
      setMargin(0, inset);
      let wasPast = false;
      letGo = (act, offsetOf) => {
        if (offsetOf(port) > end === wasPast) return;
        wasPast = !wasPast;
        act(0, () =>
          own.set({
            position: wasPast ? "relative" : "sticky",
            [near]: wasPast ? length : inset,
          }));
      };
    } else own.restore(["transition"]);
  }

  function remove(): void {
    restore();
    spacer.remove();
    length = 0;
  }

  return { measure, steps, update: (...args) => letGo?.(...args), remove };
}
