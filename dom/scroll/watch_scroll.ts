import {
  checkFunction,
  checkObject,
  checkOptions,
  type ForeignNames,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { isBrowser } from "../_css/inline.ts";
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf, isPlural, select } from "../_element/targets.ts";
import { readEdges } from "./_edges.ts";
import {
  checkAxis,
  measurePassage,
  type Passage,
  progressOf,
} from "./_passage.ts";
import { finderOf, stopOf } from "./_scene.ts";
import { watch } from "./_watch.ts";
import type { ScrollEdge, ScrollOptions } from "./types.ts";

/** How elements came to cross an edge. */
export interface ScrollCrossing {
  /** 1 on the way from the start of the scroll to its end, and -1 on the way back. */
  direction: 1 | -1;
  /** Whether the scroll was past the edge already when they were first measured. */
  initial: boolean;
}

/** Options of {@linkcode watchScroll}. */
export interface WatchScrollOptions extends ScrollOptions {
  /** Where each target's stretch starts, `"top bottom"` by default. */
  start?: ScrollEdge | undefined;
  /** Where it ends, `"bottom top"` by default. */
  end?: ScrollEdge | undefined;
  /** Stops watching each target once it has entered. */
  once?: boolean | undefined;
  /** Gets all that entered their stretch in one frame, in the order of travel. */
  onEnter?:
    | ((elements: HTMLElement[], crossing: ScrollCrossing) => void)
    | undefined;
  /** Gets all that left it. An element that a jump passes enters, then leaves. */
  onLeave?:
    | ((elements: HTMLElement[], crossing: ScrollCrossing) => void)
    | undefined;
  /** Gets a target's share of its stretch, at first and whenever that changes. */
  onProgress?: ((progress: number, element: HTMLElement) => void) | undefined;
}

const OPTIONS: OptionNames<WatchScrollOptions> = {
  container: 1,
  axis: 1,
  start: 1,
  end: 1,
  once: 1,
  onEnter: 1,
  onLeave: 1,
  onProgress: 1,
  scope: 1,
};

const FOREIGN: ForeignNames = {
  trigger: "the first argument",
  scroller: "container",
  horizontal: "axis",
  offset: "start and end",
  toggleActions: "playInView",
  scrub: "linkScroll",
  pin: "linkScroll",
  markers: "linkScroll",
  onUpdate: "onProgress",
  onEnterBack: "onEnter and its direction",
  onLeaveBack: "onLeave and its direction",
};

interface Watched {
  element: HTMLElement;
  passage?: Passage | undefined;
  /** -1 before its stretch, 0 within it, and 1 past it. */
  zone?: number;
  progress?: number;
}

/** Elements that crossed alike, each with the offset of its edge along the travel. */
interface Batch extends ScrollCrossing {
  enters: boolean;
  crossed: [order: number, element: HTMLElement][];
}

/**
 * Calls back as elements enter and leave a stretch of the scroll. Returns the
 * function that stops watching.
 *
 * @example
 * ```ts no-eval
 * import { stagger, tween, watchScroll } from "@lissom/dom";
 *
 * watchScroll(".card", {
 *   start: "top 85%",
 *   once: true,
 *   onEnter: (cards) => tween(cards, { opacity: 1 }, { delay: stagger(80) }),
 * });
 * ```
 */
export function watchScroll(
  targets: Element | string | Iterable<Element | string>,
  options: WatchScrollOptions = {},
): () => void {
  const call = "watchScroll";
  const action = "watch scroll";
  checkObject(action, "options", options);
  checkOptions(call, options, OPTIONS, FOREIGN);
  const { start, end, once, onEnter, onLeave, onProgress, scope } = options;
  for (
    const [name, value] of Object.entries({ onEnter, onLeave, onProgress })
  ) {
    if (value !== undefined) checkFunction(action, name, value);
  }
  const axis = checkAxis(action, options.axis);
  const edges = [start, end];
  readEdges(action, edges, undefined);
  if (!globalThis.document) return () => {};

  const container = finderOf(action, options)("container", options.container);
  const resolve = (target: unknown): Element[] =>
    typeof target === "string"
      ? select(action, target, scopeRootOf(scope))
      : isPlural(target)
      ? [...target as unknown[]].flatMap(resolve)
      : [elementOf(action, "target", target)];
  const elements = [...new Set(resolve(targets))] as HTMLElement[];
  for (const element of elements) readEdges(action, edges, element);
  if (!elements.length) return () => {};
  if (!isBrowser()) {
    let isWatching = true;
    Promise.resolve().then(() => {
      if (isWatching) onEnter?.(elements, { direction: 1, initial: true });
      for (const element of elements) if (isWatching) onProgress?.(1, element);
    });
    return stopOf(options, [() => isWatching = false]);
  }

  const watched = new Set<Watched>(elements.map((element) => ({ element })));
  const stop = stopOf(options, [watch({
    boxes: () => [...watched].map(({ element }) => element),
    measure() {
      for (const one of watched) {
        const { element: target } = one;
        const settings = { call, action, target, container, axis, edges };
        one.passage = measurePassage(settings);
      }
    },
    update(act, offsetOf) {
      const batches = new Map<string, Batch>();
      for (const one of watched) {
        const { element, passage, zone: last = -1 } = one;
        if (!passage) continue;
        const offset = offsetOf(passage.port);
        const progress = progressOf(passage, offset);
        if (onProgress && progress !== one.progress) {
          act(Number.MAX_VALUE, () => onProgress(progress, element));
        }
        // What only touches the view has not entered it. What lies too near the
        // page's end to reach its start enters at that end.
        const first = Math.min(
          passage.start + (start === undefined ? 0.5 : 0),
          passage.port.travel - 1,
        );
        const zone = offset < first ? -1 : +(offset >= passage.end);
        const initial = one.zone === undefined;
        one.progress = progress;
        one.zone = zone;
        if (zone === last) continue;

        const direction = zone > last ? 1 : -1;
        const cross = (enters: boolean, side: number): void => {
          const key = `${enters} ${direction} ${initial}`;
          const batch = batches.get(key) ??
            { enters, direction, initial, crossed: [] };
          batches.set(key, batch);
          const edge = side < 0 ? passage.start : passage.end;
          batch.crossed.push([direction * edge, element]);
        };
        if (last) cross(true, last);
        if (once) watched.delete(one);
        else if (zone) cross(false, zone);
      }
      for (const { enters, crossed, ...crossing } of batches.values()) {
        const elements = crossed.sort(([a], [b]) => a - b).map(([, e]) => e);
        // So each element has entered before it leaves.
        const [order] = crossed.at(enters ? 0 : -1)!;
        act(order, () => (enters ? onEnter : onLeave)?.(elements, crossing));
      }
      if (!watched.size) act(Number.MAX_VALUE, stop);
    },
  })]);
  return stop;
}
