import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { resumeFrom } from "./mod.ts";

const idle = { duration: 1000, autoplay: false };
import { warningsOf } from "../tests/_warnings.ts";

Deno.test("the duration is cut to the share of the distance that is left", () => {
  const durations = [
    resumeFrom(40, { ...idle, from: 100, to: 20 }),
    resumeFrom([3, 4], { ...idle, from: [-6, -8], to: [6, 8] }),
    resumeFrom("270deg", { ...idle, from: "0turn", to: "360deg" }),
    resumeFrom("rgb(120 0 0)", { ...idle, from: "black", to: "#a00000" }),
  ].map(({ duration }) => duration);
  for (const duration of durations) assertAlmostEquals(duration, 250);
});

Deno.test("a relative end counts from the first start", () => {
  assertEquals(
    resumeFrom(15, { ...idle, from: 10, to: "+=10" }).finish().value,
    20,
  );
});

Deno.test("nothing left takes no time, and more than all takes the whole", () => {
  assertEquals(resumeFrom(5, { ...idle, from: 5, to: 5 }).duration, 0);
  assertEquals(resumeFrom(-9, { ...idle, from: 0, to: 5 }).duration, 1000);
});

Deno.test("a value of another shape is refused", () => {
  assertThrows(() => resumeFrom([1], { from: [0, 0], to: [2, 2] }), TypeError);
});

Deno.test("a short rest is not taken for a duration in seconds", () => {
  using time = new FakeTime();
  const resume = (duration) => () => {
    resumeFrom(99, { to: 100, duration });
    time.runAll();
  };
  assertEquals(warningsOf(resume(300)), []);
  assertEquals(warningsOf(resume(0.5)).length, 1);
});
