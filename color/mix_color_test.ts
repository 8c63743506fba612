import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { colorMixer } from "./internal.ts";
import {
  formatColor,
  mixColor,
  type MixColorOptions,
  parseColor,
  toRgba,
} from "./mod.ts";

/** The text of a mix, which the prepared mixer and `mixColor` must agree on. */
function mix(
  from: string,
  to: string,
  t: number,
  options?: MixColorOptions,
): string {
  const text = colorMixer(parseColor(from), parseColor(to), options)(t);
  assertEquals(formatColor(mixColor(from, to, t, options)), text);
  return text;
}

Deno.test("legacy colours mix in sRGB and print with commas", () => {
  assertEquals(mix("red", "hsl(240 100% 50%)", 0.5), "rgb(128, 0, 128)");
  assertEquals(mix("#f003", "#00f3", 0.2), "rgba(204, 0, 51, 0.2)");
  assertEquals(toRgba(mixColor(0xff0000, 0x0000ff, 0.5)), [127.5, 0, 127.5, 1]);
});

Deno.test("alpha is premultiplied, so transparent adds no black", () => {
  assertEquals(mix("transparent", "white", 0.5), "rgba(255, 255, 255, 0.5)");
  assertEquals(
    mix("rgb(255 0 0 / 50%)", "#00f", 0.5),
    "rgba(85, 0, 170, 0.75)",
  );
});

Deno.test("a fully transparent end keeps its channels", () => {
  assertEquals(mix("#f000", "blue", 0), "rgba(255, 0, 0, 0)");
  assertEquals(mix("blue", "#f000", 1), "rgba(255, 0, 0, 0)");
});

Deno.test("a modern colour blends to white along a straight line in Oklab", () => {
  for (let t = 0; t <= 1; t += 0.125) {
    const { space, channels } = mixColor("oklch(0.65 0.18 260)", "#fff", t);
    assertEquals(space, "oklab");
    assertAlmostEquals(channels[0]!, 0.65 + 0.35 * t);
    assertAlmostEquals(Math.hypot(channels[1]!, channels[2]!), 0.18 * (1 - t));
  }
});

Deno.test("each hue method goes its own way round", () => {
  const hues = (from: number, to: number) =>
    ([undefined, "longer", "increasing", "decreasing"] as const).map((hue) =>
      mixColor(`lch(50 30 ${from})`, `lch(50 30 ${to})`, 0.25, {
        space: "lch",
        hue,
      }).channels[2]
    );
  assertEquals(hues(10, 350), [5, 95, 95, 5]);
  assertEquals(hues(350, 10), [355, 265, 355, 265]);
  assertEquals(hues(20, 20), [20, 110, 20, 20]);
  assertEquals(hues(200, 20), [155, 155, 245, 155]);
  assertEquals(
    mix("hsl(10 100 50)", "hsl(350 100 50)", 0.5, { space: "hsl" }),
    "rgb(255, 0, 0)",
  );
});

Deno.test("a grey takes the other end's hue", () => {
  for (
    const grey of ["white", "#777", "lab(40 0 0)", "color(rec2020 .3 .3 .3)"]
  ) {
    const { channels } = mixColor(grey, "oklch(0.5 0.2 260)", 0.3, {
      space: "oklch",
    });
    assertEquals(channels[2], 260);
  }
});

Deno.test("a missing channel takes the other end's, across spaces too", () => {
  assertEquals(
    mix("oklch(none 0 0)", "oklab(0.8 0.2 0)", 0.5),
    "oklab(0.8 0.1 0)",
  );
  assertEquals(
    mix("lab(50 none none)", "lch(70 40 20)", 0.5, { space: "lch" }),
    "lch(60 40 20)",
  );
  assertEquals(
    mix("oklab(0 none 0 / none)", "oklab(1 none 0 / none)", 0.5),
    "oklab(0.5 none 0 / none)",
  );
});

Deno.test("a wide colour mixed in HSL is not clipped to sRGB", () => {
  assertEquals(
    mix("color(srgb 1.5 0 0)", "red", 0, { space: "hsl" }),
    "color(srgb 1.5 0 0)",
  );
});

Deno.test("rec2020 mixes on a power curve of 2.4", () => {
  const { channels } = mixColor(
    "color(srgb-linear 0.25 0.25 0.25)",
    "black",
    0.5,
    { space: "rec2020" },
  );
  assertAlmostEquals(channels[1]!, 0.25 ** (1 / 2.4) / 2);
});

Deno.test("an overshoot stays a legal colour", () => {
  assertEquals(mix("yellow", "purple", -0.5), "rgb(255, 255, 0)");
  assertEquals(mix("yellow", "purple", 3), "rgb(0, 0, 255)");
  assertEquals(
    mix("oklch(0.5 0.2 0)", "oklch(0.9 0.1 90)", 5, { space: "oklch" }),
    "oklch(1 0 90)",
  );
  fc.assert(
    fc.property(
      fc.shuffledSubarray([
        "yellow",
        "#8008",
        "transparent",
        "lab(100 90 0 / 0.1)",
        "hwb(none 9 9)",
      ], { minLength: 2 }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(
        undefined,
        "hsl",
        "hwb",
        "lch",
        "oklab",
        "a98-rgb",
        "xyz",
      ),
      ([from, to], t, space) => {
        const text = colorMixer(parseColor(from!), parseColor(to!), { space })(
          t,
        );
        assertMatch(text, /^[a-z]+\([\w -.,/]+\)$/);
        // Parsing clamps, so only a colour within range prints as it was read.
        const again = formatColor(text);
        assert(
          again === text || again === text.replace(/a(\(.*), 1\)/, "$1)") ||
            / 360\b/.test(text),
          text,
        );
      },
    ),
    { seed: 2, numRuns: 2000 },
  );
});

Deno.test("options may be in any letter case, and bad ones are named", () => {
  assertEquals(
    mix("red", "blue", 0.5, { space: " HSL" as never, hue: "Longer" as never }),
    "rgb(0, 255, 0)",
  );
  assertThrows(
    () => mixColor("red", "blue", 0, { space: "cmyk" as never }),
    SyntaxError,
    'Cannot mix colours: space must be a CSS colour space, received "cmyk"',
  );
  assertThrows(
    () => mixColor("red", "blue", 0, { hue: "constructor" as never }),
    SyntaxError,
    "hue must be shorter",
  );
  assertThrows(() => mixColor("red", "blue", NaN), RangeError, "t must be");
  assertThrows(() => mixColor("red", "bleu", 0), SyntaxError, "to must be");
});
