import { limit } from "./_limit.ts";
import { round } from "./_math.ts";
import { hexOfName } from "./_names.ts";
import { spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace } from "./types.ts";

/** CSS minds neither letter case nor the spaces around a value. */
export function normalize(text: unknown): string {
  return String(text).trim().toLowerCase();
}

/** Parses any absolute CSS colour. Other text gives `undefined`. */
export function tryParseColor(text: string): Color | undefined {
  if (text.length > 2 ** 22) return; // 4 MB
  text = normalize(text);

  const hex = /^#([\da-f]{3}|([\da-f]{2}){2,4})$/.exec(text)?.[1] ??
    hexOfName(text);
  if (hex) {
    // Up to four digits are a channel each, and "f" stands for "ff".
    const [x, y, z, alpha = 255] = hex.match(hex[4] ? /../g : /./g)!
      .map((digits) => parseInt(digits, 16) * (hex[4] ? 1 : 17));
    return { space: "rgb", channels: [x!, y!, z!], alpha: alpha / 255 };
  }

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
  const [x, y, z, alpha = 1] = values;
  if (/^0(00(\/0)?|,0,0(,0)?)\)$/.test(shape.replace(/\s/g, ""))) {
    return { space, channels: [x!, y!, z!], alpha };
  }
}
