import type { Curve } from "@lissom/interpolate";

/**
 * Marks a value that a timeline's `set` assigns as it is. Without it, a plain
 * object, a vector or a list of the same length is written into the one that the
 * property holds, and a function is called. A tween assigns it as it ends.
 *
 * @example
 * ```ts
 * import { timeline, whole } from "@lissom/timeline";
 * import { assertStrictEquals } from "@std/assert";
 *
 * const [day, night] = [{ sky: "blue" }, { sky: "black" }];
 * const scene = { theme: day };
 * const dusk = timeline().set(scene, { theme: whole(night) }, 100);
 * dusk.seek(100);
 * assertStrictEquals(scene.theme, night);
 * dusk.seek(0);
 * assertStrictEquals(scene.theme, day);
 * ```
 */
export function whole<T>(value: T): Curve<T> {
  return { valueAt: () => value, isWhole: true } as Curve<T>;
}
