/**
 * Pins by `position: sticky`, so the browser does it. A sticky box travels until
 * its margin meets the end of its parent. So one empty sibling makes the room, and
 * the element gets the margin that ends its travel in time, which the sibling takes
 * back from the layout.
 */
import { warn } from "@lissom/scheduler/internal";
import {
  chainOf,
  isScrollContainer,
  SIDES,
  sizeOf,
} from "../_css/layout_box.ts";
import { type Override, overrideOf, type Styles } from "./_override.ts";
import {
  measurePassage,
  type Passage,
  type PassageSettings,
} from "./_passage.ts";
import { besideOf, flowOf, unmaskingOf } from "./_room.ts";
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

export function createPin(element: Element, settings: PassageSettings): Pin {
  const { call, target, axis } = settings;
  const [, , , dimension] = SIDES[axis];
  const spacer = element.ownerDocument.createElement("div");
  spacer.ariaHidden = "true";
  spacer.dataset.pinSpacer = "";
  const room = overrideOf(spacer);
  let overrides: Override[] = [];
  let length = 0;
  /** How much the spacer lengthens what holds it, as far as that is known. */
  let added = 0;
  /** What keeps the page's length while it is measured, or it would scroll. */
  let keep: Styles = {};
  /** Ends the travel by script, where no margin can. */
  let letGo: Scene["update"] | undefined;

  const passageLess = (spacing: number): Passage | undefined =>
    measurePassage(settings, target?.contains(spacer) ? spacing : 0);

  function measure(): Passage | undefined {
    const passage = passageLess(added);
    if (passage && spacer.isConnected) passage.end = passage.start + length;
    return passage;
  }

  function restore(): void {
    letGo = undefined;
    for (const override of overrides.splice(0)) override.restore();
  }

  function remove(): void {
    restore();
    spacer.remove();
    length = added = 0;
    keep = {};
  }

  function* steps(): Iterator<void> {
    // Write: back to the author's styles.
    restore();
    const own = overrideOf(element);
    overrides = [own];
    own.set({ transition: "none" });
    room.set({ all: "unset", display: "block", ...keep });
    if (element.nextSibling !== spacer) element.after(spacer);
    yield;

    // Read: the length, and what lies around the element.
    const style = getComputedStyle(element);
    const isInFlow = !/absolute|fixed/.test(style.position);
    if (!isInFlow) warn(call, "a pin must be in the flow; pin its parent");
    if (!isInFlow || !element.getClientRects().length) return remove();
    const flow = flowOf(element, axis);
    const { parent, gap, isBeside } = flow;
    const passage = passageLess(isBeside ? 0 : added + gap);
    if (!passage) return remove();
    const { port } = passage;
    const ancestors = chainOf(element).slice(1);
    const masks = ancestors.slice(0, ancestors.indexOf(port.scroller))
      .filter(isScrollContainer).map((box) => [box, unmaskingOf(box)] as const);
    const sides = axis === "x" ? ["left", "right"] : ["top", "bottom"];
    const [near, far] = (port.reversed ? sides.reverse() : sides) as [
      string,
      string,
    ];
    const size = sizeOf(element, axis);
    const apart = (): number =>
      port.offsetOf(spacer, sizeOf(spacer, axis)) -
      port.offsetOf(element, size);
    const amountOf = (box: Element, name: string): number =>
      parseFloat(getComputedStyle(box).getPropertyValue(name));
    const padding = port.isPage
      ? 0
      : amountOf(port.scroller, `padding-${near}`);
    const before = amountOf(element, `margin-${near}`);
    const after = amountOf(element, `margin-${far}`);
    length = passage.end - passage.start;
    added = isBeside ? 0 : length;
    keep = isBeside
      ? {
        position: "absolute",
        padding: 1,
        [dimension]: port.travel + port.view,
      }
      : { [dimension]: length };
    const [placing, spacing] = isBeside
      ? besideOf(element, flow, axis, before + size + length + after)
      : [{}, {
        [dimension]: length,
        // The margin that the element had, with those that collapse into it.
        [`margin-${far}`]: axis === "x" ? after : apart() - size - gap,
        display: axis === "x" ? "inline-block" : "block",
        flex: "none",
      }];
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
    room.set({ position: "static", padding: 0, ...spacing });
    own.set({ ...placing, position: "sticky", inset: "auto" });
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

    // Write: transitions come back, unless a script is to move it.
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

  return { measure, steps, update: (...args) => letGo?.(...args), remove };
}
