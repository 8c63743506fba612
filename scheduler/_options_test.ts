import { assertEquals } from "@std/assert";
import {
  checkOptions,
  nearest,
  warn,
  warnOfUnknown,
} from "@lissom/scheduler/internal";
import { warningsOf } from "../tests/_warnings.ts";

const KNOWN = {
  duration: 1,
  delay: 1,
  repeat: 1,
  onComplete: 1,
  spring: { stiffness: 1, damping: 1 },
};

Deno.test("each distinct mistake is told once", () => {
  const said = warningsOf(() => {
    for (let i = 0; i < 3; i++) {
      warn("a", "one");
      warn("a", "two");
      warn("b", "one");
    }
  });
  assertEquals(said, ["Lissom a: one", "Lissom a: two", "Lissom b: one"]);
});

Deno.test("correct, unset and missing options give no warning", () => {
  const right = [
    { duration: 1, spring: { damping: 2 } },
    { spring: true, other: undefined },
    { spring: "wobbly" },
    { spring: null },
    undefined,
    null,
    "text",
  ];
  for (const options of right) {
    assertEquals(warningsOf(() => checkOptions("go", options, KNOWN)), []);
  }
});

Deno.test("an unknown option gets the foreign advice, or the nearest name", () => {
  const options = {
    loop: true,
    duraton: 1,
    spring: { stifness: 1 },
    colour: "red",
    constructor: 1,
  };
  assertEquals(
    warningsOf(() => checkOptions("go", options, KNOWN, { loop: "repeat" })),
    [
      'Lissom go: unknown option "loop"; use repeat',
      'Lissom go: unknown option "duraton"; use duration',
      'Lissom go: unknown option "stifness"; use stiffness',
      'Lissom go: unknown option "colour"',
      'Lissom go: unknown option "constructor"',
    ],
  );
});

Deno.test("the small check names an unknown option without advice", () => {
  assertEquals(warningsOf(() => warnOfUnknown("small", { dealy: 1 }, KNOWN)), [
    'Lissom small: unknown option "dealy"',
  ]);
});

Deno.test("a letter dropped, added, changed or swapped still finds its name", () => {
  const names = Object.keys(KNOWN);
  for (const name of names) {
    for (let i = 1; i < name.length; i++) {
      const [head, tail] = [name.slice(0, i - 1), name.slice(i + 1)];
      const [a, b] = [name[i - 1], name[i]];
      for (const middle of [a, a + "z" + b, a + "z", b + a]) {
        assertEquals(nearest(head + middle + tail, names), name);
      }
    }
  }
  assertEquals(nearest("on-complete", names), "onComplete");
  assertEquals(nearest("paused", names), undefined);
});
