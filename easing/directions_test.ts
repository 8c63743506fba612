import { assertEquals, assertThrows } from "@std/assert";
import { inOutOf, outInOf, outOf, quadIn } from "./mod.ts";

const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

Deno.test("any curve has an out, an in-out and an out-in form", () => {
  assertEquals(QUARTERS.map(outOf(quadIn)), [0, 7 / 16, 3 / 4, 15 / 16, 1]);
  assertEquals(QUARTERS.map(inOutOf(quadIn)), [0, 1 / 8, 1 / 2, 7 / 8, 1]);
  assertEquals(QUARTERS.map(outInOf(quadIn)), [0, 3 / 8, 1 / 2, 5 / 8, 1]);
});

Deno.test("the out form of an out curve is the in curve", () => {
  assertEquals(QUARTERS.map(outOf(outOf(quadIn))), QUARTERS.map(quadIn));
});

Deno.test("anything but a function is refused at once", () => {
  for (const direct of [outOf, inOutOf, outInOf]) {
    assertThrows(
      () => direct("quad" as never),
      TypeError,
      "ease must be a function",
    );
  }
});
