/** Lengths along a path, and what lies at them. */
import {
  between,
  type Cubic,
  cubicsOf,
  distance,
  isLine,
  NOISE,
  type Point,
  reach,
  split,
  type Subpath,
} from "./geometry.ts";

/** A position on a path, and the direction of travel there in radians. */
export interface Place {
  x: number;
  y: number;
  angle: number;
}

/** A path's length, and its place at any share of that. */
export interface Measure {
  length: number;
  placeAt(share: number): Place;
}

/** A nearly straight part of a path. */
interface Piece {
  cubic: Cubic;
  /** Lines skip the numerical work, and so give round numbers. */
  line: boolean;
  /** The length of the path before it. */
  offset: number;
  length: number;
  /** The angle of its chord, counting every turn since the path's start. */
  heading: number;
}

/** A cubic is nearly straight if its control polygon is this near its chord. */
const STRAIGHT = 1.005;

/** A cusp never gets straight, so the halving has to stop somewhere. */
const MAX_DEPTH = 10;

function velocity([a, b, c, d]: Cubic, t: number, axis: 0 | 1): number {
  const s = 1 - t;
  return 3 *
    (s * s * (b[axis] - a[axis]) + 2 * s * t * (c[axis] - b[axis]) +
      t * t * (d[axis] - c[axis]));
}

function speed(cubic: Cubic, t: number): number {
  return Math.sqrt(velocity(cubic, t, 0) ** 2 + velocity(cubic, t, 1) ** 2);
}

/** The length up to `t`, by three-point Gauss-Legendre quadrature. */
function lengthTo(cubic: Cubic, t: number): number {
  const middle = t / 2;
  const side = middle * Math.sqrt(0.6);
  return (5 * speed(cubic, middle - side) + 8 * speed(cubic, middle) +
    5 * speed(cubic, middle + side)) / 18 * t;
}

/** The parameter at a length, by Newton's method kept within a bracket. */
function parameterAt({ cubic, length }: Piece, wanted: number): number {
  let t = wanted / length;
  for (let low = 0, high = 1, tries = 0; tries < 30; tries++) {
    const error = lengthTo(cubic, t) - wanted;
    if (Math.abs(error) <= length * NOISE) break;
    if (error > 0) high = t;
    else low = t;
    t -= error / speed(cubic, t);
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

/** Adds the whole turns that bring an angle nearest to `near`. */
function unwind(angle: number, near: number): number {
  return angle + 2 * Math.PI * Math.round((near - angle) / (2 * Math.PI));
}

function cut(subpaths: Subpath[]): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;
  const add = (cubic: Cubic, depth: number): void => {
    const [start, , , end] = cubic;
    const longest = reach(cubic);
    if (longest < NOISE) return;
    if (depth < MAX_DEPTH && longest > distance(start, end) * STRAIGHT) {
      for (const half of split(cubic, 0.5)) add(half, depth + 1);
      return;
    }
    const chord = Math.atan2(end[1] - start[1], end[0] - start[0]);
    const heading = unwind(chord, pieces.at(-1)?.heading ?? chord);
    const line = isLine(cubic);
    const length = line ? distance(start, end) : lengthTo(cubic, 1);
    pieces.push({ cubic, line, offset, length, heading });
    offset += length;
  };
  for (const { points } of subpaths) {
    for (const cubic of cubicsOf(points)) add(cubic, 0);
  }
  return pieces;
}

/** The place at a length into a piece. Beyond its ends, it goes straight on. */
function placeOn(piece: Piece, wanted: number): Place {
  const { cubic, line, length, heading } = piece;
  const within = Math.min(Math.max(wanted, 0), length);
  const t = line ? within / length : parameterAt(piece, within);
  const [x, y] = t === 1
    ? cubic[3]
    : line
    ? between(cubic[0], cubic[3], t)
    : split(cubic, t)[1][0];
  // A handle of no length has no direction, but the curve just beside it has.
  const moving = speed(cubic, t) > length * NOISE ? t : t + (0.5 - t) * 1e-6;
  const angle = unwind(
    Math.atan2(velocity(cubic, moving, 1), velocity(cubic, moving, 0)),
    heading,
  );
  const beyond = wanted - within;
  return {
    x: x + beyond * Math.cos(angle),
    y: y + beyond * Math.sin(angle),
    angle,
  };
}

/** Measures a path. Past its ends, a `closed` one goes round again. */
export function measure(subpaths: Subpath[], closed: boolean): Measure {
  const pieces = cut(subpaths);
  const last = pieces.at(-1);
  if (!last) {
    const [x, y]: Point = subpaths[0]?.points[0] ?? [0, 0];
    return { length: 0, placeAt: () => ({ x, y, angle: 0 }) };
  }
  const length = last.offset + last.length;

  const find = (share: number): Place => {
    if (share === 1) return placeOn(last, last.length);
    const wanted = share * length;
    let low = 0;
    for (let high = pieces.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (pieces[middle]!.offset < wanted) low = middle;
      else high = middle - 1;
    }
    return placeOn(pieces[low]!, wanted - pieces[low]!.offset);
  };

  // The first angle is the one within half a turn of 0, whatever its chord's is.
  const first = find(0).angle;
  const excess = first - unwind(first, 0);
  for (const piece of pieces) piece.heading -= excess;
  const lapTurn = unwind(0, find(1).angle - find(0).angle);

  return {
    length,
    placeAt(share: number): Place {
      const laps = closed && share !== 1 ? Math.floor(share) : 0;
      const place = find(share - laps);
      place.angle += laps * lapTurn;
      return place;
    },
  };
}
