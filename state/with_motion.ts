import { checkFunction } from "@lissom/scheduler/internal";
import { ambient, refine } from "./_motion.ts";
import { checkMotion } from "./_options.ts";
import type { Motion } from "./motion_types.ts";

/**
 * Runs a function as a transaction. Every layer and follower that it changes,
 * directly or through a store, moves by `motion`, or jumps if that is `false`.
 * It lasts until the function returns, and so not across an `await`.
 *
 * @example
 * ```ts
 * import { createLayer, withMotion } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * using layer = createLayer({ x: 0 });
 * withMotion(false, () => layer.model.x = 100);
 * assertEquals(layer.presentation.x, 100);
 * ```
 */
export function withMotion<T>(motion: Motion | false, change: () => T): T {
  checkFunction("change state", "change", change);
  const outer = ambient.motion;
  ambient.motion = refine(outer ?? {}, motion);
  checkMotion("withMotion", motion);
  try {
    return change();
  } finally {
    ambient.motion = outer;
  }
}
