/** The two ways to show an element at another size than the page gives it. */
import { unapply } from "../_css/ancestor_matrix.ts";
import type { Box } from "./_boxes.ts";
import { type Layer, layerOf, type Offsets } from "./_layer.ts";

/** The styles that add to an element's real width and height. */
export type Resize = (width: number, height: number) => Keyframe;

/** Margins make up the difference, so that what is around the element stays put. */
export function createResize(style: CSSStyleDeclaration): Resize {
  const { marginTop, marginLeft } = style;
  const [width, height, right, bottom] = [
    style.width,
    style.height,
    style.marginRight,
    style.marginBottom,
  ].map(parseFloat) as Offsets;
  return (wider, taller) => ({
    width: `${Math.max(width + wider, 0)}px`,
    height: `${Math.max(height + taller, 0)}px`,
    marginTop,
    marginLeft,
    marginRight: `${right - wider}px`,
    marginBottom: `${bottom - taller}px`,
    minWidth: 0,
    minHeight: 0,
    maxWidth: "none",
    maxHeight: "none",
    flex: "none",
  });
}

const CORNERS = [
  "borderTopLeftRadius",
  "borderTopRightRadius",
  "borderBottomRightRadius",
  "borderBottomLeftRadius",
] as const;

/** A scale of 0 could not be undone. */
const LEAST_SCALE = 1e-3;

/** The parts of a computed value, which has none if it is `none`. */
export function partsOf(text: string): string[] {
  return text === "none" ? [] : text.split(/ (?![^(]*\))/);
}

const numbersIn = (text: string): number[] => text.split(" ").map(parseFloat);

/** Scales an element to a size, and undoes the scale of the item around it. */
export class Scaling {
  readonly #size: number[];
  readonly outer: Layer | undefined;
  /** How far its top left corner is from the outer item's. */
  readonly #inset: number[];
  /** What it scales about, from that corner. */
  readonly #pivot: number[];
  readonly #ownScale: number[];
  readonly #radii: string[][];

  constructor(box: Box, outer: Box | undefined) {
    const { style } = box;
    this.#size = [box.width, box.height];
    this.outer = outer && layerOf(outer.element);
    const { x, y } = outer ?? box;
    this.#inset = unapply(box.matrix, box.x - x, box.y - y);
    this.#pivot = numbersIn(style.transformOrigin)
      .map((origin, axis) => origin - box.shift[axis]!);
    const [scaleX, scaleY = scaleX] = numbersIn(style.scale);
    this.#ownScale = [scaleX || 1, scaleY || 1];
    this.#radii = CORNERS.map((corner) => partsOf(style[corner]));
  }

  /** How many times its own size it looks. */
  #ratios(offsets: Offsets): number[] {
    return this.#size.map((size, axis) =>
      Math.max(1 + offsets[axis + 2]! / (size || 1), LEAST_SCALE)
    );
  }

  /** Nothing, if neither it nor the outer item is scaled. */
  frameAt(
    offsets: Offsets,
  ): { x: number; y: number; styles: Keyframe } | undefined {
    const outer = this.outer;
    const own = this.#ratios(offsets);
    const around = outer?.scaling
      ? outer.scaling.#ratios(outer.offsets)
      : [1, 1];
    if ([...own, ...around].every((ratio) => ratio === 1)) return;
    const scale = own.map((ratio, axis) => ratio / around[axis]!);
    const [x, y] = this.#inset.map((inset, axis) =>
      (inset + offsets[axis]!) / around[axis]! - inset -
      this.#pivot[axis]! * (1 - scale[axis]!)
    ) as [number, number];
    const styles: Keyframe = {
      scale: scale.map((by, axis) => by * this.#ownScale[axis]!).join(" "),
    };
    this.#radii.forEach((radii, corner) => {
      if (radii[0] === "0px") return;
      // A percentage follows the size by itself.
      styles[CORNERS[corner]!] = own.map((ratio, axis) => {
        const radius = radii[axis] ?? radii[0]!;
        return radius.includes("%") ? radius : `calc(${radius} / ${ratio})`;
      }).join(" ");
    });
    return { x, y, styles };
  }
}
