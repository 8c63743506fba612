import { assertEquals, assertThrows } from "@std/assert";
import { piecewiseLinear } from "./mod.ts";

Deno.test("stops without an input are spread between their neighbours", () => {
  const ease = piecewiseLinear([0, 4, [2, 0.5], 8, 6, 7, 1]);
  assertEquals([0, 0.25, 0.5, 0.625, 0.75, 0.875, 1].map(ease), [
    0,
    4,
    2,
    8,
    6,
    7,
    1,
  ]);
});

Deno.test("an input that goes back makes a jump, and the later stop wins at it", () => {
  const ease = piecewiseLinear([0, [0.25, 0.5], [0.75, 0.1], 1]);
  assertEquals([0.25, 0.5, 0.75].map(ease), [0.125, 0.75, 0.875]);
});

Deno.test("the outer segments go on beyond the stops, and an outer jump gives its later stop", () => {
  assertEquals([-1, 2].map(piecewiseLinear([0, 0.25, 1])), [-0.5, 2.5]);
  assertEquals([0, 0.5, 1].map(piecewiseLinear([[0, 0.5], [1, 0.5]])), [
    1,
    1,
    1,
  ]);
});

Deno.test("the caller's stops are neither changed nor kept", () => {
  const stops = [[0], [1]];
  const ease = piecewiseLinear(stops);
  assertEquals(stops, [[0], [1]]);
  stops[1]![0] = 5;
  assertEquals(ease(1), 1);
});

Deno.test("bad stops are refused", () => {
  assertThrows(() => piecewiseLinear([1]), RangeError, "stops");
  assertThrows(() => piecewiseLinear([0, NaN]), RangeError, "output");
  assertThrows(() => piecewiseLinear([0, [1, NaN]]), RangeError, "input");
  assertThrows(
    () => piecewiseLinear([0, [1, 0, 0.5, 1]]),
    RangeError,
    "inputs",
  );
  assertThrows(() => piecewiseLinear("0, 1" as never), TypeError, "an array");
});
