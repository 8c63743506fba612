/** From the `bounds` of a drag to the range of its `x` and of its `y`. */
import { checkObject, invalid } from "@lissom/scheduler/internal";
import { elementOf } from "../_element/targets.ts";
import { type Range, roomIn } from "./_space.ts";

/** The element that `bounds` names, if it names one. An ancestor comes first. */
export function boundsElementOf(
  element: Element,
  bounds: unknown,
  root: ParentNode | undefined,
): HTMLElement | undefined {
  const { window, nodeType } = Object(bounds);
  if (window) return window.document.documentElement;
  // This refuses null too, which is a query that found nothing.
  if (bounds === undefined || Object(bounds) === bounds && !nodeType) return;
  const found = elementOf("drag", "bounds", bounds, root);
  const around = typeof bounds === "string" &&
    element.parentElement?.closest(bounds);
  return (around || found) as HTMLElement;
}

/** The ranges in `{ left, right, top, bottom }`. */
export function rangesOf(sides: Record<string, number> = {}): Range[] {
  checkObject("drag", "bounds", sides);
  return [["left", "right"], ["top", "bottom"]].map(([low, high]) => {
    const { [low!]: min = -Infinity, [high!]: max = Infinity } = sides;
    if (typeof min !== "number" || !(min < Infinity)) {
      invalid("drag", `bounds.${low}`, "a number", min);
    }
    if (typeof max !== "number" || !(max >= min)) {
      invalid("drag", `bounds.${high}`, `${low} (${min}) or more`, max);
    }
    return [min, max];
  });
}

/** The ranges that keep an element inside another, or covering it if it is the larger. */
export function rangesIn(element: HTMLElement, bounds: HTMLElement): Range[] {
  // Layout sizes come in whole px, so anything finer is noise.
  return roomIn(element, bounds)?.map(([middle, slack]) => [
    Math.round(middle - Math.abs(slack)) + 0,
    Math.round(middle + Math.abs(slack)) + 0,
  ]) ?? rangesOf();
}
