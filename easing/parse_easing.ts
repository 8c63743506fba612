import { invalid } from "@lissom/scheduler/internal";
import { checkNumber } from "./_check.ts";
import { FOR_SPRING } from "./_names.ts";
import { parse } from "./_parse.ts";
import type { Easing, EasingInput } from "./types.ts";

// Tweens are made by the thousand from the same few texts. The cache is bounded
// by their length, since one long linear() weighs as much as many names.
const cache = new Map<string, Easing>();
let cachedLength = 0;

/**
 * Makes an easing from CSS text, a name in any common spelling (`cubicOut`,
 * `easeOutCubic`, `power2.out`, `back.out(1.7)`) or the four numbers of a cubic
 * Bézier. A function comes back as it is. Names in `eases` are looked up first,
 * exactly as they are written.
 *
 * ```ts
 * import { parseEasing } from "@lissom/easing";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseEasing("ease-out-cubic")(0.5), 0.875);
 * assertEquals(parseEasing("steps(4)")(0.6), 0.5);
 * assertEquals(parseEasing("root", { root: Math.sqrt })(0.25), 0.5);
 * ```
 */
export function parseEasing(
  input: EasingInput,
  eases?: Readonly<Record<string, Easing>>,
): Easing {
  if (typeof input === "string" && eases && Object.hasOwn(eases, input)) {
    input = eases[input]!;
  }
  if (typeof input === "function") return input;
  const text = Array.isArray(input) ? `cubic-bezier(${input})` : input;
  if (typeof text !== "string") {
    invalid(
      "create easing",
      "ease",
      Object(input) === input
        ? `a curve ${FOR_SPRING}`
        : "a function, text or four numbers",
      input,
      TypeError,
    );
  }
  let ease = cache.get(text);
  if (!ease) {
    checkNumber(
      "length",
      text.length,
      text.length <= 2 ** 22,
      "at most 4 MB",
    );
    ease = parse(text, eases);
    // Finite arguments can still overflow, and then they do so at an end.
    checkNumber("output", ease(0) + ease(1));
    cachedLength += text.length;
    if (cachedLength > 50_000) {
      cache.clear();
      cachedLength = 0;
    }
    cache.set(text, ease);
  }
  return ease;
}
