import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { createSpring, spring } from "@lissom/lissom";
import fc from "fast-check";
import {
  createBackIn,
  createElasticIn,
  createPowerIn,
  cubicBezier,
  type Easing,
  type EasingInput,
  inOutOf,
  outInOf,
  outOf,
  parseEasing,
  piecewiseLinear,
  steps,
} from "./mod.ts";
import * as penner from "./penner.ts";

function assertCurve(input: EasingInput, expected: Easing) {
  const ease = parseEasing(input);
  for (let t = 0; t <= 1; t += 1 / 32) {
    assertAlmostEquals(ease(t), expected(t), 1e-12, `${input} at ${t}`);
  }
}

Deno.test("every exported curve is found under each spelling of its name", () => {
  for (const [name, ease] of Object.entries(penner)) {
    const [, family, direction] = /^([a-z]+)(.*)$/.exec(name)!;
    assertCurve(name, ease);
    if (!direction) continue;
    for (
      const spelling of [
        `ease${direction}${family}`,
        `${direction}${family}`,
        `ease-${direction}-${family}`,
        `${family}.${direction}`,
        `${family}.ease${direction}`,
        ` ${family}_${direction} `.toUpperCase(),
      ]
    ) {
      assertCurve(spelling, ease);
    }
  }
});

Deno.test("other libraries' family names work, and a bare family is in-out", () => {
  const cases = {
    "none": penner.linear,
    "Linear.None": penner.linear,
    "Linear.easeNone": penner.linear,
    "Linear.InOut": penner.linear,
    "easeLinear": penner.linear,
    "power0.in": penner.linear,
    "power1.in": penner.quadIn,
    "power2.out": penner.cubicOut,
    "power2": penner.cubicOut,
    "Power3.easeInOut": penner.quartInOut,
    "power4.out": penner.quintOut,
    "Quadratic.Out": penner.quadOut,
    "Exponential.In": penner.expoIn,
    "cubic": penner.cubicInOut,
    "quartic": penner.quartInOut,
    "quintic": penner.quintInOut,
    "circular": penner.circInOut,
    "sinusoidal": penner.sineInOut,
    "back": penner.backInOut,
    "ease-out-in-quad": outInOf(penner.quadIn),
  };
  for (const [text, ease] of Object.entries(cases)) assertCurve(text, ease);
});

Deno.test("back, elastic and power take settings", () => {
  assertCurve("back.out(1.7)", outOf(createBackIn(1.7)));
  assertCurve("back.inOut(3)", inOutOf(createBackIn(3)));
  assertCurve("elastic.out(1, 0.3)", penner.elasticOut);
  assertCurve("elastic.inOut(2)", inOutOf(createElasticIn(2, 0.45)));
  assertCurve("inElastic( 2 , .5 )", createElasticIn(2, 0.5));
  assertCurve("power.in(2.5)", createPowerIn(2.5));
  assertCurve("back.out()", penner.backOut);
});

Deno.test("CSS text works in any letter case", () => {
  assertCurve("EASE", cubicBezier(0.25, 0.1, 0.25, 1));
  assertCurve("easeInOut", cubicBezier(0.42, 0, 0.58, 1));
  assertCurve(" Cubic-Bezier(.1, -2E-1,+1,\n1) ", cubicBezier(0.1, -0.2, 1, 1));
  assertCurve("Step-Start", steps(1, "start"));
  assertCurve("STEPS(3, Jump-None)", steps(3, "jump-none"));
  assertCurve(
    "Linear(0, 0.5 25% 75%, 90% 2, 1)",
    piecewiseLinear([0, [0.5, 0.25, 0.75], [2, 0.9], 1]),
  );
});

Deno.test("four numbers are a Bézier, from a plain or a read-only constant", () => {
  const plain = [0.4, 0, 0.2, 1];
  const fixed = [0.4, 0, 0.2, 1] as const;
  assertCurve(plain, cubicBezier(...fixed));
  assertStrictEquals(parseEasing(fixed), parseEasing(plain));
});

Deno.test("functions pass through, and repeated text gives one function", () => {
  assertStrictEquals(parseEasing(Math.sqrt), Math.sqrt);
  assertStrictEquals(parseEasing("linear"), penner.linear);
  assertStrictEquals(parseEasing("back.out(2)"), parseEasing("back.out(2)"));
});

Deno.test("the cache lets go of old text", () => {
  const first = parseEasing("steps(7)");
  for (let count = 8; count < 10_000; count++) parseEasing(`steps(${count})`);
  assert(parseEasing("steps(7)") !== first);
});

Deno.test("the user's own names come first and reach no other caller", () => {
  const eases = { root: Math.sqrt, ease: Math.cbrt };
  assertStrictEquals(parseEasing("root", eases), Math.sqrt);
  assertStrictEquals(parseEasing("ease", eases), Math.cbrt);
  assertCurve("ease", cubicBezier(0.25, 0.1, 0.25, 1));
  assertThrows(() => parseEasing("root"), SyntaxError);
  assertThrows(() => parseEasing("odd", { odd: 5 as never }), TypeError);
  for (const name of ["constructor", "__proto__", "toString"]) {
    assertThrows(() => parseEasing(name, eases), SyntaxError);
  }
});

Deno.test("a typo's error suggests the nearest name", () => {
  const cases = {
    "cubcOut": "cubicOut",
    "easeOutCubc": "cubicOut",
    "qaudIn": "quadIn",
    "elastik.inOut": "elasticInOut",
    "bonce": "bounce",
    "liner": "linear",
    "lienar": "linear",
    "ease-in-ot": "ease-in-out",
    "eas-out": "ease-out",
    "easeInOutSin2": "sineInOut",
    "cubic-bezer(0, 0, 1, 1)": "cubic-bezier",
    "step(3)": "steps",
    "powr2.out": "power2Out",
    "swosh": "swoosh",
  };
  const suggest = (text: string) =>
    /such as "(.*?)"/.exec(
      assertThrows(() => parseEasing(text, { swoosh: Math.sqrt }), SyntaxError)
        .message,
    )![1];
  assertEquals(Object.keys(cases).map(suggest), Object.values(cases));
});

Deno.test("bad arguments are refused by name", () => {
  const cases: [unknown, string][] = [
    ["cubic-bezier(0, 0, 1)", "y2 must be a finite number"],
    ["cubic-bezier(0, , 1, 1)", "y1"],
    ["cubic-bezier(2, 0, 1, 1)", "x1 must be from 0 to 1, received 2"],
    [
      "cubic-bezier(0, 0, 1, 1, 1)",
      "arguments must be from 0 to 4, received 5",
    ],
    ["quadOut(3)", "arguments"],
    ["steps(2.5)", "count"],
    ["steps(2, middle)", "position"],
    ["back.out(1px)", 'overshoot must be a finite number, received "1px"'],
    ["linear(0)", "stops"],
    ["linear(0, 1 0.5)", "input"],
    ["linear(0, 50%)", "output"],
    ["linear(0, 10% 1 20%)", "output"],
    ["linear(0, 1,)", "output"],
    ["ease-in ease-out!", "ease must be a name"],
    ["inQuadIn", "ease must be a name"],
    ["steps(2", "ease must be a name"],
    ["", "ease must be a name"],
    [[0, NaN, 1, 1], "y1"],
    [[0, 1], "x2"],
    [null, "ease must be a function, text or four numbers, received null"],
    [5, "ease must be a function"],
  ];
  for (const [input, message] of cases) {
    assertThrows(
      () => parseEasing(input as string),
      Error,
      `Cannot create easing: ${message}`,
    );
  }
});

Deno.test("text over 4 MB is refused unread", () => {
  assertThrows(
    () => parseEasing("linear" + " ".repeat(4 * 2 ** 20)),
    RangeError,
    "4 MB",
  );
});

// A quadratic step would take these hours, so finishing is the proof.
Deno.test("a megabyte of any shape is read in linear time", () => {
  assertEquals(parseEasing(`linear(0${",.5".repeat(350_000)},1)`)(0.5), 0.5);
  for (
    const piece of [" ", "(", ")", ") ", ",", "1", "1 ", "1% ", "in", "ease"]
  ) {
    const run = piece.repeat(1e6 / piece.length);
    for (const text of [`${run}!`, `linear(0, ${run}!)`, `steps(${run}!`]) {
      assertThrows(() => parseEasing(text), Error, "Cannot create easing");
    }
  }
});

Deno.test("any text gives a finite curve or a clear error", () => {
  const number = fc.oneof(fc.double(), fc.double({ min: 0, max: 1 }), fc.nat(5))
    .map(String);
  const word = fc.oneof(
    { arbitrary: number, weight: 6 },
    fc.tuple(number, number).map(([a, b]) => `${a} ${b}%`),
    fc.constantFrom("start", "jump-none", "", "%", "(", "calc(1)"),
  );
  const name = fc.constantFrom(
    "linear",
    "steps",
    "cubic-bezier",
    "back.out",
    "elastic",
    "power.in",
    "ease",
  );
  const call = fc.tuple(name, fc.array(word, { maxLength: 5 })).map((
    [name, args],
  ) => `${name}(${args})`);
  const damaged = fc.tuple(
    call,
    fc.nat(30),
    fc.string({ unit: "binary", maxLength: 2 }),
  )
    .map(([text, at, noise]) => text.slice(0, at) + noise + text.slice(at + 1));
  let accepted = 0;
  fc.assert(
    fc.property(fc.oneof(call, call, damaged, fc.string()), (text) => {
      let ease;
      try {
        ease = parseEasing(text);
      } catch (error) {
        assert(
          String(error).includes("Error: Cannot create easing: "),
          String(error),
        );
        return;
      }
      accepted++;
      assert([0, 1e-9, 0.3, 0.5, 0.99, 1].map(ease).every(Number.isFinite));
    }),
    { seed: 1, numRuns: 5000 },
  );
  assert(accepted > 500);
});

Deno.test("the names of anime.js, GSAP, d3 and jQuery give their curves", () => {
  const cases = {
    "out(2)": 1 - 0.75 ** 2,
    "in(3)": 0.25 ** 3,
    "inOut(4)": 0.5 ** 4 / 2,
    "outIn(2)": (1 - 0.5 ** 2) / 2,
    "in": 0.25 ** 1.68,
    "Strong.easeIn": 0.25 ** 5,
    "easePolyIn": 0.25 ** 3,
    "easeSinOut": Math.sin(Math.PI / 8),
    "easeCircleIn": 1 - Math.sqrt(15 / 16),
    "easeExpIn": (2 ** 2.5 - 1) / 1023,
    "swing": (1 - Math.cos(Math.PI / 4)) / 2,
  };
  for (const [name, value] of Object.entries(cases)) {
    assertAlmostEquals(parseEasing(name)(0.25), value, 1e-12, name);
  }
});

Deno.test("a curve that has no name here is refused with the alternative", () => {
  const cases = [
    ["anticipate", "backInOut"],
    ["slow(0.7, 0.7, false)", "quadOutIn"],
    ["expoScale(1, 2)", "expoIn"],
    ["rough({ strength: 1 })", "linear(0,"],
    ["irregular(10, 1)", "linear(0,"],
    ["spring(1, 100, 10, 0)", "springEasing()"],
    ["spring-out", "springEasing()"],
    [{ stiffness: 100 }, "the option spring"],
    [createSpring({ from: 0, to: 1 }), "the option spring"],
    [spring({ stiffness: 100, autoplay: false }), "the option spring"],
  ];
  for (const [ease, advice] of cases) {
    assertThrows(() => parseEasing(ease), Error, advice);
  }
});
