/**
 * What lies between two values: numbers, structures, CSS text and paths.
 *
 * ```ts
 * import { interpolate } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(
 *   interpolate({ x: 0, top: "50%" }, { x: 10, top: "100px" }, 0.5),
 *   { x: 5, top: "calc(50px + 25%)" },
 * );
 * ```
 *
 * @module
 */
export * from "./discrete.ts";
export * from "./interpolate.ts";
export * from "./interpolator.ts";
export * from "./keyframes.ts";
export * from "./shortest_angle.ts";
export { slerp } from "./slerp.ts";
export * from "./snap.ts";
export * from "./spline.ts";
export type {
  Curve,
  EndValue,
  Interpolated,
  InterpolateOptions,
  Interpolator,
  Keyframe,
  KeyframesOptions,
  Mixer,
  MixerTree,
  RelativeValue,
} from "./types.ts";
export * from "./path.ts";
export { alongPath, type AlongPathOptions } from "./path_along.ts";
export * from "./path_builder.ts";
export * from "./path_morph.ts";
export type { Path, PathBuilder } from "./path_types.ts";
