import { keysOf, unitOf } from "./_css/keys.ts";
import { printAmount, toAmount } from "./_css/units.ts";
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
  const { element } = first;
  const key = keysOf(name, element)[0]!;
  const channel = first.channelOf(key);
  const value = channel.get(key);
  if (typeof value === "number" || value === undefined) return value;
  if (key[0] === ".") return `${value}`;
  // A keyword, or a sum with one, is as much as the page makes of it.
  const text = element && /var\(--lissom-/.test(`${value}`)
    ? getComputedStyle(element).getPropertyValue(channel.name)
    : printAmount(channel.amountOf(value), "");
  return toAmount(text, unitOf(key));
}
