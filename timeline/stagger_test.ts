import { assertEquals, assertThrows } from "@std/assert";
import { stagger } from "@lissom/timeline";

function delays(count, step, options = {}) {
  const delay = stagger(step, options);
  return Array.from({ length: count }, (_, i) => delay(i, {}, count));
}

Deno.test("the wave starts at the first, the last, the centre or an index", () => {
  assertEquals(delays(3, "0.1s"), [0, 100, 200]);
  assertEquals(delays(3, 10, { from: "last" }), [20, 10, 0]);
  assertEquals(delays(3, 10, { from: "centre" }), [10, 0, 10]);
  assertEquals(delays(4, 10, { from: 1, start: 5 }), [15, 5, 15, 25]);
  assertEquals(delays(3, -10), [20, 10, 0]);
  assertEquals(delays(1, 10, { ease: "quadIn" }), [0]);
});

Deno.test("in a grid it spreads by distance, or along one axis", () => {
  const grid = [2, 2];
  assertEquals(delays(20, 10, { grid: [5, 4] })[19], 50);
  assertEquals(delays(4, 10, { grid, axis: "x" }), [0, 10, 0, 10]);
  assertEquals(delays(4, 10, { grid, axis: "y", from: "last" }), [
    10,
    10,
    0,
    0,
  ]);
});

Deno.test("an ease redistributes the delays within the same range", () => {
  assertEquals(delays(5, 4, { ease: "quadIn" }), [0, 1, 4, 9, 16]);
});

Deno.test("bad options are refused by name", () => {
  const bad = { from: "middle", grid: [0, 2], axis: "z", start: -1 };
  for (const [name, value] of Object.entries(bad)) {
    assertThrows(() => stagger(10, { [name]: value }), RangeError, name);
  }
});
