import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import { type EasingInput, parseEasing, toCssLinear } from "./mod.ts";
import * as penner from "./penner.ts";

function assertFollows(input: EasingInput, tolerance: number) {
  const ease = parseEasing(input);
  const copy = parseEasing(toCssLinear(input, { tolerance }));
  for (let index = 0; index <= 4999; index++) {
    const t = index / 4999;
    assertAlmostEquals(copy(t), ease(t), tolerance, `${input} at ${t}`);
  }
}

const countStops = (css: string) => css.split(",").length;

Deno.test("the result stays within the tolerance of every family", () => {
  for (const name of Object.keys(penner)) {
    for (const tolerance of [0.05, 0.001, 0.00001]) {
      assertFollows(name, tolerance);
    }
  }
});

Deno.test("it follows steps, upright stretches and fast swings", () => {
  for (
    const text of [
      "steps(3)",
      "steps(7, jump-both)",
      "steps(1000)",
      "cubic-bezier(1, 0, 0, 1)",
      "elastic.out(3, 0.01)",
    ]
  ) {
    assertFollows(text, 0.0005);
  }
});

Deno.test("jumps stay jumps, at their exact place", () => {
  assertEquals(
    toCssLinear("steps(2)"),
    "linear(0, 0 50%, 0.5 50%, 0.5 100%, 1)",
  );
  assertEquals(
    toCssLinear("steps(2, start)"),
    "linear(0.5, 0.5 50%, 1 50%, 1)",
  );
});

Deno.test("straight stretches take no stops", () => {
  assertEquals(toCssLinear("linear"), "linear(0, 1)");
  assertEquals(toCssLinear("linear(0, 0.8 20%, 1)"), "linear(0, 0.8 20%, 1)");
});

Deno.test("a parabola takes close to the fewest chords that can follow it", () => {
  // A chord of width w strays w² / 4 from t².
  for (const tolerance of [0.01, 0.001, 0.0001]) {
    const fewest = 1 / Math.sqrt(4 * tolerance);
    assert(
      countStops(toCssLinear("quadIn", { tolerance })) <= 1.3 * fewest + 2,
    );
  }
});

Deno.test("bad tolerances and curves that cannot be written are refused", () => {
  for (const tolerance of [0, -1, NaN, 2]) {
    assertThrows(
      () => toCssLinear("ease", { tolerance }),
      RangeError,
      "tolerance",
    );
  }
  assertThrows(
    () => toCssLinear((t) => 1 / t),
    RangeError,
    "output must be a finite number",
  );
  assertThrows(() => toCssLinear(() => "1) }" as never), SyntaxError, "output");
  assertThrows(
    () => toCssLinear((t) => Math.sin(1e7 * t)),
    RangeError,
    "points",
  );
});
