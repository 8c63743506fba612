import { combine, type Matrix, matrixMixer, rotation } from "./_matrix.ts";
import { type Part, roundTo } from "./_template.ts";
import { type Fail, type Token, tokenOf } from "./_tokens.ts";
import { unitRatio } from "./_units.ts";

/** Where in `matrix3d()` the arguments of each family of functions go. */
const ENTRIES: Record<string, number[]> = {
  translate: [12, 13, 14],
  scale: [0, 5, 10],
  skew: [4, 1],
  perspective: [11],
  matrix: [0, 1, 4, 5, 12, 13],
};

const FUNCTION =
  /^(?:(translate|scale|skew|perspective|matrix|rotate)([xyz]|3d)?|(brightness|contrast|opacity|saturate|grayscale|invert|sepia)|blur|hue-rotate|drop-shadow)$/;

/**
 * Tells a transform or a filter. The match holds a transform's family and axis,
 * then the name of a filter whose amount is a number or a percentage.
 */
export function readFunction(
  { name, args }: Token,
): (string | undefined)[] | null | undefined {
  return args && FUNCTION.exec(name!);
}

/** Tells whether any of the functions is written as a 3D one. */
export function is3d(tokens: Token[]): boolean {
  return tokens.some(({ name }) => /3d|z|rotate.|persp/.test(name!));
}

/** The arguments that a transform has when written in its most general form. */
export function generalArgs(token: Token): Token[] {
  const [, family, axis] = readFunction(token)!;
  const args = token.args!;
  if (axis === "3d" || !family) return args;
  if (family === "rotate") {
    return [
      ...[..."xyz"].map((name) => tokenOf(+(name === (axis ?? "z")))),
      ...args,
    ];
  }
  const isScale = family === "scale";
  return ENTRIES[family]!.map((_, i) =>
    (axis
      ? "xyz"[i] === axis && args[0]
      : args[i] ?? (isScale && i === 1 && args[0])) ||
    tokenOf(+isScale)
  );
}

/** Those arguments in pixels, degrees or as factors. NaN needs layout. */
export function absoluteArgs(token: Token): number[] {
  return generalArgs(token).map(({ name, value, unit }) =>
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
  const [, family, axis] = readFunction(token)!;
  const values = absoluteArgs(token);
  if (
    !family || values.some(isNaN) ||
    values[family === "rotate" ? 4 : 16] !== undefined
  ) {
    fail("the same functions at both ends, or in units that need no layout");
  }
  if (family === "rotate") {
    const half = values.pop()! * Math.PI / 360;
    const length = Math.hypot(...values);
    return rotation(
      ...combine([values], [length && Math.sin(half) / length]),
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
    return entries.map((i) => roundTo(matrix[i >> 2]![i & 3]!, 1e8)).join(", ");
  }, ")"];
}
