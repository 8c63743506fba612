import { clamp, wrapHue } from "./_math.ts";
import { hexOfName } from "./_names.ts";
import { spaceOf } from "./_spaces.ts";
import type { Color, ColorSpace } from "./types.ts";

/** Text longer than this is refused unread. */
export const MAX_LENGTH = 4194304;

/** Larger channels are cut to this, so that no conversion overflows. */
export const MAX_CHANNEL = 1e9;

const HEAD = /^(?:color\(\s*([\w-]+)|(rgb|hsl)a?\(|(\w+)\()/;
const TOKEN =
  /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|[a-z][\w-]*)?|none(?![\w-])|\s+/g;

/**
 * The grammar, over a digit for each argument: 0 is a number, 1 a percentage,
 * 2 an angle and 3 `none`. Only `rgb()` and `hsl()` have a form with commas.
 */
const SHAPE =
  /^(?:rgb:([01]),\1,\1|hsl:[02],1,1)(?:,[01])?\)$|:\d{3}(?:\/[013])?\)$/;

/** Makes a colour of `0xRRGGBB`. */
export function unpack(rgb: number, alpha: number): Color {
  return {
    space: "rgb",
    channels: [rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255],
    alpha,
  };
}

function parseHex(digits: string): Color {
  if (digits.length < 6) digits = digits.replace(/./g, "$&$&");
  const rgba = parseInt(digits.padEnd(8, "f"), 16);
  return unpack(rgba >> 8, (rgba & 255) / 255);
}

function parseFunction(text: string): Color | undefined {
  const [head, predefined, aliased, other] = HEAD.exec(text) ?? [];
  const space = (predefined ?? aliased ?? other) as ColorSpace;
  const [, kinds, ranges] = spaceOf(space) ?? [];
  // A space has either its own function or a place in `color()`.
  if (!kinds || !ranges === !predefined) return;

  const values: (number | null)[] = [];
  const shape = text.slice(head!.length).replace(
    TOKEN,
    (token: string, digits?: string, unit?: string) => {
      if (!token.trim()) return "";
      const kind = kinds[values.length];
      const range = kind && ranges ? ranges[values.length]! : 1;
      const units: Record<string, number> = kind === "h"
        ? { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
        : { "%": range / 100 };
      const value = Number(digits) * (unit ? units[unit]! : 1);
      if (digits && isNaN(value)) return "?";
      const bounded = !kind || space === "rgb" || kind === "l";
      const clamped = clamp(
        value,
        bounded || kind === "c" ? 0 : -MAX_CHANNEL,
        bounded ? range : MAX_CHANNEL,
      );
      values.push(digits ? kind === "h" ? wrapHue(clamped) : clamped : null);
      return !digits ? "3" : !unit ? "0" : unit === "%" ? "1" : "2";
    },
  );
  if (!SHAPE.test(`${space}:${shape}`) || shape.includes(":")) return;
  const [x, y, z, alpha = 1] = values;
  return { space, channels: [x!, y!, z!], alpha };
}

/** Parses any absolute CSS colour. Other text gives `undefined`. */
export function tryParseColor(text: string): Color | undefined {
  if (text.length > MAX_LENGTH) return;
  text = text.trim().toLowerCase();
  const digits = /^#([\da-f]{3,4}){1,2}$/.test(text) && text.length !== 8
    ? text.slice(1)
    : hexOfName(text);
  return digits ? parseHex(digits) : parseFunction(text);
}
