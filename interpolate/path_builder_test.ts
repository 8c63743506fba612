import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import { buildPath } from "./path_builder.ts";
import type { PathBuilder } from "./path_types.ts";

Deno.test("lines, curves and shapes come out as path data", () => {
  const path = buildPath((pen) =>
    pen.moveTo(9, 9).moveTo(0, 0).lineTo(3, 0).quadraticCurveTo(6, 3, 9, 0)
      .bezierCurveTo(1, 2, 3, 4, 5, 7).closePath()
      .lineTo(1, 1).rect(1, 2, 3, 4).polygon([[0, 0], { x: 1, y: 0 }, [1, 1]])
  );
  assertEquals(
    String(path),
    "M0 0L3 0C5 2 7 2 9 0C1 2 3 4 5 7ZM0 0L1 1M1 2L4 2L4 6L1 6ZM0 0L1 0L1 1Z",
  );
});

Deno.test("a first line with no move only starts the path", () => {
  assertEquals(
    String(buildPath((pen) => pen.closePath().lineTo(1, 2).lineTo(3, 4))),
    "M1 2L3 4",
  );
});

Deno.test("an arc sweeps as on a canvas", () => {
  const quarters = (start?: number, end?: number, back?: boolean) =>
    Math.round(
      buildPath((pen) => pen.arc(0, 0, 2, start, end, back)).length / Math.PI,
    );
  const quarter = Math.PI / 2;
  assertEquals(
    [
      quarters(),
      quarters(0, quarter),
      quarters(0, quarter, true),
      quarters(quarter, 0),
      quarters(0, 99),
      quarters(1, 1),
      quarters(0, 4 * quarter, true),
    ],
    [4, 1, 3, 3, 4, 0, 4],
  );
});

Deno.test("an ellipse is rotated about its centre and joined to the pen", () => {
  const path = buildPath((pen) =>
    pen.moveTo(5, 5).ellipse(5, 5, 20, 10, Math.PI / 2, 0, Math.PI / 2)
  );
  assertAlmostEquals(path.pointAt(20 / path.length).y, 25, 1e-6);
  assertAlmostEquals(path.pointAt(1).x, -5);
  assertAlmostEquals(path.pointAt(1).y, 5);
});

Deno.test("arcTo() rounds a corner either way, and leaves a straight one", () => {
  for (const side of [1, -1]) {
    const path = buildPath((pen) =>
      pen.moveTo(0, 0).arcTo(50, 0, 50, side, 10)
    );
    assertAlmostEquals(path.pointAt(1).y, 10 * side);
    assertAlmostEquals(path.angleAt(1), 90 * side);
  }
  assertEquals(
    String(buildPath((pen) => pen.moveTo(0, 0).arcTo(5, 0, 9, 0, 3))),
    "M0 0L5 0",
  );
});

Deno.test("roundRect() shrinks a radius that does not fit", () => {
  const path = buildPath((pen) => pen.roundRect(0, 0, 30, 10, 99));
  assertAlmostEquals(path.length, 40 + 10 * Math.PI, 1e-3);
  assert(path.closed);
});

Deno.test("drawing on with a kept pen leaves the path alone", () => {
  let kept!: PathBuilder;
  const path = buildPath((pen) => kept = pen.moveTo(0, 0).lineTo(1, 0));
  kept.lineTo(5, 5).closePath();
  assertEquals(String(path), "M0 0L1 0");
});

Deno.test("a bad argument is named with its call", () => {
  assertThrows(
    () => buildPath((pen) => pen.lineTo(0, NaN)),
    RangeError,
    "Cannot build path: y of lineTo() must be a finite number, received NaN",
  );
  assertThrows(
    () => buildPath((pen) => pen.arc(0, 0, -1)),
    RangeError,
    "radius of arc() must be 0 or more",
  );
  assertThrows(
    () => buildPath((pen) => pen.polygon([[0, 0], [1]])),
    TypeError,
    "y of corner 1",
  );
  assertThrows(() => buildPath("M0 0" as never), TypeError, "a function");
});
