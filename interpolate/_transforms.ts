import { combine, dot, type Matrix, matrixMixer, rotation } from "./_matrix.ts";
import { type PairTokens, type Part, roundTo } from "./_template.ts";
import { type Fail, neutral, numberToken, type Token } from "./_tokens.ts";
import { unitRatio } from "./_units.ts";

/** Where in `matrix3d()` the arguments of each family of functions go. */
const ENTRIES: Record<string, number[]> = {
  translate: [12, 13, 14],
  scale: [0, 5, 10],
  skew: [4, 1],
  perspective: [11],
  matrix: [0, 1, 4, 5, 12, 13],
};

/** Splits the name of a transform function into its family and its axis. */
export function readTransform({ name, args }: Token): string[] | undefined {
  return args &&
    /^(translate|scale|skew|perspective|matrix|rotate)([xyz]|3d)?$/.exec(name!)
      ?.slice(1);
}

/** The arguments that a function has when written in its most general form. */
function generalArgs(token: Token): Token[] {
  const [family, axis] = readTransform(token)!;
  const args = token.args!;
  if (axis === "3d") return args;
  if (family === "rotate") {
    return [
      ...[..."xyz"].map((name) => numberToken(+(name === (axis ?? "z")))),
      ...args,
    ];
  }
  const isScale = family === "scale";
  return ENTRIES[family!]!.map((_, i) =>
    (axis
      ? "xyz"[i] === axis && args[0]
      : args[i] ?? (isScale && i === 1 && args[0])) ||
    numberToken(+isScale)
  );
}

/** Those arguments in pixels, degrees or as factors. NaN needs layout. */
function absoluteArgs(token: Token): number[] {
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

function toMatrix(token: Token): Matrix {
  const [family, axis] = readTransform(token)!;
  const values = absoluteArgs(token);
  if (family === "rotate") {
    const half = values.length === 4 ? values.pop()! * Math.PI / 360 : NaN;
    const length = Math.hypot(...values);
    return rotation(
      ...combine([values], [length && Math.sin(half) / length]),
      Math.cos(half),
    );
  }
  const matrix = rotation();
  values.slice(0, 16).forEach((value, i) => {
    const entry = family === "matrix" && axis ? i : ENTRIES[family!]![i]!;
    matrix[entry >> 2]![entry & 3] = family === "skew"
      ? Math.tan(value * Math.PI / 180)
      : family === "perspective"
      ? -1 / Math.max(value, 1)
      : value;
  });
  return matrix;
}

/** Tells whether any of the functions is written as a 3D one. */
function is3d(tokens: Token[]): boolean {
  return tokens.some(({ name }) => /3d|z|rotate.|persp/.test(name!));
}

/** Multiplies each list out and mixes the two matrices, if neither is singular. */
function pairMatrices(
  from: Token[],
  to: Token[],
  fail: Fail,
): Part | undefined {
  const [start, end] = [from, to].map((tokens) => {
    const matrix = tokens.map(toMatrix).reduce(
      (a, b) => b.map((column) => combine(a, column)),
      rotation(),
    );
    return matrix.flat().every(Number.isFinite) ? matrix : fail(
      "the same functions at both ends, or in units that need no layout",
    );
  });
  const mixed = matrixMixer(start!, end!);
  const isDeep = is3d([...from, ...to]);
  return mixed && [isDeep ? "matrix3d(" : "matrix(", (t) => {
    const entries = mixed(t).flat().map((entry) => roundTo(entry, 1e8));
    return (isDeep ? entries : ENTRIES.matrix!.map((i) => entries[i])).join(
      ", ",
    );
  }, ")"];
}

/** Pairs two functions of one family, or gives nothing if only matrices can. */
function pairFunctions(a: Token, b: Token, pair: PairTokens): Part | undefined {
  const [family] = readTransform(a)!;
  let name = b.text.split("(")[0]!;
  let ends = [a.args!, b.args!];
  if (a.text === b.text) return b.text;
  if (/matrix|persp/.test(family!)) return;

  if (
    a.name !== b.name || a.name === "rotate3d" ||
    ends[0]!.length !== ends[1]!.length
  ) {
    const isDeep = is3d([a, b]);
    name = isDeep ? `${family}3d` : family!;
    ends = [a, b].map((end) => generalArgs(end).slice(0, isDeep ? 4 : 2));
    if (family === "rotate") {
      // Angles mix as numbers around one axis, which a zero angle does not set.
      const [u, v] = [a, b].map(absoluteArgs) as [number[], number[]];
      if (
        !isDeep ||
        u[3] !== 0 && v[3] !== 0 &&
          !(dot(u, v) > Math.sqrt(dot(u, u) * dot(v, v)) * 0.999999)
      ) return;
      const axis = ends[v[3] === 0 ? 0 : 1]!.slice(0, 3);
      ends = ends.map((args) => [...axis, args[3]]) as Token[][];
    }
  }
  return [
    name,
    "(",
    ends[1]!.map((arg, i) => [i ? ", " : "", pair(ends[0]![i], arg, family)]),
    ")",
  ];
}

/**
 * Pairs two transform lists as CSS Transforms does: function by function while
 * they are of one family, and the rest as matrices. A part that is missing
 * stands for a singular matrix.
 */
export function pairTransforms(
  from: Token[],
  to: Token[],
  pair: PairTokens,
  fail: Fail,
): (Part | undefined)[] {
  const parts: (Part | undefined)[] = [];
  for (let i = 0; from[i] || to[i]; i++) {
    const a = from[i] ?? neutral(to[i]!);
    const b = to[i] ?? neutral(a);
    const [family] = readTransform(a)!;
    const matches = a.name === b.name ||
      family === readTransform(b)![0] && !/skew|matrix/.test(family!);
    const end = matches ? i + 1 : undefined;
    parts.push(
      i ? " " : "",
      matches && pairFunctions(a, b, pair) ||
        pairMatrices(from.slice(i, end), to.slice(i, end), fail),
    );
    if (!matches) break;
  }
  return parts;
}
