import { makePath } from "./_path/path.ts";
import { parsePathData } from "./_path/data.ts";
import type { Path } from "./path_types.ts";

/**
 * Makes a path of SVG path data. Faulty data throws a `SyntaxError` that gives
 * the position.
 *
 * @example
 * ```ts
 * import { createPath } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const path = createPath("M0 0h30v10");
 * assertEquals(path.length, 40);
 * assertEquals(path.pointAt(0.5), { x: 20, y: 0 });
 * assertEquals(path.angleAt(0.9), 90);
 * ```
 */
export function createPath(data: string): Path {
  return makePath(parsePathData("create path", "data", data));
}
