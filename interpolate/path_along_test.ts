import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { alongPath } from "./path_along.ts";
import { buildPath } from "./path_builder.ts";

Deno.test("alongPath() gives x and y, whatever the order of times asked for", () => {
  const props = alongPath("M0 0H10V10");
  assertEquals(Object.keys(props), ["x", "y"]);
  for (const t of [0.75, 0, 1, 0.25, 0.25, 0]) {
    assertAlmostEquals(props.y.valueAt(t), Math.max(0, 20 * t - 10));
    assertAlmostEquals(props.x.valueAt(1 - t), Math.min(10, 20 - 20 * t));
  }
});

Deno.test("the angle takes a name, a unit and an offset, and runs on over laps", () => {
  const circle = buildPath((pen) => pen.arc(0, 0, 50).closePath());
  const { rotation } = alongPath(circle, {
    rotate: "rotation",
    angleUnit: "rad",
    angleOffset: -Math.PI / 2,
    end: 2,
  });
  for (let t = 0; t <= 1; t += 1 / 32) {
    assertAlmostEquals(rotation.valueAt(t), 4 * Math.PI * t, 1e-4);
  }
});

Deno.test("start and end pick a part of the path", () => {
  const { x } = alongPath("M0 0H100", { start: 0.75, end: 0.25 });
  assertAlmostEquals(x.valueAt(0), 75);
  assertAlmostEquals(x.valueAt(1), 25);
});

Deno.test("alongPath() refuses bad input at once", () => {
  assertThrows(() => alongPath(null as never), TypeError, "path must be");
  assertThrows(() => alongPath("M0"), SyntaxError, "position 2");
  assertThrows(() => alongPath("M0 0", { rotate: "x" }), TypeError, "rotate");
  assertThrows(
    () => alongPath("M0 0", { angleUnit: "turn" as never }),
    SyntaxError,
    "angleUnit",
  );
  assertThrows(() => alongPath("M0 0", { end: NaN }), RangeError, "end");
});
