import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { interpolatorAt, plainInterpolator } from "./internal.ts";
import { interpolator } from "./interpolator.ts";

Deno.test("texts of one shape, and of hundreds, keep their own values", () => {
  const cases = Array.from({ length: 600 }, (_, i) => {
    const name = `shape${i % 200}`;
    const move = interpolator(`${name}(0px, 0)`, `${name}(${2 * i}px, -3)`);
    return { move, half: `${name}(${i}px, -1.5)` };
  });
  for (const { move, half } of cases) assertEquals(move(0.5), half);
  // A colour and a number can have the same text around them.
  const [color, number] = [
    interpolator("f(#000)", "f(#fff)"),
    interpolator("f(0)", "f(1)"),
  ];
  assertEquals([number(0.2), color(0.2)], ["f(0.2)", "f(rgb(51, 51, 51))"]);
});

Deno.test("an interpolator gives a fresh value at each call", () => {
  const move = interpolator({ at: [0] }, { at: [4] });
  assertEquals([move(0.25), move(0.5)], [{ at: [1] }, { at: [2] }]);
});

Deno.test("an interpolator writes into out, at every level", () => {
  const out = { at: [0], data: new Float64Array(1) };
  const { at, data } = out;
  const move = interpolator(out, { at: [4], data: [8] });
  assertStrictEquals(move(0.5, out), out);
  move(0.25, out);
  assertEquals([at, data], [[1], new Float64Array([2])]);
});

Deno.test("an interpolator can be handed to Array.map()", () => {
  const move = interpolator([0], [4]) as (t: number) => number[];
  assertEquals([0.25, 0.5].map(move), [[1], [2]]);
});

Deno.test("an interpolator never gives NaN", () => {
  assertEquals(interpolator(3, 5)(NaN), 3);
  assertEquals(interpolator(3, 3)(Infinity), 3);
  assertEquals(interpolator("3px", "5px")(NaN), "3px");
});

Deno.test("keys from JSON never reach a prototype", () => {
  const parse = (n: number) =>
    JSON.parse(
      `{"__proto__":{"hit":${n}},"constructor":{"prototype":{"hit":${n}}}}`,
    );
  for (
    const move of [
      interpolator(parse(0), parse(2), { mix: {} }),
      plainInterpolator(parse(0), parse(2)),
    ]
  ) {
    for (const result of [move(0.5), move(0.5, {})]) {
      assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
      assertEquals(result.constructor, { prototype: { hit: 1 } });
      assert(!("hit" in result));
    }
  }
});

Deno.test("plainInterpolator() mixes structures and refuses text", () => {
  assertEquals(
    plainInterpolator({ a: [0], id: "x" }, { a: [2], id: "x" })(0.5),
    { a: [1], id: "x" },
  );
  assertThrows(
    () => plainInterpolator({ a: "0px" }, { a: "2px" }),
    TypeError,
    "a must be",
  );
});

Deno.test("interpolatorAt() names paths below its own", () => {
  assertThrows(
    () => interpolatorAt("pos", { x: 1 }, { x: null }),
    TypeError,
    "pos.x must be",
  );
});
