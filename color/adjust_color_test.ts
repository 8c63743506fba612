import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import {
  type ColorInput,
  convertColor,
  darken,
  formatColor,
  lighten,
  saturate,
  toHex,
  withAlpha,
} from "./mod.ts";

const oklch = (color: ColorInput) =>
  convertColor(color, "oklch").channels.map(Number);

Deno.test("lighten() and darken() move lightness alone", () => {
  const [l, c, h] = oklch("slategray");
  oklch(lighten("slategray")).forEach((value, i) =>
    assertAlmostEquals(value, [l! + 0.1, c!, h!][i]!, 1e-5)
  );
  assertAlmostEquals(oklch(darken("slategray", 0.25))[0]!, l! - 0.25);
  assertEquals(toHex(lighten("blue", 1)), "#ffffff");
});

Deno.test("an adjusted colour keeps its space and alpha, and stays in gamut", () => {
  const { space, channels, alpha } = saturate(
    "color(display-p3 .8 .3 .2 / .5)",
    5,
  );
  assertEquals([space, alpha], ["display-p3", 0.5]);
  assert(channels.every((value) => value! >= 0 && value! <= 1));
  assertEquals(lighten("hsl(20 50% 50%)").space, "hsl");
});

Deno.test("saturate() scales chroma, so a grey stays grey", () => {
  assertAlmostEquals(
    oklch(saturate("slategray", 1))[1]!,
    oklch("slategray")[1]! * 2,
  );
  assertEquals(toHex(saturate("#777", 3)), "#777777");
  assertEquals(convertColor(saturate("tomato", -2), "hsl").channels[1], 0);
});

Deno.test("withAlpha() replaces the alpha, within 0 to 1", () => {
  assertEquals(
    formatColor(withAlpha("lab(50 1 2 / 0.1)", 0.4)),
    "lab(50 1 2 / 0.4)",
  );
  assertEquals(withAlpha("red", 7).alpha, 1);
});

Deno.test("an amount that is no finite number is refused", () => {
  assertThrows(
    () => lighten("red", NaN),
    RangeError,
    "Cannot lighten colour: amount",
  );
  assertThrows(
    () => withAlpha("red", "1" as never),
    TypeError,
    "alpha must be",
  );
});
