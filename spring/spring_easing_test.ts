import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import {
  createDecay,
  createSpring,
  springEasing,
  springPresets,
} from "./mod.ts";

const DIRECTIONS = ["in", "out", "in-out", "out-in"] as const;

Deno.test("played over its duration, the easing is the spring", () => {
  const options = { stiffness: 200, damping: 9, velocity: 2 };
  const spring = createSpring({ from: 0, to: 1, ...options });
  const ease = springEasing(options);
  assertEquals(ease.duration, spring.duration);
  assertAlmostEquals(ease(130 / ease.duration), spring.position(130));
});

Deno.test("every direction runs from exactly 0 to exactly 1", () => {
  for (const direction of DIRECTIONS) {
    const ease = springEasing({ bounce: 0.6, direction });
    assertEquals([ease(0), ease(1)], [0, 1]);
  }
});

Deno.test("the directions are the spring turned round and joined", () => {
  const [into, out, inOut, outIn] = DIRECTIONS.map((direction) =>
    springEasing({ bounce: 0.6, direction })
  );
  assertAlmostEquals(into!(0.8), 1 - out!(0.2));
  assertAlmostEquals(inOut!(0.4), into!(0.8) / 2);
  assertAlmostEquals(inOut!(0.6), 0.5 + out!(0.2) / 2);
  assertAlmostEquals(outIn!(0.1), out!(0.2) / 2);
  assertAlmostEquals(outIn!(0.9), 0.5 + into!(0.8) / 2);
  assertEquals(inOut!.duration, 2 * out!.duration);
});

Deno.test("a duration that is asked for is the whole easing's, even 0", () => {
  for (const direction of DIRECTIONS) {
    assertEquals(springEasing({ duration: "0.7s", direction }).duration, 700);
  }
  const instant = springEasing({ duration: 0 });
  assertEquals([instant.duration, instant(0), instant(1)], [0, 0, 1]);
});

Deno.test("the text form lists mass, stiffness, damping and velocity", () => {
  const defaults = { mass: 1, stiffness: 100, damping: 10 };
  const cases = {
    "spring": defaults,
    "spring-out()": defaults,
    "spring(2)": { ...defaults, mass: 2 },
    " Spring-In( 2, 80 , 1e1, -3 ) ": {
      mass: 2,
      stiffness: 80,
      damping: 10,
      velocity: -3,
      direction: "in",
    },
    "springInOut": { ...defaults, direction: "in-out" },
    "spring-out-in(1, 50)": { ...defaults, stiffness: 50, direction: "out-in" },
  } as const;
  for (const [text, options] of Object.entries(cases)) {
    assertEquals(springEasing(text)(0.37), springEasing(options)(0.37), text);
  }
});

Deno.test("bad text and options are refused", () => {
  for (
    const text of [
      "",
      "sprung",
      "spring(1,,2)",
      "spring(1px)",
      "spring(1,2,3,4,5)",
      "spring(1",
      " ".repeat(5e6),
    ]
  ) {
    assertThrows(
      () => springEasing(text),
      SyntaxError,
      "spring-out(mass, stiffness",
    );
  }
  assertThrows(() => springEasing("spring(0)"), RangeError, "mass");
  assertThrows(() => springEasing("spring-in-in"), SyntaxError, "direction");
  assertThrows(() => springEasing(5 as never), TypeError, "options");
});

Deno.test("any text gives a finite curve or a clear error", () => {
  const word = fc.oneof(
    fc.double().map(String),
    fc.nat(300).map(String),
    fc.string({ maxLength: 2 }),
  );
  const call = fc.tuple(
    fc.constantFrom(...DIRECTIONS),
    fc.array(word, { maxLength: 5 }),
  )
    .map(([direction, args]) => `spring-${direction}(${args})`);
  fc.assert(
    fc.property(fc.oneof(call, call, fc.string()), (text) => {
      let ease;
      try {
        ease = springEasing(text);
      } catch (error) {
        assert(String(error).includes("Cannot create spring: "), String(error));
        return;
      }
      assert([0, 0.01, 0.3, 0.99, 1].map(ease).every(Number.isFinite));
      assert(Number.isFinite(ease.duration));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

Deno.test("a preset is taken by its name, in any letter case", () => {
  const expected = springEasing(springPresets.wobbly);
  const named = springEasing(" Wobbly ");
  assertEquals([named(0.2), named.duration], [
    expected(0.2),
    expected.duration,
  ]);
  const throwOn = (spring) =>
    createDecay({ from: 0, velocity: 900, max: 50, spring }).position(200);
  assertEquals(throwOn("bouncy"), throwOn(springPresets.bouncy));
  assertThrows(() => throwOn("wobly"), TypeError, "one of gentle, wobbly");
  assertThrows(() => springEasing("constructor"), SyntaxError, "a preset");
});
