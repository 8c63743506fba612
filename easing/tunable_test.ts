import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import {
  backIn,
  createBackIn,
  createElasticIn,
  createPowerIn,
  elasticIn,
  outOf,
  quadIn,
} from "./mod.ts";

Deno.test("with no settings the tunable curves are the fixed ones", () => {
  for (let t = 0; t <= 1; t += 1 / 16) {
    assertAlmostEquals(createBackIn()(t), backIn(t), 1e-12);
    assertAlmostEquals(createElasticIn()(t), elasticIn(t), 1e-12);
    assertAlmostEquals(createPowerIn()(t), quadIn(t), 1e-12);
  }
});

Deno.test("any setting keeps the ends exact", () => {
  for (const setting of [0.1, 0.7, 1, 1.3, 2.9, 40]) {
    for (
      const ease of [
        createBackIn(setting),
        createPowerIn(setting),
        createElasticIn(setting),
        createElasticIn(2, setting),
      ]
    ) {
      assertEquals([ease(0), ease(1)], [0, 1]);
    }
  }
});

Deno.test("elastic follows Penner's equation for an amplitude and a period", () => {
  const ease = outOf(createElasticIn(2, 0.5));
  for (let t = 0; t <= 1; t += 1 / 32) {
    const expected = 1 +
      2 * 2 ** (-10 * t) * Math.sin(4 * Math.PI * t - Math.asin(1 / 2));
    assertAlmostEquals(ease(t), expected, 0.002);
  }
});

Deno.test("back draws back furthest where its derivative is 0", () => {
  // 4t³ - 3t² has its minimum at one half.
  assertEquals(createBackIn(3)(0.5), -0.25);
});

Deno.test("bad settings are refused by name", () => {
  assertThrows(
    () => createPowerIn(0),
    RangeError,
    "exponent must be greater than 0, received 0",
  );
  assertThrows(() => createBackIn(NaN), RangeError, "overshoot");
  assertThrows(() => createElasticIn(-1), RangeError, "amplitude");
  assertThrows(() => createElasticIn(1, 0), RangeError, "period");
});
