/** The colour spaces, as data. */
import {
  gamma,
  hexcone,
  hsl,
  hwb,
  matrix,
  polar,
  type Step,
  type Triple,
} from "./_steps.ts";
import type { ColorSpace } from "./types.ts";

/** What there is to know about a space. */
export type Space = [
  /** The steps from its channels to linear sRGB. */
  steps: Step[],
  /**
   * A letter for each channel, alike where CSS calls channels analogous: `h` is
   * hue, `c` chroma or saturation and `l` lightness. `"rgb"` if left out.
   */
  kinds?: string,
  /** What 100% is in each channel. Spaces written with `color()` have none. */
  ranges?: Triple,
];

// The matrices follow from the primaries and white points of CSS Color 4.
function defineSpaces(): Record<ColorSpace | "__proto__", Space> {
  const srgb = gamma(2.4, 0.04045, 12.92, 0.055);
  const p3 = matrix(
    [1.22494, -0.22494],
    [-0.042057, 1.042057],
    [-0.019638, -0.078636],
  );
  const xyz = matrix(
    [3.24097, -1.537383, -0.498611],
    [-0.969244, 1.875968, 0.041555],
    [0.05563, -0.203977, 1.056972],
  );
  // It takes XYZ as shares of the D50 white.
  const d50 = matrix(
    [3.022234, -1.617386],
    [-0.943848, 1.916254],
    [0.069386, -0.228977],
  );
  const lab = [
    matrix([1, 0.29, 0], [1, 0, 0], [1, 0, -0.725]),
    gamma(3, 0.08, 243.89 / 27, 0.16, 1),
    d50,
  ];
  const oklab = [
    matrix(
      [1, 0.158535, 0.086322],
      [1, -0.042225, -0.025542],
      [1, -0.035794, -0.516594],
    ),
    gamma(3),
    matrix(
      [4.076742, -3.307712],
      [-1.268438, 2.609757],
      [-0.004196, -0.703419],
    ),
  ];
  return {
    // With no prototype, "constructor" is no space.
    "__proto__": null as never,
    "rgb": [[srgb], "rgb", [255, 255, 255]],
    "hsl": [[hsl, hexcone, srgb], "hcl", [1, 100, 100]],
    "hwb": [[hwb, hexcone, srgb], "hwk", [1, 100, 100]],
    "lab": [lab, "lxy", [100, 125, 125]],
    "lch": [[polar(1.2), ...lab], "lch", [100, 150, 1]],
    "oklab": [oklab, "lxy", [1, 0.4, 0.4]],
    "oklch": [[polar(1), ...oklab], "lch", [1, 0.4, 1]],
    "srgb": [[srgb]],
    "srgb-linear": [[]],
    "display-p3": [[srgb, p3]],
    "display-p3-linear": [[p3]],
    "a98-rgb": [[
      gamma(563 / 256),
      matrix([1.398356, -0.398356], [0, 1], [0, -0.042929]),
    ]],
    "prophoto-rgb": [[
      gamma(1.8, 1 / 32, 16),
      matrix(
        [2.034381, -0.727636],
        [-0.228826, 1.231743],
        [-0.008559, -0.153267],
      ),
    ]],
    "rec2020": [[
      gamma(2.4),
      matrix(
        [1.660491, -0.587641],
        [-0.12455, 1.1329],
        [-0.018151, -0.100579],
      ),
    ]],
    "xyz": [[xyz]],
    "xyz-d65": [[xyz]],
    "xyz-d50": [[matrix([1.037026, 0, 0], [0, 1, 0], [0, 0, 1.211968]), d50]],
  };
}

let spaces: Record<string, Space> | undefined;

/** Looks a space up by its name. The table is built at its first use. */
export function spaceOf(name: ColorSpace): Space;
export function spaceOf(name: string): Space | undefined;
export function spaceOf(name: string): Space | undefined {
  spaces ??= defineSpaces();
  return spaces[name];
}

/** Whether CSS treats the space as legacy sRGB. */
export function isLegacy(space: ColorSpace): boolean {
  return /^(rgb|hsl|hwb)/.test(space);
}
