import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { interpolate } from "./interpolate.ts";
import { keyframes } from "./keyframes.ts";
import { shortestAngle } from "./shortest_angle.ts";

const mix = shortestAngle();

Deno.test("shortestAngle() takes the short way, and ends exactly", () => {
  assertEquals([0, 0.5, 1].map((t) => interpolate(350, 10, t, { mix })), [
    350,
    360,
    10,
  ]);
  assertEquals(interpolate(10, 1070, 0.25, { mix }), 5);
});

Deno.test("shortestAngle() keeps the direction of half a turn", () => {
  assertEquals([180, -180].map((to) => interpolate(0, to, 0.5, { mix })), [
    90,
    -90,
  ]);
});

Deno.test("shortestAngle() takes any circle, and angles with units", () => {
  assertAlmostEquals(
    interpolate(22, 4, 0.25, { mix: shortestAngle(24) }),
    23.5,
  );
  assertEquals(interpolate("0deg", "0.75turn", 0.5, { mix }), "-0.125turn");
});

Deno.test("shortestAngle() applies to each segment of keyframes", () => {
  assertEquals(keyframes([0, 270, 0], { mix })(0.75), 315);
});

Deno.test("shortestAngle() refuses a bad circle, and what is no angle", () => {
  assertThrows(() => shortestAngle(0), RangeError, "fullTurn must be");
  assertThrows(
    () => interpolate("north", "1deg", 0.5, { mix }),
    TypeError,
    '"north"',
  );
  assertThrows(
    () => interpolate("1px", "1deg", 0.5, { mix }),
    TypeError,
    "converts",
  );
});
