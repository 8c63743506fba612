import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { createTestScheduler } from "@lissom/scheduler";

function read(time) {
  const scheduler = createTestScheduler();
  scheduler.tick(time);
  return scheduler.now();
}

Deno.test("times are read in the spellings that people use", () => {
  const spellings = {
    "250": 250,
    "250ms": 250,
    " 250 MS ": 250,
    "1.5s": 1500,
    "1.1s": 1100,
    ".5S": 500,
    "+2s": 2000,
    "1e3ms": 1000,
    "2min": 120_000,
    "0:01": 1000,
    "1:02.5": 62_500,
    "1:00:00": 3_600_000,
  };
  for (const [text, ms] of Object.entries(spellings)) {
    assertEquals(read(text), ms, text);
  }
});

Deno.test("text that is no time is refused, and quoted", () => {
  for (const text of ["", " ", "s", "1px", "1 2", "1:", "0:01s", "0x10"]) {
    assertThrows(() => read(text), SyntaxError, `received "${text}"`);
  }
  assertThrows(() => read("-1s"), RangeError, "0 or more");
  for (const value of [null, true, {}, [5], 5n]) {
    assertThrows(() => read(value), TypeError, "delta must be a time");
  }
});

Deno.test("any text gives a finite time or a clear error", () => {
  const unit = fc.constantFrom(..."0159.:e+- %", "ms", "s", "min", "e999");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit }), fc.string()), (text) => {
      let time = 0;
      try {
        time = read(text);
      } catch (error) {
        assert(error.message.startsWith("Cannot tick: delta must be"));
      }
      assert(time >= 0 && time < Infinity);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

Deno.test("a megabyte of digits is refused with a short message", () => {
  const error = assertThrows(() => read("1".repeat(2 ** 20)), SyntaxError);
  assert(error.message.length < 200);
});
