import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import {
  animate,
  convertColor,
  createTestScheduler,
  darken,
  formatColor,
  lighten,
  saturate,
  toHex,
  toHexNumber,
  toRgba,
} from "@lissom/lissom";

/** The colours of a fade at each quarter of its duration. */
function fade(from: string, to: string, ease?: string): string[] {
  const scheduler = createTestScheduler();
  let color = from;
  animate({
    from,
    to,
    ease,
    duration: 1000,
    scheduler,
    onUpdate: (value) => color = value,
  });
  return [1, 2, 3, 4].map(() => {
    scheduler.tick(250);
    return color;
  });
}

Deno.test("any two colours fade, and each frame reads as CSS, hex or numbers", () => {
  const frames = fade("red", "hsl(240 100% 50%)");
  assertEquals(frames[0], "rgb(191, 0, 64)");
  assertEquals(frames.map(toHex), ["#bf0040", "#800080", "#4000bf", "#0000ff"]);
  assertEquals(toRgba(frames[1]!), [128, 0, 128, 1]);
  assertEquals(toHexNumber(frames[2]!), 0x4000bf);
  assertEquals(fade("transparent", "white")[1], "rgba(255, 255, 255, 0.5)");
  assertEquals(fade("oklab(0.5 0.1 0)", "#fff")[1], "oklab(0.75 0.05 0)");
});

Deno.test("a fade can end at a lighter, darker or more vivid colour", () => {
  const from = "oklch(0.5 0.1 250)";
  const halfway = (to: ReturnType<typeof lighten>) =>
    convertColor(fade(from, formatColor(to))[1]!, "oklch").channels;
  assertAlmostEquals(halfway(lighten(from, 0.2))[0]!, 0.6);
  assertAlmostEquals(halfway(darken(from, 0.2))[0]!, 0.4);
  assertAlmostEquals(halfway(saturate(from, 1))[1]!, 0.15, 1e-4);
});

Deno.test("an ease family's name alone means in and out", () => {
  const reds = (ease: string) =>
    fade("black", "rgb(160 0 0)", ease).map((color) => toRgba(color)[0]);
  // At a quarter, 4 t cubed is 1/16 and (1 - cos 45 degrees) / 2 is 0.146.
  assertEquals(reds("cubic"), [10, 80, 150, 160]);
  assertEquals(reds("sinusoidal"), [23, 80, 137, 160]);
});

Deno.test("a fade that overshoots gives legal colours throughout", () => {
  for (const color of fade("yellow", "purple", "backInOut").slice(0, 3)) {
    const channels = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(color)!.slice(1);
    assert(channels.every((channel) => +channel <= 255));
  }
});
