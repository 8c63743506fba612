import { checkNumber } from "@lissom/color/internal";
import { invalid } from "@lissom/scheduler/internal";
import { makePath } from "./_path/path.ts";
import {
  addArc,
  addLine,
  addQuadratic,
  close,
  distance,
  MAX_COORDINATE,
  NOISE,
  openPoints,
  type Point,
  type Subpath,
} from "./_path/geometry.ts";
import type { Path, PathBuilder } from "./path_types.ts";

/** Two pi, written out so that bundlers can drop it. */
const TURN = 6.283185307179586;

/** Checks the numbers given to a call, by their names. */
function check(call: string, values: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(values)) {
    const name = `${key} of ${call}()`;
    const number = checkNumber("build path", name, value);
    if (Math.abs(number) > MAX_COORDINATE) {
      invalid("build path", name, "within ±1e20", value);
    }
    if (key.startsWith("radius") && number < 0) {
      invalid("build path", name, "0 or more", value);
    }
  }
}

/** The signed angle that a canvas arc covers: at most one turn. */
function sweepOf(
  start: number,
  end: number,
  counterclockwise: boolean,
): number {
  const sign = counterclockwise ? -1 : 1;
  const ahead = (end - start) * sign;
  // An end that lies whole turns behind the start gives a circle in browsers.
  return sign * (ahead < 0 ? TURN + ahead % TURN : Math.min(ahead, TURN));
}

function createBuilder(subpaths: Subpath[]): PathBuilder {
  /** The points to draw onto. An empty path starts at the first one given. */
  const from = (first: Point): Point[] => {
    if (!subpaths[0]) subpaths.push({ points: [first] });
    return openPoints(subpaths);
  };
  const join = (point: Point): Point[] => {
    const points = from(point);
    if (distance(points.at(-1)!, point) >= NOISE) addLine(points, point);
    return points;
  };

  const builder: PathBuilder = {
    moveTo(x, y) {
      check("moveTo", { x, y });
      subpaths.push({ points: [[x, y]] });
      return builder;
    },
    lineTo(x, y) {
      check("lineTo", { x, y });
      join([x, y]);
      return builder;
    },
    quadraticCurveTo(x1, y1, x, y) {
      check("quadraticCurveTo", { x1, y1, x, y });
      addQuadratic(from([x1, y1]), [x1, y1], [x, y]);
      return builder;
    },
    bezierCurveTo(x1, y1, x2, y2, x, y) {
      check("bezierCurveTo", { x1, y1, x2, y2, x, y });
      from([x1, y1]).push([x1, y1], [x2, y2], [x, y]);
      return builder;
    },
    arc(x, y, radius, start = 0, end = start + TURN, counterclockwise) {
      check("arc", { x, y, radius, start, end });
      return builder.ellipse(
        x,
        y,
        radius,
        radius,
        0,
        start,
        end,
        counterclockwise,
      );
    },
    ellipse(
      x,
      y,
      radiusX,
      radiusY,
      rotation = 0,
      start = 0,
      end = start + TURN,
      counterclockwise = false,
    ) {
      check("ellipse", { x, y, radiusX, radiusY, rotation, start, end });
      const u = radiusX * Math.cos(start);
      const v = radiusY * Math.sin(start);
      const points = join([
        x + u * Math.cos(rotation) - v * Math.sin(rotation),
        y + u * Math.sin(rotation) + v * Math.cos(rotation),
      ]);
      addArc(
        points,
        radiusX,
        radiusY,
        rotation,
        start,
        sweepOf(start, end, counterclockwise),
      );
      return builder;
    },
    arcTo(x1, y1, x2, y2, radius) {
      check("arcTo", { x1, y1, x2, y2, radius });
      const [x0, y0] = from([x1, y1]).at(-1)!;
      const cross = (x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1);
      const dot = (x1 - x0) * (x2 - x1) + (y1 - y0) * (y2 - y1);
      if (Math.abs(cross) <= Math.abs(dot) * NOISE) {
        return builder.lineTo(x1, y1);
      }
      const heading = Math.atan2(y1 - y0, x1 - x0);
      const turn = Math.atan2(cross, dot);
      const setback = radius * Math.abs(Math.tan(turn / 2));
      const points = join([
        x1 - setback * Math.cos(heading),
        y1 - setback * Math.sin(heading),
      ]);
      addArc(
        points,
        radius,
        radius,
        0,
        heading - Math.sign(turn) * TURN / 4,
        turn,
      );
      return builder;
    },
    rect(x, y, width, height) {
      check("rect", { x, y, width, height });
      return builder.polygon([[x, y], [x + width, y], [x + width, y + height], [
        x,
        y + height,
      ]]);
    },
    roundRect(x, y, width, height, radius = 0) {
      check("roundRect", { x, y, width, height, radius });
      const r = Math.min(radius, Math.abs(width) / 2, Math.abs(height) / 2);
      const right = x + width;
      const bottom = y + height;
      return builder.moveTo(x + Math.sign(width) * r, y)
        .arcTo(right, y, right, bottom, r)
        .arcTo(right, bottom, x, bottom, r)
        .arcTo(x, bottom, x, y, r)
        .arcTo(x, y, right, y, r)
        .closePath()
        .moveTo(x, y);
    },
    polygon(corners) {
      if (!Array.isArray(corners)) {
        invalid(
          "build path",
          "corners of polygon()",
          "an array",
          corners,
          TypeError,
        );
      }
      corners.forEach((corner, i) => {
        const [x, y] = Array.isArray(corner) ? corner : [corner?.x, corner?.y];
        check("polygon", { [`x of corner ${i}`]: x, [`y of corner ${i}`]: y });
        builder[i ? "lineTo" : "moveTo"](x, y);
      });
      return corners.length ? builder.closePath() : builder;
    },
    closePath() {
      if (subpaths[0]) close(subpaths.at(-1)!);
      return builder;
    },
  };
  return builder;
}

/**
 * Makes a path of what `trace` draws, with the calls of a canvas.
 *
 * @example
 * ```ts
 * import { buildPath } from "@lissom/interpolate";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const path = buildPath((pen) => pen.moveTo(0, 0).arcTo(50, 0, 50, 50, 10));
 * assertAlmostEquals(path.length, 40 + 5 * Math.PI, 0.001);
 * ```
 */
export function buildPath(trace: (pen: PathBuilder) => unknown): Path {
  if (typeof trace !== "function") {
    invalid("build path", "trace", "a function", trace, TypeError);
  }
  const subpaths: Subpath[] = [];
  trace(createBuilder(subpaths));
  // A move that nothing follows is no subpath, unless it is all there is.
  const drawn = subpaths.filter(({ points }) => points.length > 1);
  const kept = drawn[0] ? drawn : subpaths.slice(-1);
  // A copy, since the caller may keep the pen and draw on.
  return makePath(
    kept.map(({ points, closed }) => ({ points: [...points], closed })),
  );
}
