import { invalid } from "@lissom/scheduler/internal";
import { convert } from "./_convert.ts";
import { limit } from "./_limit.ts";
import { round } from "./_math.ts";
import { normalize, tryParseColor } from "./_parse.ts";
import { spaceOf } from "./_spaces.ts";
import type { Color, ColorInput, ColorSpace } from "./types.ts";

/** A fresh colour in `space`, with each channel in the range that CSS allows. */
export function makeColor(
  color: Color,
  space: ColorSpace = color.space,
): Color {
  const [x, y, z, alpha] = [
    ...convert(color.channels, color.space, space),
    color.alpha,
  ]
    .map((value, i) =>
      value === null ? null : round(limit(space, i, value), 1e10)
    );
  return { space, channels: [x!, y!, z!], alpha: alpha! };
}

/** Returns the name of a space as the table spells it, or throws. */
export function checkSpace(
  action: string,
  name: string,
  value: unknown,
): ColorSpace {
  return typeof value === "string" && spaceOf(normalize(value))
    ? normalize(value) as ColorSpace
    : invalid(action, name, "a CSS colour space", value);
}

/** Returns a finite number, and refuses anything else. */
export function checkNumber(
  action: string,
  name: string,
  value: unknown,
): number {
  return Number.isFinite(value) ? value as number : invalid(
    action,
    name,
    "a finite number",
    value,
    typeof value === "number" ? RangeError : TypeError,
  );
}

/** Makes a colour of whatever may stand for one, or throws. */
export function checkColor(
  action: string,
  name: string,
  input: ColorInput,
): Color {
  if (typeof input === "string") {
    if (input.length > 2 ** 22) {
      invalid(action, name, "at most 4 MB of text", input, RangeError);
    }
    return tryParseColor(input) ??
      invalid(
        action,
        name,
        'a CSS colour such as "#f80", "tomato" or "oklch(0.7 0.2 50)"',
        input,
      );
  }
  if (typeof input === "number") {
    if (input !== (input & 0xffffff)) {
      invalid(action, name, "a whole number from 0x000000 to 0xffffff", input);
    }
    const channels = [input >> 16, input >> 8 & 255, input & 255] as const;
    return { space: "rgb", channels, alpha: 1 };
  }
  if (!Array.isArray(input?.channels) || input.channels.length !== 3) {
    invalid(
      action,
      name,
      "CSS text, a number or a Color with three channels",
      input,
    );
  }
  const { channels, alpha = 1 } = input;
  for (const [i, value] of [...channels, alpha].entries()) {
    const part = i < 3 ? `channels[${i}]` : "alpha";
    if (value !== null) checkNumber(action, `${name}.${part}`, value);
  }
  const space = checkSpace(action, `${name}.space`, input.space);
  return makeColor({ space, channels, alpha });
}
