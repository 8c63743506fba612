import { checkOptions, type OptionNames } from "@lissom/scheduler/internal";
import { checkColor, checkNumber, makeColor } from "./_make.ts";
import { prepareMix } from "./_mix.ts";
import type { Color, ColorInput, MixColorOptions } from "./types.ts";

const OPTIONS: OptionNames<MixColorOptions> = { space: 1, hue: 1 };

const FOREIGN = { mode: "space", colorSpace: "space", in: "space" };

/**
 * Mixes two colours as CSS does: `from` at 0, `to` at 1, and still a legal
 * colour beyond them. Two legacy colours give an `"rgb"` colour.
 *
 * @example
 * ```ts
 * import { formatColor, mixColor } from "@lissom/color";
 * import { assertEquals } from "@std/assert";
 *
 * const mixed = mixColor("rgb(255 0 0 / 50%)", "#00f", 0.5);
 * assertEquals(formatColor(mixed), "rgba(85, 0, 170, 0.75)");
 * const green = mixColor("red", "blue", 0.5, { space: "hsl", hue: "longer" });
 * assertEquals(formatColor(green), "rgb(0, 255, 0)");
 * ```
 */
export function mixColor(
  from: ColorInput,
  to: ColorInput,
  t: number,
  options?: MixColorOptions,
): Color {
  checkOptions("mixColor", options, OPTIONS, FOREIGN);
  const mix = prepareMix(
    checkColor("mix colours", "from", from),
    checkColor("mix colours", "to", to),
    options,
    (space, ...parts) => {
      const [x, y, z, alpha] = parts.map((part) => isNaN(part) ? null : part);
      return makeColor({ space, channels: [x!, y!, z!], alpha: alpha! });
    },
  );
  return mix(checkNumber("mix colours", "t", t));
}
