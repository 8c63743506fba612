import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { type ColorSpace, convertColor, toRgba } from "./mod.ts";

const SPACES =
  "rgb hsl hwb lab lch oklab oklch srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65"
    .split(" ") as ColorSpace[];

Deno.test("a colour survives the round trip through every space", () => {
  fc.assert(
    fc.property(fc.nat(0xffffff), fc.constantFrom(...SPACES), (rgb, space) => {
      const expected = toRgba(rgb);
      toRgba(convertColor(rgb, space)).forEach((value, i) =>
        assertAlmostEquals(value, expected[i]!, 1e-5)
      );
    }),
    { seed: 3, numRuns: 2000 },
  );
});

Deno.test("primaries and white points have the chromaticities of CSS Color 4", () => {
  const table: [string, ColorSpace, number[]][] = [
    ["srgb", "xyz", [0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329]],
    ["display-p3", "xyz", [0.68, 0.32, 0.265, 0.69, 0.15, 0.06, 0.3127, 0.329]],
    ["a98-rgb", "xyz", [0.64, 0.33, 0.21, 0.71, 0.15, 0.06, 0.3127, 0.329]],
    ["rec2020", "xyz", [
      0.708,
      0.292,
      0.17,
      0.797,
      0.131,
      0.046,
      0.3127,
      0.329,
    ]],
    ["prophoto-rgb", "xyz-d50", [
      0.734699,
      0.265301,
      0.159597,
      0.840403,
      0.036598,
      0.000105,
      0.3457,
      0.3585,
    ]],
  ];
  for (const [space, xyz, expected] of table) {
    ["1 0 0", "0 1 0", "0 0 1", "1 1 1"].forEach((channels, i) => {
      const [x, y, z] = convertColor(`color(${space} ${channels})`, xyz)
        .channels.map(Number) as [number, number, number];
      assertAlmostEquals(x / (x + y + z), expected[2 * i]!, 2e-6);
      assertAlmostEquals(y / (x + y + z), expected[2 * i + 1]!, 2e-6);
    });
  }
});

Deno.test("ProPhoto and Lab are straight lines near black", () => {
  const luminance = (text: string) =>
    convertColor(text, "srgb-linear").channels[1]!;
  assertAlmostEquals(luminance("color(prophoto-rgb 0.016 0.016 0.016)"), 0.001);
  assertAlmostEquals(luminance("lab(4 0 0)"), 4 * 27 / 24389);
});

Deno.test("only a true grey loses its hue", () => {
  assertEquals(convertColor("lab(50 0 0)", "hsl").channels[0], null);
  assertEquals(convertColor("black", "lch").channels, [0, 0, null]);
  assertEquals(convertColor("oklab(0.5 0 0.001)", "oklch").channels, [
    0.5,
    0.001,
    90,
  ]);
});

Deno.test("convertColor() refuses an unknown space", () => {
  assertThrows(
    () => convertColor("red", "toString" as never),
    SyntaxError,
    "space",
  );
});
