import {
  checkFunction,
  checkObject,
  checkOptions,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { scopeRootOf } from "./_css/scope_root.ts";
import { elementOf } from "./_element/targets.ts";
import { createSizeWatcher } from "./_frame/sizes.ts";
import {
  createScope,
  type ElementScope,
  type ElementScopeOptions,
} from "./scope.ts";

/** A range of sizes for an element's content box, in px. The bounds count as within. */
export interface ContainerCondition {
  /** The element, or a selector of it. */
  container: Element | string;
  /** The least width. */
  minWidth?: number | undefined;
  /** The greatest width. */
  maxWidth?: number | undefined;
  /** The least height. */
  minHeight?: number | undefined;
  /** The greatest height. */
  maxHeight?: number | undefined;
}

/** Options of {@linkcode responsive}: those of each scope that it makes, and one more. */
export interface ResponsiveOptions
  extends Pick<ElementScopeOptions, "root" | "defaults" | "scheduler"> {
  /** A scope whose `revert()` stops it, and whose root, defaults and clock it takes. */
  scope?: ElementScope | undefined;
}

const ACTION = "respond to the page";
const OPTIONS: OptionNames<ResponsiveOptions> = {
  root: 1,
  defaults: 1,
  scheduler: 1,
  scope: 1,
};
const CONDITION: OptionNames<ContainerCondition> = {
  container: 1,
  minWidth: 1,
  maxWidth: 1,
  minHeight: 1,
  maxHeight: 1,
};

interface Condition {
  holds(): boolean;
  /** Calls back when it may have changed. Returns the function that stops that. */
  watch(callback: () => void): () => void;
}

function mediaCondition(query: string): Condition {
  // A simulated DOM may have no media.
  const list = globalThis.matchMedia?.(query);
  return {
    holds: () => !!list?.matches,
    watch(callback) {
      list?.addEventListener?.("change", callback);
      return () => list?.removeEventListener?.("change", callback);
    },
  };
}

function sizeCondition(
  given: ContainerCondition,
  root?: ParentNode,
): Condition {
  checkObject(ACTION, "each condition", given);
  checkOptions("responsive", given, CONDITION);
  const element = elementOf(ACTION, "container", given.container, root);
  const bound = (name: keyof ContainerCondition, missing: number): number => {
    const value = given[name] ?? missing;
    const isNumber = typeof value === "number" && !isNaN(value);
    return isNumber ? value : invalid(ACTION, name, "a number of px", value);
  };
  const [minWidth, minHeight] = [bound("minWidth", 0), bound("minHeight", 0)];
  const maxWidth = bound("maxWidth", Infinity);
  const maxHeight = bound("maxHeight", Infinity);
  return {
    holds() {
      const style = getComputedStyle(element);
      const inside = (size: number, ...paddings: string[]): number =>
        paddings.reduce((rest, own) => rest - (parseFloat(own) || 0), size);
      const { clientWidth, clientHeight } = element;
      const width = inside(clientWidth, style.paddingLeft, style.paddingRight);
      const height = inside(
        clientHeight,
        style.paddingTop,
        style.paddingBottom,
      );
      return Math.max(width, 0) >= minWidth && width <= maxWidth &&
        Math.max(height, 0) >= minHeight && height <= maxHeight;
    },
    watch(callback) {
      let request = 0;
      // Resizing things from within the observer would be reported as a loop.
      const sizes = createSizeWatcher(() => {
        cancelAnimationFrame(request);
        request = requestAnimationFrame(callback);
      }, "content-box");
      sizes.watch([element]);
      return () => {
        sizes.stop();
        if (request) cancelAnimationFrame(request);
      };
    },
  };
}

/**
 * Runs `setUp` in a new scope, now and whenever one of the conditions changes. The
 * scope before is reverted first, with the clean-up that `setUp` returned.
 * Returns the function that reverts and stops.
 *
 * @example
 * ```ts no-eval
 * import { responsive } from "@lissom/dom";
 *
 * const stop = responsive({ wide: "(min-width: 800px)" }, (scope, { wide }) => {
 *   scope.tween(".panel", wide ? { x: [-200, 0] } : { y: [40, 0] });
 * });
 * ```
 */
export function responsive<Name extends string>(
  conditions: Readonly<Record<Name, string | ContainerCondition>>,
  setUp: (scope: ElementScope, matches: Record<Name, boolean>) => unknown,
  options: ResponsiveOptions = {},
): () => void {
  checkObject(ACTION, "conditions", conditions);
  checkFunction(ACTION, "setUp", setUp);
  checkObject(ACTION, "options", options);
  checkOptions("responsive", options, OPTIONS);
  if (!globalThis.document) return () => {};

  const { scope: outer, scheduler = outer?.scheduler } = options;
  const settings = {
    root: options.root ?? scopeRootOf(outer),
    defaults: { ...outer?.defaults, ...options.defaults },
    scheduler,
  };
  const root = scopeRootOf(createScope({ root: settings.root }));
  const names = Object.keys(conditions) as Name[];
  const tests = names.map((name) => {
    const given: string | ContainerCondition = conditions[name];
    return typeof given === "string"
      ? mediaCondition(given)
      : sizeCondition(given, root);
  });

  let scope: ElementScope | undefined;
  let last: string | undefined;
  const update = (): void => {
    const results = tests.map((test) => test.holds());
    if (`${results}` === last) return;
    last = `${results}`;
    scope?.revert();
    const own = scope = createScope(settings);
    const entries = names.map((name, index) => [name, results[index]]);
    const cleanup = setUp(own, Object.fromEntries(entries));
    // A playback may come back too, from an arrow function.
    if (typeof cleanup === "function") own.add(cleanup as () => void);
    // It was stopped from within.
    if (scope !== own) own.revert();
  };
  const stops = tests.map((test) => test.watch(update));
  const stop = (): void => {
    for (const unwatch of stops.splice(0)) unwatch();
    const own = scope;
    scope = undefined;
    own?.revert();
  };
  if (outer) stops.push(outer.add(stop));
  try {
    update();
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
