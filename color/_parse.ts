import { limit } from "./_limit.ts";
import { round } from "./_math.ts";
import { hexOfName } from "./_names.ts";
import { spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace } from "./types.ts";

/** Text longer than this is refused unread. */
export const MAX_LENGTH = 4194304;

/** CSS minds neither letter case nor the spaces around a value. */
export function normalize(text: unknown): string {
  return String(text).trim().toLowerCase();
}

function parseHex(digits: string): Color {
  const long = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  const rgba = parseInt(long.padEnd(8, "f"), 16);
  return {
    space: "rgb",
    channels: [rgba >>> 24, rgba >> 16 & 255, rgba >> 8 & 255],
    alpha: (rgba & 255) / 255,
  };
}

function parseFunction(text: string): Color | undefined {
  const [, predefined, named, body] =
    /^(?:color\(\s*([\w-]+)|(rgb|hsl|\w+(?=\())a?\()(.*)/s.exec(text) ?? [];
  const space = (predefined ?? named) as ColorSpace;
  const [steps, kinds = "rgb", ranges] = spaceOf(space) ?? [];
  // A space has either a function of its own or a place in `color()`.
  if (!steps || !ranges === !predefined) return;

  // Each sound value leaves a "0", so that the grammar is one small pattern.
  const values: (number | null)[] = [];
  const shape = body!.replace(
    /([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(%|\w*)|none\b/g,
    (_, digits?: string, unit?: string) => {
      const i = values.length;
      const units: Record<string, number> = kinds[i] === "h"
        ? { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
        : { "%": (ranges?.[i] ?? 1) / 100 };
      const factor = unit ? units[unit]! : 1;
      // Unrounded, 50% of 255 would fall just short of 127.5.
      values.push(
        digits ? round(limit(space, i, +digits * factor), 1e10) : null,
      );
      return factor > 0 ? "0" : "?";
    },
  );
  if (/^0(00(\/0)?|,0,0(,0)?)\)$/.test(shape.replace(/\s/g, ""))) {
    const [x, y, z, alpha = 1] = values;
    return { space, channels: [x!, y!, z!], alpha };
  }
}

/** Parses any absolute CSS colour. Other text gives `undefined`. */
export function tryParseColor(text: string): Color | undefined {
  if (text.length > MAX_LENGTH) return;
  text = normalize(text);
  const digits = /^#([\da-f]{3}|([\da-f]{2}){2,4})$/.exec(text)?.[1] ??
    hexOfName(text);
  return digits ? parseHex(digits) : parseFunction(text);
}
