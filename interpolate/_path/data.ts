/** Reads SVG path data. */
import { invalid } from "@lissom/scheduler/internal";
import {
  addArc,
  addLine,
  addQuadratic,
  between,
  close,
  MAX_COORDINATE,
  openPoints,
  type Point,
  type Subpath,
} from "./geometry.ts";

/** Adds an arc given as SVG gives it, by its end. */
function addArcTo(
  points: Point[],
  rx: number,
  ry: number,
  rotation: number,
  large: number,
  clockwise: number,
  end: Point,
): void {
  const [x, y] = points.at(-1)!;
  const dx = end[0] - x;
  const dy = end[1] - y;
  // The chord, in the space where the ellipse is a unit circle.
  const u = (dx * Math.cos(rotation) + dy * Math.sin(rotation)) / rx;
  const v = (dy * Math.cos(rotation) - dx * Math.sin(rotation)) / ry;
  const half = Math.hypot(u, v) / 2;
  // An arc with no radius is a line, and radii too short to span it grow.
  if (!(half > 0 && half < MAX_COORDINATE)) return addLine(points, end);
  const growth = Math.max(half, 1);
  const minor = 2 * Math.asin(half / growth);
  const sweep = large ? 2 * Math.PI - minor : minor;
  const sign = clockwise ? 1 : -1;
  const start = Math.atan2(v, u) - sign * (sweep + Math.PI) / 2;
  addArc(points, rx * growth, ry * growth, rotation, start, sign * sweep);
  points[points.length - 1] = end;
}

/** Parses path data in one pass. Errors tell where in the text they are. */
export function parsePathData(
  action: string,
  name: string,
  data: string,
): Subpath[] {
  if (typeof data !== "string" || data.length > 2 ** 22) {
    invalid(
      action,
      name,
      "path data of at most 4 MB",
      data,
      typeof data === "string" ? RangeError : TypeError,
    );
  }
  const subpaths: Subpath[] = [];
  let position = 0;
  let command = "";
  let current: Point = [0, 0];
  // The control point that a smooth curve mirrors, if the last command left one.
  let cubic: Point | undefined;
  let quadratic: Point | undefined;

  /** Takes a token, and the separators after it. */
  const take = (token: RegExp): string => {
    token.lastIndex = position;
    const text = token.exec(data)?.[0] ?? "";
    position += text.length;
    while (/[\s,]/.test(data.charAt(position))) position++;
    return text;
  };
  const fail = (expected: string, at = position): never =>
    invalid(action, `${name} at position ${at}`, expected, data.slice(at));
  const flag = (): number => +(take(/[01]/y) || fail("a flag, 0 or 1"));
  const number = (): number => {
    const at = position;
    const value = parseFloat(take(/[+-]?(\d*\.\d+|\d+\.?)(e[+-]?\d+)?/iy));
    return Math.abs(value) <= MAX_COORDINATE
      ? value
      : fail("a number within ±1e20", at);
  };
  // Lower-case commands are relative.
  const coordinate = (axis: 0 | 1): number =>
    number() + (command > "Z" ? current[axis] : 0);
  const point = (): Point => [coordinate(0), coordinate(1)];
  const mirror = (control = current): Point => between(control, current, 2);

  take(/\s*/y);
  while (position < data.length) {
    // A number where a letter could be repeats the command.
    if (!command || !/[\d.+-]/.test(data[position]!)) {
      command = subpaths[0]
        ? take(/[mlhvcsqtaz]/iy) || fail("a command")
        : take(/m/iy) || fail("M or m");
    }
    const kind = command.toLowerCase();
    const lastCubic = cubic;
    const lastQuadratic = quadratic;
    cubic = undefined;
    quadratic = undefined;
    if (kind === "m") subpaths.push({ points: [point()] });
    const points = openPoints(subpaths);
    switch (kind) {
      case "m":
        command = command === kind ? "l" : "L";
        break;
      case "z":
        close(subpaths.at(-1)!);
        command = "";
        break;
      case "c":
      case "s":
        points.push(
          kind === "c" ? point() : mirror(lastCubic),
          cubic = point(),
          point(),
        );
        break;
      case "q":
      case "t":
        quadratic = kind === "q" ? point() : mirror(lastQuadratic);
        addQuadratic(points, quadratic, point());
        break;
      case "a":
        addArcTo(
          points,
          Math.abs(number()),
          Math.abs(number()),
          number() * Math.PI / 180,
          flag(),
          flag(),
          point(),
        );
        break;
      default:
        addLine(points, [
          kind === "v" ? current[0] : coordinate(0),
          kind === "h" ? current[1] : coordinate(1),
        ]);
    }
    current = points.at(-1)!;
  }
  return subpaths;
}
