import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { interpolate } from "./interpolate.ts";

/** For input that the types refuse. */
const loosely = interpolate as (
  a: unknown,
  b: unknown,
  t: unknown,
  options?: unknown,
) => unknown;

Deno.test("interpolate() follows a straight line, beyond the ends too", () => {
  assertEquals([-1, 0.25, 1.5].map((t) => interpolate(10, 30, t)), [
    -10,
    15,
    40,
  ]);
});

Deno.test("interpolate() is exact at the ends and finite between them", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(
      finite,
      finite,
      fc.double({ min: 0, max: 0.99, noNaN: true }),
      (a, b, t) => {
        assertStrictEquals(interpolate(a, b, 0), a);
        assertStrictEquals(interpolate(a, b, 1), b);
        assertStrictEquals(interpolate(a, a, 0.3), a);
        assert(Number.isFinite(interpolate(a, b, t)));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("interpolate() walks arrays, typed arrays and nested objects", () => {
  assertEquals(
    interpolate(
      { at: [0, { y: 2 }], data: new Float32Array([0, 4]), width: "0px" },
      { at: [4, { y: 4 }], data: [1, 8], width: "8px" },
      0.5,
    ),
    { at: [2, { y: 3 }], data: new Float32Array([0.5, 6]), width: "4px" },
  );
});

Deno.test("interpolate() keeps the class of an instance", () => {
  class Point {
    constructor(public x: number, public y: number) {}
    length() {
      return Math.hypot(this.x, this.y);
    }
  }
  assertEquals(interpolate(new Point(0, 0), new Point(6, 8), 0.5).length(), 5);
});

Deno.test("interpolate() gives fresh values at the ends, and alters neither", () => {
  const from = Object.freeze({ at: Object.freeze([1]) });
  const to = Object.freeze({ at: Object.freeze([2]) });
  assert(interpolate(from, to, 0).at !== from.at);
  assert(interpolate(from, to, 1).at !== to.at);
  assert(interpolate(from, from, 0.5).at !== from.at);
});

Deno.test("equal leaves of other kinds pass through", () => {
  const rest = {
    on: true,
    owner: null,
    id: "item-7 :(",
    made: new Date(0),
    limit: Infinity,
  };
  assertEquals(interpolate({ ...rest, x: 0 }, { ...rest, x: 2 }, 0.5), {
    ...rest,
    x: 1,
  });
});

Deno.test("ends that cannot be paired throw and name the path", () => {
  for (
    const [from, to, message] of [
      [
        { pos: { x: 1 } },
        { pos: { x: true } },
        "pos.x must be a finite number, received true",
      ],
      [
        { pos: { x: 1 } },
        { pos: {} },
        "pos.x must be a finite number, received undefined",
      ],
      [{ pos: {} }, { pos: { z: 1 } }, "pos.z must be"],
      [{ list: [1, 2] }, { list: [1] }, "list must be an array of 2"],
      [[{}], [[]], "0 must be an object"],
      [
        { on: true },
        { on: false },
        "on must be a finite number or unchanged",
      ],
      [
        { fill: "red" },
        { fill: "4px" },
        'fill must be like "red", received "4px"',
      ],
      [0, NaN, "the value must be a finite number, received NaN"],
      [NaN, NaN, "received NaN"],
      [Infinity, 0, "received Infinity"],
      [new Date(0), new Date(NaN), "a valid Date"],
      [new Date(0), 5, "a valid Date"],
      [new Map(), new Map(), "received [object Map]"],
    ] as const
  ) assertThrows(() => loosely(from, to, 0.5), TypeError, message);
});

Deno.test("cycles and more than 64 levels are refused", () => {
  const nest = (levels: number): unknown => levels ? [nest(levels - 1)] : 1;
  const loop: Record<string, unknown> = {};
  loop.left = loop.right = loop;
  assertEquals(loosely(nest(64), nest(64), 0.5), nest(64));
  assertThrows(() => loosely(nest(65), nest(65), 0.5), RangeError, "64 levels");
  assertThrows(() => loosely(loop, loop, 0.5), RangeError, "no cycle");
});

Deno.test("a t that is not a finite number is refused", () => {
  assertThrows(
    () => interpolate(0, 1, NaN),
    RangeError,
    "t must be a finite number",
  );
  assertThrows(
    () => loosely(0, 1, undefined),
    TypeError,
    "t must be a finite number",
  );
});

Deno.test("round gives whole numbers or decimals, in text too", () => {
  assertEquals(interpolate([0, 0], [10, -1], 1 / 3, { round: true }), [3, 0]);
  assertEquals(interpolate(0, 10, 1 / 3, { round: 0 }), 3);
  assertEquals(interpolate(0, 10, 1 / 3, { round: 2 }), 3.33);
  assertEquals(interpolate(0, 10, 0.25, { round: false }), 2.5);
  assertEquals(
    interpolate("0px 0%", "10px -1%", 1 / 3, { round: true }),
    "3px 0%",
  );
  assertEquals(
    interpolate("var(--a)", "9px", 0.25, { round: true }),
    "calc(2px + 0.75 * var(--a))",
  );
});

Deno.test("round leaves the ends exact, and refuses bad counts", () => {
  assertEquals([0, 1].map((t) => interpolate(0.4, 9.6, t, { round: true })), [
    0.4,
    9.6,
  ]);
  for (const round of [-1, 1.5, NaN, 400]) {
    assertThrows(
      () => interpolate(0, 1, 0.5, { round }),
      RangeError,
      "round must be",
    );
  }
});

Deno.test("mix takes over a whole value, or the parts that its tree names", () => {
  const geometric = (a: number, b: number) => (t: number) => a * (b / a) ** t;
  assertEquals(interpolate(1, "*=100", 0.5, { mix: geometric }), 10);
  assertEquals(
    interpolate({ x: 1, zoom: [1, 1] }, { x: 9, zoom: [9, 9] }, 0.5, {
      mix: { zoom: { 1: geometric } },
    }),
    { x: 5, zoom: [5, 3] },
  );
});

Deno.test("a mix that is no mixer is refused", () => {
  for (const mix of ["discrete", () => 1, { x: () => () => 1 }]) {
    assertThrows(() => loosely(0, 1, 0.5, { mix }), TypeError, "mix must be");
  }
});

Deno.test("literal types widen, and unlike shapes fail to compile", () => {
  const origin = { x: 0, size: [1, 2], width: "0px" } as const;
  const value = interpolate(origin, { x: "+=4", size: [3, 4], width: 8 }, 0.5);
  assertEquals(value, { x: 2, size: [2, 3], width: "4px" });
  assertEquals(interpolate(0, 10, 0.5).toFixed(1), "5.0");
  assertEquals(interpolate(0, "10px", 0.5).toUpperCase(), "5PX");
  // @ts-expect-error: y is missing.
  assertThrows(() => interpolate({ x: 0, y: 0 }, { x: 1 }, 0.5));
  // @ts-expect-error: y is extra.
  assertThrows(() => interpolate({ x: 0 }, { x: 1, y: 0 }, 0.5));
  // @ts-expect-error: an array is no number.
  assertThrows(() => interpolate(0, [1], 0.5));
});

Deno.test("dates mix by their time, into new dates", () => {
  const [from, to] = [new Date("2020-01-01"), new Date("2020-01-05")];
  assertEquals(interpolate({ day: from }, { day: to }, 0.5), {
    day: new Date("2020-01-03"),
  });
  assertEquals(interpolate(from, to, 1), to);
  assertEquals(from, new Date("2020-01-01"));
});
