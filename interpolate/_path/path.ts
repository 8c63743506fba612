/** Wraps subpaths as the `Path` that users see. */
import { checkNumber } from "@lissom/color/internal";
import { close, cubicsOf, isLine, type Subpath } from "./geometry.ts";
import { type Measure, measure, type Place } from "./measure.ts";
import type { Path, PathContext } from "../path_types.ts";

function draw(subpaths: Subpath[], context: PathContext): void {
  for (const { points, closed } of subpaths) {
    const cubics = cubicsOf(points);
    // Closing draws the last line by itself.
    if (closed && cubics[0] && isLine(cubics.at(-1)!)) cubics.pop();
    context.moveTo(...points[0]!);
    for (const cubic of cubics) {
      const [, b, c, end] = cubic;
      if (isLine(cubic)) context.lineTo(...end);
      else context.bezierCurveTo(...b, ...c, ...end);
    }
    if (closed) context.closePath();
  }
}

function print(subpaths: Subpath[]): string {
  let data = "";
  const command = (letter: string) => (...values: number[]): void => {
    data += letter + values.map((value) => +value.toFixed(6)).join(" ");
  };
  draw(subpaths, {
    moveTo: command("M"),
    lineTo: command("L"),
    bezierCurveTo: command("C"),
    closePath: command("Z"),
  });
  return data;
}

/** Makes a path, which is measured when it is first asked for a length. */
export function makePath(subpaths: Subpath[]): Path {
  const closed = subpaths.length > 0 && subpaths.every(({ closed }) => closed);
  let measured: Measure | undefined;
  const measures = (): Measure => measured ??= measure(subpaths, closed);
  const placeAt = (share: number): Place =>
    measures().placeAt(checkNumber("read path", "share", share));
  return {
    closed,
    get length(): number {
      return measures().length;
    },
    pointAt(share) {
      const { x, y } = placeAt(share);
      return { x, y };
    },
    angleAt: (share) => placeAt(share).angle * 180 / Math.PI,
    toClosed: () =>
      makePath(subpaths.map(({ points }) => {
        const copy = { points: [...points] };
        close(copy);
        return copy;
      })),
    toReversed: () =>
      makePath(
        subpaths.map(({ points, closed }) => ({
          points: [...points].reverse(),
          closed,
        })).reverse(),
      ),
    toString: () => print(subpaths),
    draw: (context) => draw(subpaths, context),
  };
}
