/** The reversible steps of which conversions between spaces are made. */
import { clamp, mapChannels, type Triple, wrapHue } from "./_math.ts";

/**
 * Takes channels one step towards linear sRGB, or with `back` one step away
 * from it. The hue of a grey comes back as `NaN`.
 */
export type Step = (channels: Triple, back: boolean) => Triple;

/** A row whose last number is left out sums to 1, so greys stay exact. */
type Row = [number, number, number?];

/** Multiplies by a matrix. The way back solves for it, by Cramer's rule. */
export function matrix(...partial: [Row, Row, Row]): Step {
  const rows = mapChannels(partial, ([x, y, z = 1 - x - y]) => [x, y, z]);
  return (channels, back) => {
    // The determinant, with the channels in place of the given column.
    const determinant = (column?: number): number => {
      const [a, b, c, d, e, f, g, h, i] = rows.flatMap((row, y) =>
        row.map((value, x) => x === column ? channels[y] : value)
      ) as [...Triple, ...Triple, ...Triple];
      return a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
    };
    return mapChannels(
      rows,
      (row, y) =>
        back
          ? determinant(y) / determinant()
          : row.reduce((sum, value, x) => sum + value * channels[x]!, 0),
    );
  };
}

/** Multiplies each channel by its own factor. */
export function scale(...factors: Triple): Step {
  return (channels, back) =>
    mapChannels(
      channels,
      (value, i) => back ? value / factors[i]! : value * factors[i]!,
    );
}

/**
 * A transfer curve, mirrored below 0: a power with an offset, which under
 * `knee` gives way to a straight line.
 */
export function gamma(power: number, offset = 0, knee = 0, slope = 1): Step {
  return (channels, back) =>
    mapChannels(channels, (value) => {
      const size = Math.abs(value);
      return Math.sign(value) * (back
        ? size * slope < knee
          ? size * slope
          : size ** (1 / power) * (1 + offset) - offset
        : size < knee
        ? size / slope
        : ((size + offset) / (1 + offset)) ** power);
    });
}

/** CIE Lab's curve. It is straight near 0 and, unlike `gamma`, below it. */
export const labCurve: Step = (channels, back) =>
  mapChannels(channels, (value) => {
    const slope = 24389 / 27;
    return back
      ? value * slope < 8 ? value * slope : value ** (1 / 3) * 116 - 16
      : value < 8
      ? value / slope
      : ((value + 16) / 116) ** 3;
  });

/** From chroma and hue to two axes. A chroma under `grey` has no hue. */
export function polar(grey: number): Step {
  return ([lightness, x, y], back) => {
    const degree = Math.PI / 180;
    const chroma = Math.hypot(x, y);
    return back
      ? [
        lightness,
        chroma,
        chroma < grey ? NaN : wrapHue(Math.atan2(y, x) / degree),
      ]
      : [lightness, x * Math.cos(y * degree), x * Math.sin(y * degree)];
  };
}

/** The hue of sRGB channels, then the least and the greatest of them. */
function hexcone([r, g, b]: Triple): Triple {
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const span = max - min;
  const sextant = max === r
    ? (g - b) / span
    : max === g
    ? (b - r) / span + 2
    : (r - g) / span + 4;
  return [span < 1e-3 ? NaN : wrapHue(sextant * 60), min, max];
}

/** The sRGB channels of a hue, spread between a least and a greatest value. */
function spread(hue: number, min: number, max: number): Triple {
  return mapChannels([180, 60, 300], (offset) =>
    min +
    (max - min) * clamp(2 - Math.abs(wrapHue(hue + offset) / 60 - 3), 0, 1));
}

/** From HSL to sRGB on a scale of 100. */
export const hsl: Step = (channels, back) => {
  const [hue, x, y] = back ? hexcone(channels) : channels;
  const lightness = back ? (x + y) / 2 : y;
  const room = Math.min(lightness, 100 - lightness) / 100;
  if (!back) return spread(hue, y - x * room, y + x * room);
  // Beyond black and white the saturation is negative: the opposite hue.
  const saturation = Math.abs(room) < 1e-9 ? 0 : (y - lightness) / room;
  return [
    saturation < 0 ? wrapHue(hue + 180) : hue,
    Math.abs(saturation),
    lightness,
  ];
};

/** From HWB to sRGB on a scale of 100. */
export const hwb: Step = (channels, back) => {
  const [hue, x, y] = back ? hexcone(channels) : channels;
  const excess = Math.max(1, (x + y) / 100);
  return back ? [hue, x, 100 - y] : spread(hue, x / excess, 100 - y / excess);
};
