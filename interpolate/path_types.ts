/**
 * What a path draws on: a canvas context, a `Path2D`, Pixi's `Graphics`.
 *
 * @internal
 */
export interface PathContext {
  /** Starts a subpath. */
  moveTo(x: number, y: number): unknown;
  /** Adds a line. */
  lineTo(x: number, y: number): unknown;
  /** Adds a cubic Bézier. */
  bezierCurveTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
  ): unknown;
  /** Joins the subpath to its start. */
  closePath(): unknown;
}

/** A line through the plane that can be measured and followed. It never changes. */
export interface Path {
  /** The total length. Jumps between subpaths count for nothing. */
  readonly length: number;
  /** Whether every subpath is closed. */
  readonly closed: boolean;
  /**
   * The point at a share of the length, 0 to 1. Beyond those, a closed path goes
   * round again and an open one goes straight on.
   */
  pointAt(share: number): { x: number; y: number };
  /**
   * The direction of travel in degrees, from the x axis towards the y axis. It
   * counts whole turns, so it never jumps from 180 to -180.
   */
  angleAt(share: number): number;
  /** The same path with every subpath closed. */
  toClosed(): Path;
  /** The same path, run from its end to its start. */
  toReversed(): Path;
  /** SVG path data, in absolute `M`, `L`, `C` and `Z` commands. */
  toString(): string;
  /** Traces the path onto a context. Stroking or filling is left to the caller. */
  draw(context: PathContext): void;
}

/** The drawing calls of a canvas, chainable. Angles are in radians. */
export interface PathBuilder {
  /** Starts a subpath. */
  moveTo(x: number, y: number): PathBuilder;
  /** Adds a line. */
  lineTo(x: number, y: number): PathBuilder;
  /** Adds a quadratic Bézier. */
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): PathBuilder;
  /** Adds a cubic Bézier. */
  bezierCurveTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
  ): PathBuilder;
  /** Adds a line to an arc around a centre, and the arc. By default it is whole. */
  arc(
    x: number,
    y: number,
    radius: number,
    start?: number,
    end?: number,
    counterclockwise?: boolean,
  ): PathBuilder;
  /** Rounds the corner at `x1, y1` of the way to `x2, y2`. */
  arcTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    radius: number,
  ): PathBuilder;
  /** Like `arc`, with two radii and a rotation. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation?: number,
    start?: number,
    end?: number,
    counterclockwise?: boolean,
  ): PathBuilder;
  /** Adds a closed rectangle. */
  rect(x: number, y: number, width: number, height: number): PathBuilder;
  /** Adds a closed rectangle whose corners have one radius. */
  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius?: number,
  ): PathBuilder;
  /** Adds a closed polygon. */
  polygon(
    corners: readonly (readonly number[] | { x: number; y: number })[],
  ): PathBuilder;
  /** Joins the subpath to its start. */
  closePath(): PathBuilder;
}
