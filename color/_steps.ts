/**
 * The reversible steps of which conversions between spaces are made. Channels
 * here are shares of what 100% means for them, and hues are degrees.
 */
import { clamp, determinant, dot, wrapHue } from "./_math.ts";

/** Three channels, none of them missing. */
export type Triple = [number, number, number];

/**
 * Takes channels one step towards linear sRGB, or with `back` one step away
 * from it. The hue of a grey comes back as `NaN`.
 */
export type Step = (channels: Triple, back?: boolean) => Triple;

/** The chroma under which CSS counts a colour as grey. */
const GREY = 1e-5;

/**
 * Multiplies by a matrix, or on the way back solves for it by Cramer's rule.
 * A row that lacks its last number sums to 1, which keeps greys exact.
 */
export const matrix = (...partial: [number, number, number?][]): Step => {
  const rows = partial.map(([x, y, z = 1 - x - y]) => [x, y, z]);
  const columns = rows.map((_, i) => rows.map((row) => row[i]!));
  return (channels, back) =>
    rows.map((row, i) =>
      back
        ? determinant(columns.map((column, k) => k === i ? channels : column)) /
          determinant(rows)
        : dot(row, channels)
    ) as Triple;
};

/**
 * A transfer curve: a power with an offset, which under `knee` gives way to a
 * straight line. Below 0 it is mirrored, or with a `mirror` of 1 stays straight.
 */
export const gamma =
  (power: number, knee = 0, slope = 1, offset = 0, mirror = -1): Step =>
  (channels, back) =>
    channels.map((value) => {
      const sign = value < 0 ? mirror : 1;
      value *= sign;
      return sign * (back
        ? value * slope < knee
          ? value * slope
          : value ** (1 / power) * (1 + offset) - offset
        : value < knee
        ? value / slope
        : ((value + offset) / (1 + offset)) ** power);
    }) as Triple;

/** From chroma and hue to two axes, on which full chroma is `radius`. */
export const polar = (radius: number): Step => ([lightness, x, y], back) => {
  const chroma = back ? Math.hypot(x, y) / radius : x * radius;
  return back
    ? [
      lightness,
      chroma,
      chroma < GREY ? NaN : wrapHue(Math.atan2(y, x) * 180 / Math.PI),
    ]
    : [
      lightness,
      chroma * Math.cos(y * Math.PI / 180),
      chroma * Math.sin(y * Math.PI / 180),
    ];
};

/** From a hue, a least channel and a greatest channel to sRGB. */
export const hexcone: Step = (channels, back) => {
  const [hue, x, y] = channels;
  const min = Math.min(...channels);
  const max = Math.max(...channels);
  const top = channels.indexOf(max);
  const lean = channels[(top + 1) % 3]! - channels[(top + 2) % 3]!;
  return back
    ? [
      max - min < GREY ? NaN : wrapHue(top * 120 + lean / (max - min) * 60),
      min,
      max,
    ]
    : channels.map((_, i) =>
      x + (y - x) * clamp(Math.abs(wrapHue(hue - i * 120) / 60 - 3) - 1)
    ) as Triple;
};

/** From HSL to what `hexcone` takes. */
export const hsl: Step = ([hue, x, y], back) => {
  const lightness = back ? (x + y) / 2 : y;
  const room = Math.min(lightness, 1 - lightness);
  // Beyond black and white the room is negative, which is the opposite hue.
  return back
    ? [
      room < 0 ? wrapHue(hue + 180) : hue,
      Math.abs(room) < GREY ? 0 : (y - lightness) / Math.abs(room),
      lightness,
    ]
    : [hue, y - x * room, y + x * room];
};

/** From HWB to what `hexcone` takes. */
export const hwb: Step = ([hue, x, y], back) => {
  const total = Math.max(x + y, 1);
  return back ? [hue, x, 1 - y] : [hue, x / total, 1 - y / total];
};
