import { assertEquals, assertThrows } from "@std/assert";
import { resolveRelative } from "./relative.ts";

Deno.test("a relative end is worked out from the start", () => {
  for (
    const [from, to, end] of [
      [10, "+=5", 15],
      [10, " -= -2.5e1 ", 35],
      [10, "*=0", 0],
      [10, "/=4", 2.5],
      [0.1, "+=0.2", 0.1 + 0.2],
      [10, "+=5px", "15px"],
      ["10px", "+=5", "15px"],
      ["100px", "*=2px", "200px"],
      ["100px", "/= 4PX", "25PX"],
      [100, "*=2%", "200%"],
      ["", "+=5px", "5px"],
      ["10px", "-=10px", "0px"],
      ["90deg", "+=1turn", "1.25turn"],
      ["10px", "+=50%", "calc(50% + 10px)"],
      ["calc(50% - 10px)", "*=2", "calc(100% + -20px)"],
      ["var(--a)", "/=2", "calc(0.5 * var(--a))"],
    ] as const
  ) assertEquals(resolveRelative("x", from, to), end);
});

Deno.test("any other end comes back as it is", () => {
  for (const to of [5, "-5", "+5px", null]) {
    assertEquals(resolveRelative("x", 1, to), to);
  }
});

Deno.test("a relative end that gives no finite value is refused", () => {
  for (
    const [from, to] of [
      [1, "/=0"],
      [0, "/=0"],
      [1, "+="],
      [1, "+=a"],
      ["1px", "*=2em"],
      ["1px", "*=var(--a)"],
      ["red", "+=1"],
      ["1px 2px", "+=1"],
      [[1], "+=1"],
      [NaN, "+=1"],
    ]
  ) {
    assertThrows(
      () => resolveRelative("pos.x", from, to),
      TypeError,
      "pos.x must be",
    );
  }
});
