import { round } from "@lissom/color/internal";
import { INSTANCES, isQuaternion } from "./_instances.ts";
import { resolveRelative } from "./_css/relative.ts";
import { type Blend, type Pairer, pairParts } from "./_structure.ts";
import { type BuiltInMixer, interpolatorAt, type Pairing } from "./_values.ts";

/** The numbers in a value, and the way to put others in their place. */
interface Reading {
  numbers: number[];
  /** Values of one form have numbers that mean the same. */
  form: string;
  write(numbers: number[]): unknown;
}

/** One leaf's way between two keyframes. */
interface Piece {
  form: string;
  /** Its share of the whole time. */
  span: number;
  /** How far each number goes. */
  changes: number[];
  before?: Piece | undefined;
  after?: Piece;
}

const NUMBER = /(^|[\s(,])(-?[\d.]+(?:e[-+]?\d+)?)/g;

/** Reads a number, a date, or text whose numbers may take any value. */
function read(value: unknown, scale: number): Reading | undefined {
  if (typeof value === "number") {
    const write = ([number]: number[]): number =>
      scale ? round(number!, scale) : number!;
    return { numbers: [value], form: "number", write };
  }
  if (value instanceof Date) {
    const write = ([time]: number[]): Date => new Date(Math.round(time!));
    return { numbers: [+value], form: "date", write };
  }
  // Colours, filters and matrices have limits or do not move in a line.
  if (
    typeof value !== "string" ||
    value.replace(/(translate|scale|rotate|skew|calc)\w*\(/gi, "").includes("(")
  ) return;
  return {
    numbers: Array.from(value.matchAll(NUMBER), (match) => +match[2]!),
    form: value.replace(NUMBER, "$1#"),
    write(numbers) {
      let index = 0;
      return value.replace(
        NUMBER,
        (_, gap) => gap + round(numbers[index++]!, scale || 1e6),
      );
    },
  };
}

/** The slope, at the keyframe between two pieces, of the parabola through both. */
function slopeBetween(a: Piece, b: Piece, i: number): number {
  return (a.changes[i]! * b.span / a.span + b.changes[i]! * a.span / b.span) /
    (a.span + b.span);
}

/**
 * For each number, how much faster than the straight line it leaves its start and
 * reaches its end. An outer piece stays on the parabola through its neighbour.
 */
function bendsOf(piece: Piece): [leaving: number, arriving: number][] {
  const { before, after, span } = piece;
  return piece.changes.map((change, i) => {
    const leaving = before && slopeBetween(before, piece, i) * span - change;
    const arriving = after && slopeBetween(piece, after, i) * span - change;
    return [leaving ?? -(arriving ?? 0), arriving ?? -(leaving ?? 0)];
  });
}

/** Bends the straight way of one leaf to meet those before and after it. */
function bend(
  path: string,
  straight: Blend,
  { segment, scale }: Pairing,
): Blend | undefined {
  const { span, shared } = segment;
  const last = shared?.get(path) as Piece | undefined;
  shared?.delete(path);
  // Only between its ends is text sure to be spelled one way, in one unit.
  const margin = typeof straight(0.5) === "string" ? 0.25 : 0;
  const near = read(straight(margin), scale);
  const far = read(straight(1 - margin), scale);
  if (!near || near.form !== far?.form || !span || !shared) return;

  const changes = far.numbers.map((number, i) =>
    (number - near.numbers[i]!) / (1 - 2 * margin)
  );
  const piece: Piece = { form: near.form, span, changes };
  if (last?.form === piece.form) {
    piece.before = last;
    last.after = piece;
  }
  shared.set(path, piece);

  // The next piece is not yet known, so this waits for the first value.
  let bends: ReturnType<typeof bendsOf> | undefined;
  return (t) => {
    if (t === 0 || t === 1) return straight(t);
    bends ??= bendsOf(piece);
    return near.write(bends.map(([leaving, arriving], i) => {
      const line = near.numbers[i]! + changes[i]! * (t - margin);
      if (t < 0) return line + leaving * t;
      if (t > 1) return line + arriving * (t - 1);
      return line + t * (1 - t) * (leaving * (1 - t) - arriving * t);
    }));
  };
}

function pairerFor(pairing: Pairing): Pairer {
  const options = { ...pairing.options, mix: undefined };
  const pair: Pairer = (path, from, to, depth) => {
    to = resolveRelative(path, from, to);
    if (
      typeof from === "object" && !(from instanceof Date) && !isQuaternion(from)
    ) {
      return pairParts(path, from, to, depth, () => pair, INSTANCES);
    }
    const exact = interpolatorAt(path, from, to, { ...options, round: false });
    return bend(path, exact, pairing) ??
      interpolatorAt(path, from, to, options);
  };
  return pair;
}

/**
 * A mixer that takes a smooth curve through keyframes, where they would be joined
 * by straight lines. Speed does not jump at a keyframe, however they are spaced.
 * It curves numbers, dates, lengths and transforms, at any depth.
 *
 * @example
 * ```ts
 * import { keyframes, spline } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const height = keyframes([0, 100, 0], { mix: spline });
 * assertEquals([height(0.25), height(0.5), height(0.75)], [75, 100, 75]);
 * ```
 */
export const spline: <T>(from: T, to: T) => (t: number) => T =
  /* @__PURE__ */ Object.assign(
    <T>(from: T, to: T) => interpolatorAt("", from, to) as (t: number) => T,
    { pairerFor, isPartwise: true },
  ) satisfies BuiltInMixer;
