import {
  checkObject,
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { isBrowser } from "../_css/inline.ts";
import { readEdges } from "./_edges.ts";
import { checkAxis } from "./_passage.ts";
import { createPin } from "./_pin.ts";
import { finderOf, stopOf } from "./_scene.ts";
import { measure, type Scene, watch } from "./_watch.ts";
import type { ScrollEdge, ScrollOptions } from "./types.ts";

/** Options of {@linkcode pin}. */
export interface PinOptions extends ScrollOptions {
  /** Where it is caught, `"top top"` by default. */
  start?: ScrollEdge | undefined;
  /**
   * How much scrolling it stays for: px, a share of the view (`"100%"`, the
   * default), or a function that is asked again whenever the layout changes.
   */
  distance?: ScrollEdge | undefined;
}

const OPTIONS: OptionNames<PinOptions> = {
  container: 1,
  axis: 1,
  start: 1,
  distance: 1,
  scope: 1,
};

const FOREIGN: ForeignNames = { end: "distance", scroller: "container" };

/**
 * Holds an element still while the page scrolls on, and makes room for that. The
 * element is neither wrapped nor moved. Returns the function that lets it go.
 *
 * @example
 * ```ts no-eval
 * import { pin } from "@lissom/dom";
 *
 * pin("#quote", { start: "center center", distance: "150%" });
 * ```
 */
export function pin(
  target: Element | string,
  options: PinOptions = {},
): () => void {
  const action = "pin";
  checkObject(action, "options", options);
  checkOptions(action, options, OPTIONS, FOREIGN);
  const { start = "top top", distance = "100%" } = options;
  const axis = checkAxis(action, options.axis);
  const endOf = (length: string | number): string =>
    /^\s*(\+=)?[\d.]+(px|%)?\s*$/i.test(`${length}`)
      ? `+=${length}`.replace("+=+=", "+=")
      : invalid(action, "distance", 'px, or a share such as "150%"', length);
  const edges = [
    start,
    typeof distance === "function"
      ? (element: Element) => endOf(distance(element))
      : endOf(distance),
  ];
  const find = finderOf(action, options);
  const element = globalThis.document && find("target", target ?? null);
  readEdges(action, edges, element);
  if (!element || !isBrowser()) return () => {};

  const { steps, update, remove } = createPin(element, {
    call: action,
    action,
    target: element,
    container: find("container", options.container),
    axis,
    edges,
  });
  const scene: Scene = {
    boxes: () => [element],
    pin: steps,
    measure() {},
    update,
  };
  measure([scene]);
  return stopOf(options, [watch(scene), remove]);
}
