/** How a gesture gets onto its elements, and off them again. */
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf, resolveTargets } from "../_element/targets.ts";
import { subjectOf } from "../_element/view.ts";
import type { GestureOptions } from "./types.ts";

/** What undoes something, in the order in which it was done. */
export type Cleanups = (() => void)[];

export function cleanUp(cleanups: Cleanups): void {
  while (cleanups.length) cleanups.pop()!();
}

export function listen<Heard extends Event>(
  cleanups: Cleanups,
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  capture = false,
): void {
  target.addEventListener(type, listener as EventListener, capture);
  cleanups.push(() =>
    target.removeEventListener(type, listener as EventListener, capture)
  );
}

export function windowOf(element: Element): Window {
  return element.ownerDocument.defaultView ?? window;
}

/** Where an event began, even if that is inside a shadow root. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** For each element that gestures have made focusable, how many still need that. */
const focusable = new WeakMap<Element, number>();

/** Puts an element in the tab order, unless the page has a say in that. */
export function makeFocusable(cleanups: Cleanups, element: HTMLElement): void {
  const count = focusable.get(element) ?? 0;
  if (!count && (element.tabIndex >= 0 || element.hasAttribute("tabindex"))) {
    return;
  }
  focusable.set(element, count + 1);
  element.tabIndex = 0;
  cleanups.push(() => {
    const left = focusable.get(element)! - 1;
    focusable.set(element, left);
    if (!left) element.removeAttribute("tabindex");
  });
}

/** Sets a gesture up on each target, and returns the function that stops it. */
export function attach(
  action: string,
  targets: unknown,
  scope: GestureOptions["scope"],
  setUp: (
    cleanups: Cleanups,
    element: HTMLElement,
    index: number,
    count: number,
  ) => void,
): () => void {
  const cleanups: Cleanups = [];
  const stop = (): void => cleanUp(cleanups);
  if (!globalThis.document) return stop;
  try {
    resolveTargets(targets, scopeRootOf(scope)).forEach((view, index, all) => {
      const element = elementOf(action, "target", subjectOf(view));
      setUp(cleanups, element as HTMLElement, index, all.length);
    });
    if (scope) cleanups.push(scope.add(stop));
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
