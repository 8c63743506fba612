import { round } from "@lissom/color/internal";
import { combine, type Matrix, matrixMixer, rotation } from "./matrix.ts";
import type { Part } from "./template.ts";
import { type Fail, type Token, tokenOf } from "./tokens.ts";
import { unitRatio } from "./units.ts";

/** Where in `matrix3d()` the arguments of each family of functions go. */
const ENTRIES: Record<string, number[]> = {
  translate: [12, 13, 14],
  scale: [0, 5, 10],
  skew: [4, 1],
  perspective: [11],
  matrix: [0, 1, 4, 5, 12, 13],
};

/** Tells whether any of the functions is written as a 3D one. */
export function is3d(tokens: Token[]): boolean {
  return tokens.some(({ name }) => /3d|z|rotate.|persp/.test(name!));
}

/** The arguments that a transform has when written in its most general form. */
export function generalArgs({ kind, args }: Token): (string | number)[] {
  const [, family, axis] = kind!;
  const texts = args!.map((arg) => arg.text);
  const isScale = family === "scale";
  return axis === "3d" || !family
    ? texts
    : family === "rotate"
    ? [...[..."xyz"].map((name) => name === (axis ?? "z") ? 1 : 0), ...texts]
    : ENTRIES[family]!.map((_, i) =>
      (axis
        ? "xyz"[i] === axis && texts[0]
        : texts[i] ?? (isScale && i === 1 && texts[0])) || +isScale
    );
}

/** Those arguments in pixels, degrees or as factors. NaN needs layout. */
export function absoluteArgs(token: Token): number[] {
  return generalArgs(token).map(tokenOf).map(({ name, value, unit }) =>
    name === "none" ? Infinity : value! * (
      !value || !unit
        ? 1
        : unit === "%" && /^scale/.test(token.name!)
        ? 0.01
        : (unitRatio(unit, "px") ?? unitRatio(unit, "deg"))!
    )
  );
}

function toMatrix(token: Token, fail: Fail): Matrix {
  const [, family, axis] = token.kind!;
  const values = absoluteArgs(token);
  if (
    !family || values.some(isNaN) ||
    values[family === "rotate" ? 4 : 16] !== undefined
  ) {
    fail("of like functions, or in units that need no layout");
  }
  if (family === "rotate") {
    const half = values.pop()! * Math.PI / 360;
    return rotation(
      ...values.map((x) => x && x / Math.hypot(...values) * Math.sin(half)),
      Math.cos(half),
    );
  }
  const matrix = rotation();
  values.forEach((value, i) => {
    const entry = family === "matrix" && axis ? i : ENTRIES[family!]![i]!;
    matrix[entry >> 2]![entry & 3] = family === "skew"
      ? Math.tan(value * Math.PI / 180)
      : family === "perspective"
      ? -1 / Math.max(value, 1)
      : value;
  });
  return matrix;
}

/** Multiplies each list out and mixes the two matrices, if neither is singular. */
export function pairMatrices(
  from: Token[],
  to: Token[],
  fail: Fail,
): Part | undefined {
  const mixed = matrixMixer([from, to].map((tokens) =>
    tokens.reduce(
      (matrix, token) =>
        toMatrix(token, fail).map((column) => combine(matrix, column)),
      rotation(),
    )
  ));
  const isDeep = is3d([...from, ...to]);
  const entries = isDeep ? [...Array(16).keys()] : ENTRIES.matrix!;
  return mixed && [isDeep ? "matrix3d(" : "matrix(", (t) => {
    const matrix = mixed(t);
    return entries.map((i) => round(matrix[i >> 2]![i & 3]!, 1e8)).join(", ");
  }, ")"];
}
