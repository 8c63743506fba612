import type { SwitchingMixer } from "./_values.ts";

function switchingAt(turn: number): <T>(from: T, to: T) => (t: number) => T {
  return (from, to) => (t) => t < turn ? from : to;
}

/**
 * A mixer for values with nothing between them. Between two values it switches
 * half-way, as CSS does. In keyframes without offsets, each value gets an equal
 * share of the time.
 *
 * @example
 * ```ts
 * import { discrete, keyframes } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const pose = keyframes(["sit", "stand", "walk", "run"], { mix: discrete });
 * assertEquals([0.2, 0.3, 0.7, 0.8].map((t) => pose(t)), [
 *   "sit",
 *   "stand",
 *   "walk",
 *   "run",
 * ]);
 * ```
 */
export const discrete: <T>(from: T, to: T) => (t: number) => T =
  /* @__PURE__ */ Object.assign(/* @__PURE__ */ switchingAt(0.5), {
    switchingAt,
  }) satisfies SwitchingMixer;
