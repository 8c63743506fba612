/** What the public functions do alike: find elements, and end with a scope. */
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf } from "../_element/targets.ts";
import type { ScrollOptions } from "./types.ts";

/** Finds the element that an option names, if it is given. */
export type Find = (name: string, value: unknown) => Element | undefined;

export function finderOf(
  action: string,
  { scope }: ScrollOptions,
  root?: ParentNode,
): Find {
  return (name, value) =>
    value === undefined
      ? undefined
      : elementOf(action, name, value, scopeRootOf(scope) ?? root);
}

/** Makes the function that runs all of `stops` once, as a scope's revert also does. */
export function stopOf(
  { scope }: ScrollOptions,
  stops: (undefined | (() => void))[],
): () => void {
  const stop = (): void => stops.splice(0).forEach((stop) => stop?.());
  stops.push(scope?.add(stop));
  return stop;
}
