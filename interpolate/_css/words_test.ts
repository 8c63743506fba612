import { assertEquals, assertThrows } from "@std/assert";
import { interpolate } from "@lissom/interpolate";

function assertHalfway(cases) {
  for (const [from, to, half] of cases) {
    assertEquals([0, 0.5, 1].map((t) => interpolate(from, to, t)), [
      from,
      half,
      to,
    ]);
  }
}

Deno.test("a dash between two numbers stays a dash", () => {
  assertHalfway([
    ["10-20", "20-40", "15-30"],
    ["pages 1-0", "pages 3-8", "pages 2-4"],
    ["1-2-3", "3-4-5", "2-3-4"],
    ["10px-20px", "20px-40px", "15px-30px"],
    // At one end only, it is the sign of a coordinate.
    ["10-20", "20 40", "15 10"],
    ["M0-10L0 0", "M0-20L0 0", "M0 -15L0 0"],
  ]);
  assertEquals(interpolate("1-9", "1-1", 2), "1-0");
});

Deno.test("numbers inside words count in whole steps", () => {
  assertHalfway([
    ["frame1", "frame9", "frame5"],
    ["frame1", "frame2", "frame2"],
    ["walk_008.png", "walk_012.png", "walk_010.png"],
    ["v1.2", "v3.4", "v2.3"],
    ["shot-01", "shot-11", "shot-06"],
    ["Row8Col100", "Row12Col0", "Row10Col50"],
    ["icon icon-2 10px", "icon icon-4 20px", "icon icon-3 15px"],
  ]);
  assertEquals(interpolate("frame1", "frame9", -1), "frame0");
});

Deno.test("words that differ in more than their digits are refused", () => {
  for (
    const [from, to] of [
      ["frame1", "scene9"],
      ["frame", "frame9"],
      ["#12", "#34"],
      ["f1(0)", "f2(0)"],
      ["a1", 5],
      ["a1", "a" + "9".repeat(400)],
    ]
  ) {
    assertThrows(() => interpolate(from, to, 0.5), TypeError, "must be like");
  }
});

Deno.test("an empty end stands for the other with everything at nothing", () => {
  assertHalfway([
    ["", "100px", "50px"],
    [" ", "10px 20%", "5px 10%"],
    ["100px", "", "50px"],
    ["", "pages 10-20", "pages 5-10"],
    ["", "frame8", "frame4"],
    ["", "red", "rgba(255, 0, 0, 0.5)"],
    ["", "2px solid red", "1px solid rgba(255, 0, 0, 0.5)"],
    ["", "circle(40% at 10px 20px)", "circle(20% at 5px 10px)"],
    ["", "calc(50% + 10px)", "calc(25% + 5px)"],
    ["", "scale(3)", "scale(2)"],
    ["", "Total: 80 items", "Total: 40 items"],
  ]);
  assertThrows(() => interpolate("", "auto", 0.5), TypeError);
});

Deno.test("numbers with leading zeros stay whole, and keep their width", () => {
  assertHalfway([
    ["2020-01-05", "2020-01-09", "2020-01-07"],
    ["2020-01-05", "2020-03-12", "2020-02-09"],
    ["00:10", "00:00", "00:05"],
    ["000", "125", "063"],
    // A zero alone is no padding.
    ["0", "5", "2.5"],
    ["05px", "10px", "7.5px"],
  ]);
});
