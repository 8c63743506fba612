import type { ElementProps, TargetIn, Targets } from "../types.ts";
import {
  cleanUp,
  type Cleanups,
  listen,
  makeFocusable,
  originOf,
  windowOf,
} from "./_attach.ts";
import { attachState } from "./_states.ts";
import type { GestureHandler, GestureTiming } from "./types.ts";

function watchPress(
  cleanups: Cleanups,
  element: HTMLElement,
  turn: (event?: Event) => void,
): void {
  const session: Cleanups = [];
  const release = (): void => cleanUp(session);
  const view = windowOf(element);

  /** Holds it until an event of one of `types` that is about the same pointer or key. */
  function hold<Input extends Event>(
    start: Input,
    types: string[],
    id: keyof Input,
  ): void {
    if (session.length || element.matches(":disabled")) return;
    session.push(turn);
    for (const type of types) {
      listen(session, view, type, (end: Input) => {
        if (end[id] === start[id]) release();
      }, true);
    }
    // No release is heard after either of these.
    listen(session, view, "blur", release);
    listen(session, view, "contextmenu", release);
    if (id === "key") listen(session, element, "blur", release);
    turn(start);
  }

  cleanups.push(release);
  makeFocusable(cleanups, element);
  listen(cleanups, element, "pointerdown", (event: PointerEvent) => {
    if (!event.button) hold(event, ["pointerup", "pointercancel"], "pointerId");
  });
  listen(cleanups, element, "keydown", (event: KeyboardEvent) => {
    const { key } = event;
    if (originOf(event) !== element || key !== "Enter" && key !== " ") return;
    // Space would scroll the page, except on what has a use for it.
    const usesSpace = element.isContentEditable ||
      element.matches("button,input,select,textarea,summary");
    if (key === " " && !usesSpace) event.preventDefault();
    hold(event, ["keyup"], "key");
  });
}

/**
 * Tweens elements to props while a pointer, Enter or Space holds them down, and
 * after that back to their hover or to rest. A function in place of props runs as
 * a press begins, and what it returns as that ends. Returns the function that
 * stops it.
 *
 * @example
 * ```ts no-eval
 * import { press } from "@lissom/dom";
 *
 * press("button", { scale: 0.95 }, { duration: 100 });
 * ```
 */
export function press<Given extends Targets>(
  targets: Given,
  props: NoInfer<
    ElementProps<TargetIn<Given>> | GestureHandler<TargetIn<Given>>
  >,
  timing: GestureTiming = {},
): () => void {
  return attachState("press", targets, props, timing, watchPress);
}
