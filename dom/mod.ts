/**
 * Elements: `tween`, `timeline` and `createScope` for selectors and elements, on
 * Web Animations where that pays, with scroll links and export to CSS.
 *
 * ```ts no-eval
 * import { tween } from "@lissom/dom";
 *
 * await tween(".box", { x: 200, rotate: 90 }, { spring: true });
 * ```
 *
 * @module
 */
export * from "./scope.ts";
export * from "./timeline.ts";
export * from "./tween.ts";
export * from "./types.ts";
