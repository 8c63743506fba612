import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { timeline } from "@lissom/timeline";

/** It ends at 1000, its last child runs from 200 to 600, and "intro" is 300. */
const score = () =>
  timeline()
    .add({ duration: 1000 })
    .add({ duration: 400 }, 200)
    .label("intro", 300)
    .label("act-2", 700);

const timeOf = (position) => score().label("here", position).labels.get("here");

Deno.test("each form of position means what the table says", () => {
  const forms = {
    ">": 600,
    "<": 200,
    ">+100": 700,
    ">-100": 500,
    "<+100": 300,
    "<-100": 100,
    ">+=100": 700,
    "<-=100": 100,
    "<+25%": 300,
    ">-=50%": 400,
    "+=100": 1100,
    "-=0.1s": 900,
    "1.5s": 1500,
    "0:02": 2000,
    "intro": 300,
    "intro+=100": 400,
    "act-2": 700,
    "act-2-=100ms": 600,
    " < + 100 ": 300,
    " intro += 1 S": 1300,
    "+ = 5": 1005,
    "<-900": 0,
    "-=2s": 0,
    "intro-=301": 0,
  };
  for (const [position, time] of Object.entries(forms)) {
    assertEquals(timeOf(position), time, position);
  }
  assertEquals([timeOf(undefined), timeOf(500)], [600, 500]);
});

Deno.test("in an empty timeline every anchor is 0", () => {
  for (const position of ["<", ">", "+=0", "<+50%"]) {
    assertEquals(timeline().add({ duration: 10 }, position).duration, 10);
  }
});

Deno.test("an unknown label throws, and lists the known ones", () => {
  assertThrows(() => timeOf("outro+=5"), RangeError, "intro, act-2");
  assertThrows(() => score().seek("outro"), RangeError, "intro, act-2");
});

Deno.test("a malformed position is refused, and quoted whole", () => {
  for (const text of ["<<", ">+", "+=", "+=abc", "intro+=", "<+1px", "<+%"]) {
    assertThrows(() => timeOf(text), Error, `received "${text}"`);
  }
  for (const time of [-1, NaN, Infinity]) {
    assertThrows(() => timeOf(time), RangeError, "position");
  }
  assertThrows(() => timeOf({}), TypeError, "position");
});

Deno.test("a label cannot be named like a position", () => {
  for (const name of ["", "<", "500", "1s", "50%", "a+=1", 5]) {
    assertThrows(() => score().label(name), Error, "name must be");
  }
  assertEquals(score().label("2nd", 5).seek("2nd").time, 5);
});

Deno.test("any text gives a finite position or a clear error", () => {
  const unit = fc.constantFrom(..."<>+-=%019.:es ", "ms", "intro", "e999");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit }), fc.string()), (text) => {
      for (const read of [timeOf, (text) => score().seek(text).time]) {
        let time = 0;
        try {
          time = read(text);
        } catch (error) {
          assert(/^Cannot .* must be .* received/s.test(error.message));
        }
        assert(time >= 0 && time < Infinity);
      }
    }),
    { seed: 11, numRuns: 2000 },
  );
});

Deno.test("a position over 4 MB is refused", () => {
  assertThrows(() => timeOf(`<${" ".repeat(5 << 20)}+1`), RangeError);
});
