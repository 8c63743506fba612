import { assertEquals } from "@std/assert";
import { formatColor, toHex, toHexNumber, toRgba } from "./mod.ts";

Deno.test("formatColor() prints legacy colours as rgb() and the rest as they are", () => {
  assertEquals(
    formatColor("hwb(0 50% 0% / 0.25)"),
    "rgba(255, 128, 128, 0.25)",
  );
  assertEquals(formatColor("rgb(none 50% 0)"), "rgb(0, 128, 0)");
  assertEquals(formatColor("oklch(50% none 0.25turn)"), "oklch(0.5 none 90)");
  assertEquals(
    formatColor("color(display-p3 1.2 -1e-9 50% / 0)"),
    "color(display-p3 1.2 0 0.5 / 0)",
  );
});

Deno.test("numbers and hex are clipped to sRGB", () => {
  const wide = "color(srgb 1.5 -0.5 0.5)";
  assertEquals(toRgba(wide), [255, 0, 127.5, 1]);
  assertEquals(toHex(wide), "#ff0080");
  assertEquals(toHexNumber(wide), 0xff0080);
});

Deno.test("toHex() pads its digits and shows alpha only where it counts", () => {
  assertEquals(toHex(0x000102), "#000102");
  assertEquals(toHex("transparent"), "#00000000");
  assertEquals(toHex("rgb(0 0 0 / 0.9999)"), "#000000");
});
