import { keysOf } from "./_css/keys.ts";
import { resolveTargets } from "./_element/targets.ts";
import { View } from "./_element/view.ts";
import type { ElementProperty, Targets } from "./types.ts";

/**
 * The present value of a property of the first target: a number if it is in the
 * property's usual unit, and else text. With no target it is `undefined`.
 *
 * @example
 * ```ts no-eval
 * import { getValue, set } from "@lissom/dom";
 *
 * set("#knob", { x: 40, width: "50%" });
 * console.log(getValue("#knob", "x"), getValue("#knob", "width")); // 40 50%
 * ```
 */
export function getValue(
  target: Targets,
  name: ElementProperty | string & Record<never, never>,
): number | string | undefined {
  const [first] = resolveTargets(target);
  if (!(first instanceof View)) return (first as Record<string, never>)?.[name];
  const key = keysOf(name, first.element)[0]!;
  return first.channelOf(key).get(key) as number | string | undefined;
}
