import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { tryParseColor } from "./internal.ts";
import { type Color, formatColor, parseColor, toRgba } from "./mod.ts";

Deno.test("parseColor() reads hex of 3, 4, 6 and 8 digits", () => {
  assertEquals(toRgba("#f80"), [255, 136, 0, 1]);
  assertEquals(toRgba("#F803"), [255, 136, 0, 0.2]);
  assertEquals(toRgba("#ff8001"), [255, 128, 1, 1]);
  assertEquals(toRgba("#ff800133"), [255, 128, 1, 0.2]);
});

Deno.test("parseColor() reads names in any case, with both spellings of grey", () => {
  assertEquals(toRgba(" RebeccaPurple\n"), [102, 51, 153, 1]);
  assertEquals(toRgba("darkslategrey"), [47, 79, 79, 1]);
  assertEquals(toRgba("darkslategray"), [47, 79, 79, 1]);
  assertEquals(toRgba("transparent"), [0, 0, 0, 0]);
});

Deno.test("parseColor() scales percentages by each channel's own range", () => {
  const channels = (text: string) => parseColor(text).channels;
  assertEquals(channels("rgb(50% 20% 100%)"), [127.5, 51, 255]);
  assertEquals(channels("lab(50% 100% -40%)"), [50, 125, -50]);
  assertEquals(channels("lch(50% 100% 30)"), [50, 150, 30]);
  assertEquals(channels("oklab(50% 100% -50%)"), [0.5, 0.4, -0.2]);
  assertEquals(channels("color(xyz 50% 200% -10%)"), [0.5, 2, -0.1]);
});

Deno.test("parseColor() turns every angle unit into degrees within one turn", () => {
  for (const angle of ["90", "90DEG", "100grad", ".25turn", "-270", "4.5e2"]) {
    assertEquals(parseColor(`hsl(${angle} 50% 50%)`).channels[0], 90);
  }
  assertAlmostEquals(parseColor("lch(50 20 1rad)").channels[2]!, 180 / Math.PI);
});

Deno.test("parseColor() reads commas, stray spaces, minified text and none", () => {
  const expected: Color = { space: "rgb", channels: [1, 2, 3], alpha: 0.5 };
  for (
    const text of ["rgb(1,2,3,.5)", "RGBA( 1\t2\n3 / 50% )", "rgb(1+2+3/.5)"]
  ) {
    assertEquals(parseColor(text), expected);
  }
  assertEquals(parseColor("oklch(50%.1 none/none)"), {
    space: "oklch",
    channels: [0.5, 0.1, null],
    alpha: null,
  });
});

Deno.test("parseColor() clamps what CSS clamps, and nothing else", () => {
  assertEquals(toRgba("rgb(300 -5 20 / 2)"), [255, 0, 20, 1]);
  assertEquals(parseColor("oklch(2 -1 0)").channels, [1, 0, 0]);
  assertEquals(parseColor("lab(-5 200 -200)").channels, [0, 200, -200]);
});

Deno.test("parseColor() takes 0xRRGGBB and colours that went through JSON", () => {
  assertEquals(toRgba(0x0180ff), [1, 128, 255, 1]);
  const color = parseColor("lch(50 none 20 / 0.5)");
  assertEquals(parseColor(JSON.parse(JSON.stringify(color))), color);
});

Deno.test("text that is no colour is never taken for one", () => {
  for (
    const text of [
      "",
      "none",
      "currentcolor",
      "constructor",
      "__proto__",
      "reed",
      "dark",
      "red blue",
      "fff",
      "#ff",
      "#fffff",
      "#fffffff",
      "#ggg",
      "rgb()",
      "rgb(1 2)",
      "rgb(1 2 3 4)",
      "rgb(1, 2 3)",
      "rgb(1, 2, 3 / 1)",
      "rgb(1 2 3",
      "rgb(1 2 3) x",
      "rgb (1 2 3)",
      "rgb(1px 2 3)",
      "rgb(1deg 2 3)",
      "rgb(1constructor 2 3)",
      "hsl(10% 50% 50%)",
      "laba(1 2 3)",
      "srgb(1 0 0)",
      "color(rgb 1 2 3)",
      "color(constructor 1 2 3)",
      "scale(1, 2, 3)",
      "rgb(var(--r) 0 0)",
    ]
  ) {
    assertEquals(tryParseColor(text), undefined, text);
    assertThrows(() => parseColor(text), SyntaxError, "must be a CSS colour");
  }
});

Deno.test("parseColor() names what is wrong with a number or an object", () => {
  for (const number of [-1, 0.5, 0x1000000, NaN]) {
    assertThrows(() => parseColor(number), RangeError, "0x000000 to 0xffffff");
  }
  assertThrows(() => parseColor(null as never), TypeError, "received null");
  assertThrows(
    () => parseColor({ space: "lab", channels: [1, NaN, 3], alpha: 1 }),
    RangeError,
    "Cannot parse colour: color.channels[1] must be a finite number, received NaN",
  );
  assertThrows(
    () => parseColor({ space: "cmyk" as never, channels: [1, 2, 3], alpha: 1 }),
    SyntaxError,
    "color.space",
  );
});

Deno.test("any text gives a finite colour or our own error", () => {
  const head = fc.constantFrom(
    "rgb(",
    "hsla(",
    "hwb(",
    "lab(",
    "oklch(",
    "color(a98-rgb ",
    "color(",
    "#",
  );
  const value = fc.oneof(
    fc.constantFrom(
      "none",
      "1e999",
      "-1e999",
      "1e-999",
      "50%",
      "1e308turn",
      "-0",
    ),
    fc.double().map(String),
  );
  const joint = fc.constantFrom(
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    ",",
    "/",
    "",
    "(",
    "e",
  );
  const text = fc.tuple(
    head,
    fc.array(fc.tuple(value, joint), { minLength: 2, maxLength: 4 }),
  )
    .map(([head, parts]) => `${head}${parts.flat().join("")})`);
  let parsed = 0;
  fc.assert(
    fc.property(fc.oneof(text, text, fc.string()), (text) => {
      if (!tryParseColor(text)) {
        assertThrows(
          () => parseColor(text),
          SyntaxError,
          "Cannot parse colour",
        );
        return;
      }
      parsed++;
      assert(toRgba(text).every(Number.isFinite));
      assert(tryParseColor(formatColor(text)));
    }),
    { seed: 1, numRuns: 10000 },
  );
  assert(parsed > 200);
});

// A pattern that backtracked would need hours for any of these.
Deno.test("a megabyte of hostile text is read in one pass", () => {
  for (const head of ["", "#", "rgb(", "color(", "color(srgb "]) {
    for (const piece of ["1", " ", "a", "a-", "1 ", ".", "1e", "(", "-"]) {
      const text = head + piece.repeat(1e6 / piece.length) + "!";
      assertEquals(tryParseColor(text), undefined);
    }
  }
  assertEquals(toRgba(`rgb(1${" ".repeat(1e6)}2 3)`), [1, 2, 3, 1]);
});

Deno.test("text over 4 MB is refused", () => {
  const text = "red".padEnd(4 * 1024 * 1024);
  assert(tryParseColor(text));
  assertEquals(tryParseColor(text + " "), undefined);
  assertThrows(() => parseColor(text + " "), RangeError, "at most 4 MB");
});
