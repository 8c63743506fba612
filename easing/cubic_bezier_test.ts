import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { cubicBezier } from "./mod.ts";

Deno.test("the curve passes through the points of its parametric form", () => {
  const share = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
  const height = share.map((n) => 5 * n - 2);
  const at = (a: number, b: number, u: number) =>
    3 * a * (1 - u) ** 2 * u + 3 * b * (1 - u) * u ** 2 + u ** 3;
  fc.assert(
    fc.property(share, height, share, height, share, (x1, y1, x2, y2, u) => {
      assertAlmostEquals(
        cubicBezier(x1, y1, x2, y2)(at(x1, x2, u)),
        at(y1, y2, u),
        1e-7,
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

Deno.test("upright stretches are solved too", () => {
  // x = u³ and y = 1 - (1 - u)³.
  assertAlmostEquals(cubicBezier(0, 1, 0, 1)(1e-6), 1 - 0.99 ** 3, 1e-7);
  // x = 0.5 + 4(u - 0.5)³ and y = 3u² - 2u³.
  assertAlmostEquals(
    cubicBezier(1, 0, 0, 1)(0.5 + 4e-6),
    3 * 0.51 ** 2 - 2 * 0.51 ** 3,
    1e-7,
  );
});

Deno.test("the ends are exact, and beyond them it follows the tangents", () => {
  const beyond = [-1, 0, 1, 2];
  assertEquals(beyond.map(cubicBezier(0.25, -0.5, 0.5, 2)), [2, 0, 1, -1]);
  assertEquals(beyond.map(cubicBezier(0, 3, 0.5, 0.25)), [-0.5, 0, 1, 2.5]);
  assertEquals(beyond.map(cubicBezier(0, 1, 0, 1)), [0, 0, 1, 1]);
  assertEquals(beyond.map(cubicBezier(1, 0, 1, 0)), [0, 0, 1, 1]);
});

Deno.test("controls that leave the time or are not finite are refused", () => {
  assertThrows(
    () => cubicBezier(1.1, 0, 0, 1),
    RangeError,
    "Cannot create easing: x1 must be from 0 to 1, received 1.1",
  );
  assertThrows(() => cubicBezier(0, 0, -1, 1), RangeError, "x2");
  assertThrows(() => cubicBezier(0, NaN, 1, 1), RangeError, "y1");
});
