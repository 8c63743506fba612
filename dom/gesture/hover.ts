import type { ElementProps, TargetIn, Targets } from "../types.ts";
import { listen } from "./_attach.ts";
import { attachState } from "./_states.ts";
import type { GestureHandler, GestureTiming } from "./types.ts";

/**
 * Tweens elements to props while a mouse or a pen is over them, and back after.
 * A function in place of props runs as a hover begins, and what it returns as
 * that ends. Returns the function that stops it.
 *
 * @example
 * ```ts no-eval
 * import { hover } from "@lissom/dom";
 *
 * hover(".card", { y: -4, scale: 1.02 }, { spring: true });
 * ```
 */
export function hover<Given extends Targets>(
  targets: Given,
  props: NoInfer<
    ElementProps<TargetIn<Given>> | GestureHandler<TargetIn<Given>>
  >,
  timing: GestureTiming = {},
): () => void {
  return attachState(
    "hover",
    targets,
    props,
    timing,
    (cleanups, element, turn) => {
      // A pointer that was already there does not enter, but it does move.
      for (const type of ["pointerenter", "pointermove", "pointerleave"]) {
        listen(cleanups, element, type, (event: PointerEvent) => {
          if (event.pointerType === "touch") return;
          turn(type === "pointerleave" ? undefined : event);
        });
      }
    },
  );
}
