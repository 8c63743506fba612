/** The 4x4 matrices of CSS Transforms, and the way between two of them. */
import { determinant, dot } from "@lissom/color/internal";

/** Four numbers: a column, a point or a quaternion. */
export type Vector = number[];

/** Four columns, which list the entries in the order of `matrix3d()`. */
export type Matrix = Vector[];

/** Adds up vectors, each times its weight: a matrix times a vector. */
export function combine(vectors: Vector[], weights: number[]): Vector {
  // Loops, as `map` and `reduce` would double the cost of a frame.
  const sum: Vector = [];
  for (let i = 0; i < vectors[0]!.length; i++) {
    let entry = 0;
    for (let j = 0; j < weights.length; j++) {
      entry += weights[j]! * vectors[j]![i]!;
    }
    sum.push(entry);
  }
  return sum;
}

/** The matrix that turns as a unit quaternion does. */
export function rotation(x = 0, y = 0, z = 0, w = 1): Matrix {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
    [0, 0, 0, 1],
  ];
}

type Row = [number, number, number];

/** The unit quaternion of a rotation, with a turn of at most 180 degrees. */
function quaternion(axes: Vector[]): Vector {
  const [[a, b, c], [d, e, f], [g, h, i]] = axes as [Row, Row, Row];
  // Each row is a multiple of the answer, and a long one is an accurate one.
  const row = [
    [1 + a - e - i, b + d, c + g, f - h],
    [b + d, 1 - a + e - i, f + h, g - c],
    [c + g, f + h, 1 - a - e + i, b - d],
    [f - h, g - c, b - d, 1 + a + e + i],
  ].find((row, k) => row[k]! > 0.9 || k === 3)!;
  return row.map((x) => (row[3]! < 0 ? -x : x) / Math.hypot(...row));
}

/**
 * Splits a matrix into six vectors: the skews and scale of each axis, then
 * translation, perspective and rotation. A singular matrix gives NaN.
 */
function decompose(matrix: Matrix, isFlat: boolean): Vector[] {
  const columns = matrix.map((column) => column.map((x) => x / matrix[3]![3]!));
  const sign = Math.sign(determinant(columns));
  const translation = columns.pop()!;

  // Gram-Schmidt. The fourth entries ride along, and become the perspective.
  const axes: Vector[] = [];
  const shapes = columns.map((column, k) => {
    const skews = axes.map((axis) => dot(axis, column));
    const rest = combine([column, ...axes], [1, ...skews.map((skew) => -skew)]);
    // A mirror image flips all three axes, but in the plane only one.
    const flips = !isFlat || k === (columns[0]![0]! < columns[1]![1]! ? 0 : 1);
    const scale = Math.sqrt(dot(rest, rest)) * (flips ? sign : 1);
    axes.push(rest.map((x) => x / scale));
    return [...skews.map((skew) => skew / scale), scale];
  });
  const perspective = combine(axes, axes.map((axis) => axis[3]!));
  perspective[3] = 1 - dot(perspective, translation);
  return [...shapes, translation, perspective, quaternion(axes)];
}

/** Gives the matrix at `t`, unless an end is singular and has no way to it. */
export function matrixMixer(
  ends: Matrix[],
): ((t: number) => Matrix) | undefined {
  const isFlat = ends.every((matrix) =>
    matrix.every((column, i) =>
      column.every((x, j) => j < 2 && i !== 2 || x === (i === j ? 1 : 0))
    )
  );
  const [start, end] = ends.map((matrix) => decompose(matrix, isFlat)) as [
    Vector[],
    Vector[],
  ];
  if (![start, end].flat(2).every(Number.isFinite)) return;

  const turns = [start.pop()!, end.pop()!] as [Vector, Vector];
  const cosine = dot(...turns, 4);
  // In the plane a rotation takes the short way round.
  const sign = cosine < (isFlat ? 0 : -0.999999) ? -1 : 1;
  const angle = Math.acos(Math.min(cosine * sign, 1)) || 1e-9;
  const weight = (t: number): number => Math.sin(t * angle) / Math.sin(angle);

  return (t) => {
    const axes = rotation(...combine(turns, [weight(1 - t), weight(t) * sign]));
    const parts = start.map((part, k) => combine([part, end[k]!], [1 - t, t]));
    const perspective = parts.pop()!;
    return parts.map((part, k) => {
      const column = k < 3
        ? combine(axes, part.map((x, j) => j < k ? x * part[k]! : x))
        : part;
      column[3] = dot(perspective, column, 4);
      return column;
    });
  };
}
