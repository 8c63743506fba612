import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { convertColor, parseColor, toGamut, toHex } from "./mod.ts";

Deno.test("toGamut() only converts a colour that fits", () => {
  assertEquals(toGamut("#f008").channels, [1, 0, 0]);
  const green = "color(display-p3 0 1 0 / 0.5)";
  assertEquals(toGamut(green, "display-p3"), parseColor(green));
  assertEquals(toGamut("lab(50 300 0)", "lab").channels, [50, 300, 0]);
});

Deno.test("toGamut() gives white and black at the ends of lightness", () => {
  assertEquals(toHex(toGamut("oklch(1 0.3 20)")), "#ffffff");
  assertEquals(toHex(toGamut("oklch(0 0.3 20 / 0.2)", "hsl")), "#00000033");
});

Deno.test("toGamut() lands on the edge, keeping lightness and hue to the eye", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 10, max: 95 }),
      fc.nat(359),
      fc.constantFrom("srgb", "display-p3", "rec2020"),
      (lightness, hue, space) => {
        const mapped = toGamut(`oklch(${lightness}% 0.6 ${hue})`, space);
        assert(mapped.channels.every((value) => value! >= 0 && value! <= 1));
        assert(mapped.channels.some((value) => value === 0 || value === 1));
        const [l, c, h] = convertColor(mapped, "oklch").channels;
        const aside = c! * Math.sin((h! - hue) * Math.PI / 180);
        assert(Math.hypot(l! - lightness / 100, aside) < 0.0205);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});
