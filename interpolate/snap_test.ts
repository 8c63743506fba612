import { assertEquals, assertThrows } from "@std/assert";
import { interpolate } from "./interpolate.ts";
import { snap } from "./snap.ts";

Deno.test("snap() gives multiples of a step, at the ends too", () => {
  assertEquals(
    [0, 0.4, 1].map((t) => interpolate(3, 98, t, { mix: snap(25) })),
    [0, 50, 100],
  );
  assertEquals(interpolate(0, 1, 0.31, { mix: snap(0.1) }), 0.3);
  assertEquals(interpolate(0, -1, 0.1, { mix: snap(1) }), 0);
});

Deno.test("snap() gives the nearest of some values, and keeps a unit", () => {
  assertEquals(
    interpolate("0px", 100, 0.6, { mix: snap([100, 0, 30]) }),
    "30px",
  );
});

Deno.test("snap() refuses a grid with no points on it", () => {
  assertThrows(() => snap(0), RangeError, "grid must be");
  assertThrows(() => snap([]), TypeError, "grid must be");
  assertThrows(() => snap([NaN]), TypeError, "grid must be");
});
