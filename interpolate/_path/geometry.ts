/** Paths are held as cubic Béziers alone, whatever drew them. */

/** A position. Points are shared between paths, and so never changed. */
export type Point = readonly [x: number, y: number];

/** A start, two control points and an end. */
export type Cubic = [Point, Point, Point, Point];

/** One stroke of the pen. */
export interface Subpath {
  /** The start, then two control points and an end for each cubic. */
  points: Point[];
  /** Whether it ends in a join. The way back to the start is in `points`. */
  closed?: boolean | undefined;
}

/** Larger coordinates are refused, so that no sum or product overflows. */
export const MAX_COORDINATE = 1e20;

/** A gap smaller than this is rounding noise. */
export const NOISE = 1e-9;

/** The point a share `t` of the way from `a` to `b`. */
export function between(a: Point, b: Point, t: number): Point {
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
}

/** The distance between two points. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The cubics of a subpath. */
export function cubicsOf(points: Point[]): Cubic[] {
  return Array.from(
    { length: points.length / 3 },
    (_, i) => points.slice(i * 3, i * 3 + 4) as Cubic,
  );
}

/** The length of a cubic's control polygon, which its own never exceeds. */
export function reach([a, b, c, d]: Cubic): number {
  return distance(a, b) + distance(b, c) + distance(c, d);
}

/** Whether a cubic runs straight, at even speed. */
export function isLine([a, b, c, d]: Cubic): boolean {
  return distance(b, between(a, d, 1 / 3)) + distance(c, between(a, d, 2 / 3)) <
    NOISE;
}

/** Cuts a cubic in two at the parameter `t`. */
export function split([a, b, c, d]: Cubic, t: number): [Cubic, Cubic] {
  const ab = between(a, b, t);
  const bc = between(b, c, t);
  const cd = between(c, d, t);
  const abc = between(ab, bc, t);
  const bcd = between(bc, cd, t);
  const cut = between(abc, bcd, t);
  return [[a, ab, abc, cut], [cut, bcd, cd, d]];
}

/** The points to draw onto. After a close, they are those of a new subpath. */
export function openPoints(subpaths: Subpath[]): Point[] {
  const { points, closed } = subpaths.at(-1)!;
  if (closed) subpaths.push({ points: [points[0]!] });
  return subpaths.at(-1)!.points;
}

/** Adds a line, as the cubic that runs along it at even speed. */
export function addLine(points: Point[], end: Point): void {
  const start = points.at(-1)!;
  points.push(between(start, end, 1 / 3), between(start, end, 2 / 3), end);
}

/** Adds a quadratic Bézier, as the cubic of the same shape. */
export function addQuadratic(
  points: Point[],
  control: Point,
  end: Point,
): void {
  points.push(
    between(points.at(-1)!, control, 2 / 3),
    between(end, control, 2 / 3),
    end,
  );
}

/**
 * Adds an arc of an ellipse, on which the last point lies at the angle `start`.
 * A cubic for each 45 degrees strays by under 0.0005% of the radius.
 */
export function addArc(
  points: Point[],
  rx: number,
  ry: number,
  rotation: number,
  start: number,
  sweep: number,
): void {
  const count = Math.ceil(Math.abs(sweep) / 0.8);
  const handle = Math.tan(sweep / count / 4) * 4 / 3;
  const [x, y] = points.at(-1)!;
  // The point at the end of piece `i`, moved along its tangent.
  const at = (i: number, along: number): Point => {
    const angle = start + sweep * i / count;
    const u = rx *
      (Math.cos(angle) - Math.cos(start) - along * Math.sin(angle));
    const v = ry *
      (Math.sin(angle) - Math.sin(start) + along * Math.cos(angle));
    return [
      x + u * Math.cos(rotation) - v * Math.sin(rotation),
      y + u * Math.sin(rotation) + v * Math.cos(rotation),
    ];
  };
  for (let i = 0; i < count; i++) {
    points.push(at(i, handle), at(i + 1, -handle), at(i + 1, 0));
  }
}

/** Whether points end where they start. */
export function isLoop(points: Point[]): boolean {
  return distance(points[0]!, points.at(-1)!) < NOISE;
}

/** Closes a subpath, with a line back to its start if it needs one. */
export function close(subpath: Subpath): void {
  if (!isLoop(subpath.points)) addLine(subpath.points, subpath.points[0]!);
  subpath.closed = true;
}
