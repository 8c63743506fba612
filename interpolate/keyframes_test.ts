import { circOut } from "@lissom/easing";
import {
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { isKeyframes, keyframesAt } from "./internal.ts";
import { keyframes } from "./keyframes.ts";

const at = <T>(curve: (t: number) => T, ...times: number[]) =>
  times.map((t) => curve(t));

Deno.test("keyframes spread evenly, and extend the outer segments", () => {
  assertEquals(at(keyframes([0, 100, 40]), -0.5, 0, 0.25, 0.5, 0.75, 1, 1.5), [
    -100,
    0,
    50,
    100,
    70,
    40,
    -20,
  ]);
});

Deno.test("frames without an offset share the room between those with one", () => {
  const curve = keyframes([0, 1, { value: 2, offset: "25%" }, 3, 4, {
    value: 5,
    offset: 1,
  }]);
  assertEquals(at(curve, 0.125, 0.25, 0.5, 0.75), [1, 2, 3, 4]);
});

Deno.test("the value holds before a late first frame and after an early last one", () => {
  const curve = keyframes([{ value: 1, offset: 0.25 }, {
    value: 3,
    offset: 0.75,
  }]);
  assertEquals(at(curve, -1, 0, 0.5, 1, 2), [1, 1, 2, 3, 3]);
});

Deno.test("two frames at one offset make a jump", () => {
  const curve = keyframes([
    0,
    { value: 2, offset: 0.5 },
    { value: 10, offset: 0.5 },
    { value: 20, offset: 1 },
    99,
  ]);
  assertEquals(at(curve, 0.25, 0.5, 0.75, 1, 2), [1, 10, 15, 99, 99]);
});

Deno.test("one frame is a constant", () => {
  assertEquals(at(keyframes(["4px"]), -1, 0.5, 2), ["4px", "4px", "4px"]);
  assertEquals(at(keyframes([{ value: 4, offset: 0.5 }]), 0, 0.5, 1), [
    4,
    4,
    4,
  ]);
});

Deno.test("an ease shapes the segment that ends at its frame", () => {
  const curve = keyframes(
    [0, { value: 16, ease: "quadIn" }, { value: 0, ease: "mine" }],
    { eases: { mine: (t) => t ** 3 } },
  );
  assertEquals(at(curve, 0.25, 0.75), [4, 14]);
});

Deno.test("an eased segment extends in a straight line", () => {
  assertAlmostEquals(keyframes([0, { value: 10, ease: circOut }])(3), 30);
});

Deno.test("relative frames and bare numbers build on the frame before", () => {
  assertEquals(at(keyframes([1, "+=2", "*=3"]), 0.5, 1), [3, 9]);
  assertEquals(at(keyframes(["0px", 10, 30]), 0.75, 1), ["20px", "30px"]);
  assertEquals(keyframes([{ x: 1 }, { x: "+=1" }, { x: "+=1" }])(1), { x: 3 });
});

Deno.test("keyframes write into out", () => {
  const out = [0];
  assertStrictEquals(keyframes([[0], [4], [0]])(0.25, out), out);
  assertEquals(out, [2]);
});

Deno.test("an object with other keys besides value is a value", () => {
  assertEquals(
    keyframesAt("", [{ value: 0, max: 2 }, { value: 2, max: 4 }])(0.5),
    { value: 1, max: 3 },
  );
});

Deno.test("bad keyframes are refused, by their path", () => {
  const make = (...frames: unknown[]) => () => keyframesAt("x", frames);
  assertThrows(
    make(),
    TypeError,
    "x must be an array of one or more keyframes",
  );
  assertThrows(
    make(0, { value: 1, offset: 2 }),
    RangeError,
    "x.1.offset must be 0 to 1",
  );
  assertThrows(
    make({ value: 0, offset: 0.5 }, { value: 1, offset: 0.25 }),
    RangeError,
    "must be 0.5 to 1",
  );
  assertThrows(
    make(0, { value: 1, offset: "half" }),
    SyntaxError,
    'received "half"',
  );
  assertThrows(make(0, { value: 1, ease: "wiggle" }), SyntaxError, "wiggle");
  assertThrows(make(0, 1, [2]), TypeError, "x.2 must be a value");
});

Deno.test("a gap in the list, or another library's keyframe, is refused by its place", () => {
  const usual = "must be a value, or { value, offset, ease }";
  // deno-lint-ignore no-sparse-arrays
  assertThrows(() => keyframes([0, , 10]), TypeError, `1 ${usual}`);
  assertThrows(
    () => keyframes([0, { value: 5, easing: "x" }]),
    TypeError,
    `1 ${usual}`,
  );
  assertThrows(() => keyframes(Array(1)), TypeError, `0 ${usual}`);
  for (
    const frames of [[{ to: 50 }, { to: 100 }], [{ value: 1, duration: 5 }], [[
      1,
    ], [2]]]
  ) {
    assertThrows(
      () => keyframesAt("x", frames, {}, 0),
      TypeError,
      `x.0 ${usual}`,
    );
  }
});

Deno.test("an array takes keyframes as a list of arrays", () => {
  assertEquals(
    [
      isKeyframes(0, [1, 2]),
      isKeyframes([0, 0], [[1, 2], [3, 4]]),
      isKeyframes(new Float32Array(2), [null, { value: [3, 4] }]),
      isKeyframes([0, 0], [1, 2]),
      isKeyframes([[0], [0]], [[1], [2]]),
      isKeyframes(0, 1),
    ],
    [true, true, true, false, false, false],
  );
});
