import { checkNumber } from "@lissom/color/internal";
import {
  checkOptions,
  type ForeignNames,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { createPath } from "./path.ts";
import type { Path } from "./path_types.ts";
import type { Curve } from "./types.ts";

/** Options of {@linkcode alongPath}. */
export interface AlongPathOptions<
  Rotate extends boolean | string = boolean | string,
> {
  /**
   * Turns the target to face the way it goes. `true` writes the angle to
   * `rotate`; a name, such as `"rotation"`, writes it there.
   */
  rotate?: Rotate | undefined;
  /** The unit of the angle and of `angleOffset`. `"deg"` by default. */
  angleUnit?: "deg" | "rad" | undefined;
  /** Added to the angle, for artwork that does not face along the x axis. */
  angleOffset?: number | undefined;
  /** The share of the length to start at. 0 by default. */
  start?: number | undefined;
  /** The share of the length to end at. 1 by default; 2 is two laps of a loop. */
  end?: number | undefined;
}

const OPTIONS: OptionNames<AlongPathOptions> = {
  rotate: 1,
  angleUnit: 1,
  angleOffset: 1,
  start: 1,
  end: 1,
};

const FOREIGN: ForeignNames = {
  autoRotate: "rotate",
  useRadians: 'angleUnit: "rad"',
  offset: "start",
  from: "start",
  to: "end",
};

/**
 * The tween properties that follow a path.
 *
 * @internal
 */
export type AlongPathProps<Rotate extends boolean | string = false> = Record<
  | "x"
  | "y"
  | (Rotate extends string ? Rotate : Rotate extends true ? "rotate" : never),
  Curve<number>
>;

/**
 * Returns the properties that make a tween follow a path at even speed, as in
 * `tween(sprite, alongPath(path, { rotate: true }))`.
 *
 * @example
 * ```ts
 * import { alongPath } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const { x, y, rotate } = alongPath("M0 0H30V10", { rotate: true });
 * assertEquals([x.valueAt(1), y.valueAt(1), rotate.valueAt(1)], [30, 10, 90]);
 * ```
 */
export function alongPath<const Rotate extends boolean | string = false>(
  path: Path | string,
  options: AlongPathOptions<Rotate> = {},
): AlongPathProps<Rotate> {
  const action = "follow path";
  checkOptions("alongPath", options, OPTIONS, FOREIGN);
  const route = typeof path === "string" ? createPath(path) : path;
  if (typeof route?.pointAt !== "function") {
    invalid(action, "path", "a Path or path data", path, TypeError);
  }
  const {
    rotate = false,
    angleUnit = "deg",
    angleOffset = 0,
    start = 0,
    end = 1,
  } = options;
  if (
    typeof rotate !== "boolean" &&
    (typeof rotate !== "string" || /^[xy]?$/.test(rotate))
  ) {
    invalid(
      action,
      "rotate",
      "a boolean or a property name other than x and y",
      rotate,
      TypeError,
    );
  }
  if (!/^(deg|rad)$/i.test(angleUnit)) {
    invalid(action, "angleUnit", '"deg" or "rad"', angleUnit);
  }
  checkNumber(action, "angleOffset", angleOffset);
  checkNumber(action, "start", start);
  checkNumber(action, "end", end);

  const perDegree = /rad/i.test(angleUnit) ? Math.PI / 180 : 1;
  const shareAt = (t: number): number => start * (1 - t) + end * t;
  // A frame asks for x and then y at the same time: one search serves both.
  let lastT = 0;
  let point = route.pointAt(start);
  const pointAt = (t: number): typeof point => {
    if (t !== lastT) point = route.pointAt(shareAt(t));
    lastT = t;
    return point;
  };
  const angle: Curve<number> = {
    valueAt: (t) => route.angleAt(shareAt(t)) * perDegree + angleOffset,
  };
  return {
    x: { valueAt: (t: number) => pointAt(t).x },
    y: { valueAt: (t: number) => pointAt(t).y },
    ...(rotate && { [rotate === true ? "rotate" : rotate as string]: angle }),
  } as AlongPathProps<Rotate>;
}
