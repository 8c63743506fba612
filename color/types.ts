/**
 * A colour space, by its CSS name. `"rgb"` is sRGB as hex, names and `rgb()`
 * write it, from 0 to 255; `"srgb"` is the same space from 0 to 1.
 */
export type ColorSpace =
  | "rgb"
  | "hsl"
  | "hwb"
  | "lab"
  | "lch"
  | "oklab"
  | "oklch"
  | "srgb"
  | "srgb-linear"
  | "display-p3"
  | "display-p3-linear"
  | "a98-rgb"
  | "prophoto-rgb"
  | "rec2020"
  | "xyz"
  | "xyz-d50"
  | "xyz-d65";

/**
 * The three channels of a colour. `null` stands for the CSS keyword `none`.
 *
 * @internal
 */
export type ColorChannels = readonly [
  number | null,
  number | null,
  number | null,
];

/** A colour, as plain data. */
export interface Color {
  /** The space that the channels belong to. */
  readonly space: ColorSpace;
  /** The numbers that CSS writes for the space, in its order and ranges. */
  readonly channels: ColorChannels;
  /** The opacity, from 0 to 1, or `null` for `none`. */
  readonly alpha: number | null;
}

/** A colour, CSS text, or a number such as `0xff8800`. */
export type ColorInput = Color | string | number;

/** Which way round the colour wheel a mix goes. */
export type HueMethod = "shorter" | "longer" | "increasing" | "decreasing";

/** How two colours are mixed. */
export interface MixColorOptions {
  /**
   * The space to mix in. By default it is sRGB between two legacy colours
   * (hex, names, `rgb()`, `hsl()`, `hwb()`), and Oklab otherwise.
   */
  space?: ColorSpace | undefined;
  /** The way round in a space that has a hue. `"shorter"` by default. */
  hue?: HueMethod | undefined;
}
