import type { BuiltInMixer } from "./_values.ts";

function switchAt<T>(turn: number, from: T, to: T): (t: number) => T {
  return (t) => t < turn ? from : to;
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
  /* @__PURE__ */ Object.assign(
    <T>(from: T, to: T) => switchAt(0.5, from, to),
    {
      pairerFor: ({ segment }) => (_path, from, to) =>
        switchAt(segment.turn, from, to),
    } satisfies Pick<BuiltInMixer, "pairerFor">,
  );
