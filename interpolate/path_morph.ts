import { parsePathData } from "./_path/data.ts";
import {
  between,
  cubicsOf,
  isLoop,
  type Point,
  reach,
  split,
} from "./_path/geometry.ts";

/** How many starts `align` tries, and points it compares: it stays linear. */
const SAMPLES = 64;

function centre(points: Point[]): Point {
  return points.reduce((mean, point, i) => between(mean, point, 1 / (i + 1)));
}

/** The same shape in `size` points. The longer a cubic, the more it is cut. */
function subdivide(points: Point[], size: number): Point[] {
  const cubics = cubicsOf(points);
  const total = cubics.reduce((sum, cubic) => sum + reach(cubic), 0);
  const result = [points[0]!];
  let covered = 0;
  let made = 0;
  for (let cubic of cubics) {
    covered += reach(cubic);
    const due = Math.round((size - points.length) / 3 * covered / total);
    for (; made < due; made++) {
      const [head, tail] = split(cubic, 1 / (due - made + 1));
      result.push(...head.slice(1));
      cubic = tail;
    }
    result.push(...cubic.slice(1));
  }
  // A shape of no length has nothing to cut.
  while (result.length < size) result.push(points[0]!);
  return result;
}

/**
 * Gives a loop the start and direction that bring its points nearest to those
 * of `guide`. Where the guide has no shape, `direction` stands.
 */
function align(
  loop: Point[],
  guide: Point[],
  direction: number,
): [points: Point[], direction: number] {
  const count = loop.length - 1;
  const stride = 3 * Math.ceil(count / 3 / SAMPLES);
  const [loopX, loopY] = centre(loop);
  const [guideX, guideY] = centre(guide);
  const at = (index: number): Point =>
    loop[(index + count) % count] ?? loop[0]!;
  let best = 0;
  let bestStart = 0;
  for (const way of [direction, -direction]) {
    for (let start = 0; start < count; start += stride) {
      let likeness = 0;
      for (let i = 0; i < count; i += stride / 3) {
        const [x, y] = at(start + way * i);
        likeness += (x - loopX) * (guide[i]![0] - guideX) +
          (y - loopY) * (guide[i]![1] - guideY);
      }
      if (likeness > best) {
        [best, bestStart, direction] = [likeness, start, way];
      }
    }
  }
  return [loop.map((_, i) => at(bestStart + direction * i)), direction];
}

/**
 * Morphs between any two texts of SVG path data, whatever their commands and
 * numbers of points and subpaths. It gives `from` itself at 0 and `to` at 1.
 * Being a `Mixer`, it can be passed as the `mix` option.
 *
 * @example
 * ```ts
 * import { createPath, morphPath } from "@lissom/interpolate";
 * import { assertEquals } from "@std/assert";
 *
 * const morph = morphPath("M0 0H10", "M0 20L15 20 30 20");
 * assertEquals(createPath(morph(0.5)).pointAt(1), { x: 20, y: 10 });
 * assertEquals(morph(1), "M0 20L15 20 30 20");
 * ```
 */
export function morphPath(from: string, to: string): (t: number) => string {
  const starts = parsePathData("morph path", "from", from);
  const ends = parsePathData("morph path", "to", to);
  // Kept between subpaths, so that a new hole is turned round with its outline.
  let direction = 1;
  const pairs = (starts.length > ends.length ? starts : ends).map(
    (either, i) => {
      // A subpath with no partner grows from its own centre, or shrinks to it.
      const seed = { ...either, points: [centre(either.points)] };
      const start = starts[i] ?? seed;
      const end = ends[i] ?? seed;
      const m = start.points.length;
      const n = end.points.length;
      // Spare cuts on both sides let the points pair up by length.
      const size = m === n ? m : 2 * Math.max(m, n) - 1;
      let a = subdivide(start.points, size);
      let b = subdivide(end.points, size);
      if (isLoop(b)) [b, direction] = align(b, a, direction);
      else if (isLoop(a)) [a] = align(a, b, 1);
      return { a, b, closed: start.closed && end.closed };
    },
  );
  return (t) => {
    if (t === 0 || t === 1) return t ? to : from;
    let data = "";
    for (const { a, b, closed } of pairs) {
      a.forEach((point, i) => {
        const [x, y] = between(point, b[i]!, t);
        data += `${"MC"[i] ?? " "}${Math.round(x * 1e4) / 1e4} ${
          Math.round(y * 1e4) / 1e4
        }`;
      });
      if (closed) data += "Z";
    }
    return data;
  };
}
