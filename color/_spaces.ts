/** The colour spaces, as data. */
import type { Triple } from "./_math.ts";
import {
  gamma,
  hsl,
  hwb,
  labCurve,
  matrix,
  polar,
  scale,
  type Step,
} from "./_steps.ts";
import type { ColorSpace } from "./types.ts";

/** What there is to know about a space. */
export type Space = [
  /** The steps from its channels to linear sRGB. */
  steps: Step[],
  /**
   * A letter for each channel, alike where CSS calls channels analogous: `h` is
   * hue, `c` chroma or saturation and `l` lightness.
   */
  kinds: string,
  /** What 100% is in each channel. Only spaces with their own function say. */
  ranges?: Triple,
];

function defineSpaces(): Record<ColorSpace, Space> {
  const srgb = gamma(2.4, 0.055, 0.04045, 12.92);
  const percent = scale(0.01, 0.01, 0.01);
  // Each matrix follows from the primaries and white points of CSS Color 4.
  const p3 = matrix(
    [1.22494, -0.22494],
    [-0.042057, 1.042057],
    [-0.019638, -0.078636],
  );
  const a98 = matrix([1.398356, -0.398356], [0, 1], [0, -0.042929]);
  const prophoto = matrix(
    [2.034381, -0.727636],
    [-0.228826, 1.231743],
    [-0.008559, -0.153267],
  );
  const rec2020 = matrix(
    [1.660491, -0.587641],
    [-0.12455, 1.1329],
    [-0.018151, -0.100579],
  );
  // These two take XYZ as shares of its white point.
  const d50 = matrix(
    [3.022234, -1.617386],
    [-0.943848, 1.916254],
    [0.069386, -0.228977],
  );
  const d65 = matrix(
    [3.080399, -1.537383],
    [-0.921223, 1.875968],
    [0.052874, -0.203977],
  );
  const xyz: Space = [[scale(3290 / 3127, 1, 3290 / 3583), d65], "rgb"];
  const lab = [matrix([1, 0.232, 0], [1, 0], [1, 0, -0.58]), labCurve, d50];
  const oklab = [
    matrix(
      [1, 0.396338, 0.215804],
      [1, -0.105561, -0.063854],
      [1, -0.089484, -1.291486],
    ),
    gamma(3),
    matrix(
      [4.076742, -3.307712],
      [-1.268438, 2.609757],
      [-0.004196, -0.703419],
    ),
  ];
  return {
    "rgb": [[scale(1 / 255, 1 / 255, 1 / 255), srgb], "rgb", [255, 255, 255]],
    "hsl": [[hsl, percent, srgb], "hcl", [0, 100, 100]],
    "hwb": [[hwb, percent, srgb], "hwk", [0, 100, 100]],
    "lab": [lab, "lxy", [100, 125, 125]],
    "lch": [[polar(0.0015), ...lab], "lch", [100, 150, 0]],
    "oklab": [oklab, "lxy", [1, 0.4, 0.4]],
    "oklch": [[polar(0.000004), ...oklab], "lch", [1, 0.4, 0]],
    "srgb": [[srgb], "rgb"],
    "srgb-linear": [[], "rgb"],
    "display-p3": [[gamma(2.4, 0.055, 0.04045, 12.92), p3], "rgb"],
    "display-p3-linear": [[p3], "rgb"],
    "a98-rgb": [[gamma(563 / 256), a98], "rgb"],
    "prophoto-rgb": [[gamma(1.8, 0, 1 / 32, 16), prophoto], "rgb"],
    "rec2020": [[gamma(2.4), rec2020], "rgb"],
    "xyz": xyz,
    "xyz-d50": [[scale(3585 / 3457, 1, 3585 / 2958), d50], "rgb"],
    "xyz-d65": xyz,
  };
}

let spaces: Record<string, Space> | undefined;

/** Looks a space up by its name. The table is built at its first use. */
export function spaceOf(name: ColorSpace): Space;
export function spaceOf(name: string): Space | undefined;
export function spaceOf(name: string): Space | undefined {
  // With no prototype, "constructor" is no space.
  return (spaces ??= Object.setPrototypeOf(defineSpaces(), null))[name];
}

/** Whether CSS treats the space as legacy sRGB. */
export function isLegacy(space: ColorSpace): boolean {
  return space === "rgb" || space === "hsl" || space === "hwb";
}
