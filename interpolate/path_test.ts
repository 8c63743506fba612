import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { createPath } from "./path.ts";
import { morphPath } from "./path_morph.ts";

const CIRCLE = "M100 0A100 100 0 0 1 -100 0A100 100 0 0 1 100 0Z";
const printed = (data: string) => String(createPath(data));

Deno.test("relative, repeated and shorthand commands give absolute ones", () => {
  assertEquals(
    printed("m1 1 2 0 0 2h-1 -1V2z l5 5m1 1L0 0"),
    "M1 1L3 1L3 3L2 3L1 3L1 2ZM1 1L6 6M7 7L0 0",
  );
});

Deno.test("a smooth curve mirrors only a control point of its own kind", () => {
  assertEquals(
    printed("M0 0C0 3 2 3 3 0s3-3 3 0"),
    "M0 0C0 3 2 3 3 0C4 -3 6 -3 6 0",
  );
  assertEquals(printed("M0 0Q3 3 6 0t6 0"), "M0 0C2 2 4 2 6 0C8 -2 10 -2 12 0");
  assertEquals(
    printed("M0 0Q3 3 6 0S9 3 12 0"),
    "M0 0C2 2 4 2 6 0C6 0 9 3 12 0",
  );
});

Deno.test("numbers and arc flags may be run together as optimisers write them", () => {
  assertEquals(printed("\n M.5.5-1e1+2E-1,3,4 "), "M0.5 0.5L-10 0.2L3 4");
  assertEquals(
    printed("M0 0a5 5 0 104 4 5 5 0 01.5.5"),
    printed("M0 0 a5 5 0 1 0 4 4 a5 5 0 0 1 0.5 0.5"),
  );
});

Deno.test("lengths match those of a circle, a parabola and a cusp", () => {
  assertAlmostEquals(createPath(CIRCLE).length, 200 * Math.PI, 0.002);
  // y = x squared, from 0 to 1.
  assertAlmostEquals(
    createPath("M0 0Q.5 0 1 1").length,
    (2 * Math.sqrt(5) + Math.asinh(2)) / 4,
    1e-6,
  );
  // (t squared, t cubed), for t from -1 to 2, times 3.
  assertAlmostEquals(
    createPath("M3 -3C-3 6 0 -12 12 24").length,
    (13 ** 1.5 + 40 ** 1.5 - 16) / 9,
    1e-4,
  );
});

Deno.test("an arc's flags pick among four arcs, and odd radii are mended", () => {
  const arc = (rest: string) => createPath(`M0 0A${rest}`);
  assertAlmostEquals(arc("10 10 0 0 1 10 10").length, 5 * Math.PI, 1e-3);
  assertAlmostEquals(arc("-10 10 0 1 0 10 10").length, 15 * Math.PI, 1e-3);
  assertAlmostEquals(arc("1 1 0 0 1 20 0").pointAt(0.5).y, -10, 1e-3);
  assertAlmostEquals(arc("1 1 0 0 0 20 0").pointAt(0.5).y, 10, 1e-3);
  assertEquals(String(arc("0 5 0 0 1 3 4")), "M0 0L3 4");
  assertEquals(arc("5 5 0 1 1 0 0").length, 0);
});

Deno.test("points come at even speed, however the curve is parameterised", () => {
  const uneven = createPath("M0 0C0 0 0 0 100 0");
  for (let share = 0; share <= 1; share += 1 / 64) {
    assertAlmostEquals(uneven.pointAt(share).x, share * 100, 1e-6);
    assertEquals(uneven.angleAt(share), 0);
  }
});

Deno.test("the angle counts whole turns, lap after lap", () => {
  const circle = createPath(CIRCLE);
  for (let share = -1.5; share <= 2.5; share += 1 / 16) {
    assertAlmostEquals(circle.angleAt(share), 90 + 360 * share, 0.01);
    assertAlmostEquals(
      circle.pointAt(share).x,
      100 * Math.cos(2 * Math.PI * share),
      0.01,
    );
  }
  const square = createPath("M0 0H1V1H0Z");
  assertEquals(
    [0.1, 0.3, 0.6, 0.9, 1.1].map((share) => Math.round(square.angleAt(share))),
    [0, 90, 180, 270, 360],
  );
});

Deno.test("a handle of no length still leaves a direction", () => {
  const path = createPath("M0 0C0 0 0 10 10 10");
  assertAlmostEquals(path.angleAt(0), 90, 1e-3);
  assertAlmostEquals(createPath("M0 0C10 0 10 10 10 10").angleAt(1), 90, 1e-3);
});

Deno.test("an open path has exact ends, and goes straight on past them", () => {
  const path = createPath("M0.1 0.2Q5 9 0.3 0.7");
  assertEquals([path.pointAt(0), path.pointAt(1)], [{ x: 0.1, y: 0.2 }, {
    x: 0.3,
    y: 0.7,
  }]);
  const corner = createPath("M0 0H10V10");
  assertAlmostEquals(corner.pointAt(-0.25).x, -5);
  assertAlmostEquals(corner.pointAt(1.25).y, 15);
});

Deno.test("a jump between subpaths has no length", () => {
  const path = createPath("M0 0H10M50 50H60");
  assertAlmostEquals(path.length, 20);
  assertAlmostEquals(path.pointAt(0.75).x, 55);
});

Deno.test("a path of no length stays at its start", () => {
  assertEquals(createPath("M3 4l0 0z").pointAt(0.5), { x: 3, y: 4 });
  assertEquals(
    [createPath(" ").length, createPath("").angleAt(1), printed("")],
    [0, 0, ""],
  );
});

Deno.test("closing and reversing make new paths", () => {
  const open = createPath("M0 0H3V4M9 9H8");
  assertEquals(String(open.toReversed()), "M8 9L9 9M3 4L3 0L0 0");
  const closed = open.toClosed();
  assertEquals([String(closed), closed.closed], [
    "M0 0L3 0L3 4ZM9 9L8 9Z",
    true,
  ]);
  assertAlmostEquals(closed.length, 14);
  assertEquals([String(open), open.closed], ["M0 0L3 0L3 4M9 9L8 9", false]);
});

Deno.test("draw() traces onto any object with a canvas's four calls", () => {
  const calls: unknown[][] = [];
  const note = (name: string) => (...values: number[]) =>
    calls.push([name, ...values]);
  createPath("M0 0H5C6 1 6 2 5 3Z").draw({
    moveTo: note("move"),
    lineTo: note("line"),
    bezierCurveTo: note("curve"),
    closePath: note("close"),
  });
  assertEquals(calls, [["move", 0, 0], ["line", 5, 0], [
    "curve",
    6,
    1,
    6,
    2,
    5,
    3,
  ], ["close"]]);
});

Deno.test("faulty data is refused with its position", () => {
  for (
    const [data, message] of [
      ["L1 1", 'position 0 must be M or m, received "L1 1"'],
      ["M0 0L1", 'position 6 must be a number within ±1e20, received ""'],
      ["M0 0 X1 1", "position 5 must be a command"],
      ["M0 0A1 1 0 2 0 1 1", "position 11 must be a flag"],
      ["M0 0z 1 1", "position 6 must be a command"],
      ["M1e999 0", "position 1 must be a number"],
    ] as const
  ) {
    assertThrows(
      () => createPath(data),
      SyntaxError,
      `Cannot create path: data at ${message}`,
    );
  }
  assertThrows(() => createPath(5 as never), TypeError, "received 5");
  assertThrows(() => createPath("M0 0").pointAt(NaN), RangeError, "share");
});

Deno.test("any text gives a finite path or our own error", () => {
  const number = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom("0", "1", "1", "-7.5", ".3", "40"),
    },
    fc.constantFrom("1e20", "-1e20", "1e-320", "1e-12", "1e21", "e", "-", ""),
  );
  const counts = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };
  const command = fc.tuple(
    fc.constantFrom(...Object.entries(counts)),
    fc.boolean(),
    fc.array(number, { minLength: 7 }),
  )
    .map(([[letter, count], absolute, numbers]) =>
      (absolute ? letter.toUpperCase() : letter) +
      numbers.slice(0, count).join(" ")
    );
  const data = fc.array(command, { maxLength: 5 }).map((list) =>
    `M0 1${list.join("")}`
  );
  let parsed = 0;
  fc.assert(
    fc.property(
      fc.oneof(data, data, data, fc.string()),
      fc.integer({ min: -10, max: 20 }),
      (text, tenths) => {
        let path;
        try {
          path = createPath(text);
        } catch (error) {
          return assertMatch(
            String(error),
            /^SyntaxError: Cannot create path: data at position \d+/,
          );
        }
        parsed++;
        const { x, y } = path.pointAt(tenths / 10);
        assert(
          [path.length, x, y, path.angleAt(tenths / 10)].every(Number.isFinite),
        );
        assertMatch(
          `${path}${morphPath(text, "M0 0H1V1Z")(0.5)}`,
          /^[MLCZ\d .e+-]*$/,
        );
      },
    ),
    { seed: 6, numRuns: 4000 },
  );
  assert(parsed > 1000);
});

// Work that grew with the square of the size would need hours for these.
Deno.test("a megabyte of data is read and measured in linear time", () => {
  assertAlmostEquals(
    createPath("M0 0" + "l3.0000 4.0000  ".repeat(62500)).length,
    312500,
    1e-3,
  );
  for (const piece of [" ", ",", "1", "0"]) {
    assertThrows(() => createPath(`M0 0L${piece.repeat(1e6)}!`), SyntaxError);
  }
});

Deno.test("data over 4 MB is refused", () => {
  assertThrows(
    () => createPath("M0 0".padEnd(2 ** 22 + 1)),
    RangeError,
    "at most 4 MB",
  );
});
