import { assertEquals, assertThrows } from "@std/assert";
import { steps } from "./mod.ts";

Deno.test("each position jumps where CSS says, inside the range and beyond it", () => {
  const times = [-0.25, 0, 0.25, 0.5, 1, 1.25];
  assertEquals(times.map(steps(2)), [-0.5, 0, 0, 0.5, 1, 1]);
  assertEquals(times.map(steps(2, "start")), [0, 0.5, 0.5, 1, 1, 1.5]);
  assertEquals(times.map(steps(2, "jump-none")), [-1, 0, 0, 1, 1, 2]);
  assertEquals(times.map(steps(2, "jump-both")), [
    0,
    1 / 3,
    1 / 3,
    2 / 3,
    1,
    1,
  ]);
});

Deno.test("bad counts and positions are refused", () => {
  for (const count of [0, -1, 1.5, NaN, Infinity]) {
    assertThrows(
      () => steps(count, "jump-both"),
      RangeError,
      "count must be whole and greater than 0",
    );
  }
  assertThrows(() => steps(1, "jump-none"), RangeError, "greater than 1");
  assertThrows(() => steps(2, "middle" as never), SyntaxError, "position");
});
