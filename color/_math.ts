type Row = [number, number, number];

/** Keeps a number within bounds. */
export function clamp(value: number, min = 0, max = 1): number {
  return value > min ? (value < max ? value : max) : min;
}

/** Brings an angle to at least 0 and less than 360 degrees. */
export function wrapHue(degrees: number): number {
  return (degrees % 360 + 360) % 360;
}

/** Rounds to the nearest 1 / `parts`, and never to -0. */
export function round(value: number, parts: number): number {
  return Math.round(value * parts) / parts + 0;
}

/** The determinant of the first three entries of three vectors. */
export function determinant(vectors: number[][]): number {
  const [[a, b, c], [d, e, f], [g, h, i]] = vectors as [Row, Row, Row];
  return a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
}

/** The dot product of the first `length` entries. */
export function dot(a: number[], b: number[], length = 3): number {
  return a.reduce((sum, x, i) => i < length ? sum + x * b[i]! : sum, 0);
}
