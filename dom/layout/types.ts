import type { Playback } from "@lissom/timeline";
import type { ElementScope } from "../scope.ts";
import type {
  ElementProps,
  ElementTweenOptions,
  NativeOptions,
} from "../types.ts";

/**
 * The items of a layout: a selector, an element, a list of them, or a function
 * that gives one of those. They are looked up before and after the change.
 */
export type LayoutTargets = string | object | (() => string | object);

/** When and how the items of a layout move. By default, a spring with no bounce. */
export interface LayoutTiming extends
  NativeOptions,
  Pick<
    ElementTweenOptions<HTMLElement, unknown>,
    | "duration"
    | "delay"
    | "ease"
    | "eases"
    | "spring"
    | "speed"
    | "autoplay"
    | "scheduler"
    | "signal"
    | "reducedMotion"
    | "onStart"
    | "onUpdate"
    | "onComplete"
    | "onCancel"
  > {}

/** Options of {@linkcode animateLayout}, `recordLayout` and `autoLayout`. */
export interface LayoutOptions extends LayoutTiming {
  /**
   * How a change of size is shown: not at all (the default), by scaling, or by
   * the real width and height.
   */
  size?: false | "scale" | "layout" | undefined;
  /** Where a new item starts from: `{ opacity: 0 }` by default. */
  enter?: ElementProps | false | undefined;
  /** Where a removed or hidden item goes: `{ opacity: 0 }` by default. */
  exit?: ElementProps | false | undefined;
  /**
   * What makes two nodes one item: the name of an attribute, `data-layout-id` by
   * default, or a function that gives an element's key, if it has one.
   */
  key?: string | ((element: HTMLElement) => unknown) | undefined;
  /** The scope that it plays in, and whose root its selectors look in. */
  scope?: ElementScope | undefined;
}

/** Where some items were when {@linkcode recordLayout} was called. */
export interface LayoutRecord {
  /**
   * Animates the items from there to where they are now. Its options add to those
   * of the record. A record serves once: a later call animates nothing.
   */
  animate(options?: Omit<LayoutOptions, "key" | "scope">): Playback;
}
