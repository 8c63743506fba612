import { checkOptions, invalid } from "@lissom/scheduler/internal";
import { isBrowser } from "./_css/inline.ts";

/** A stretch of an outline, in shares of its length. One number starts at 0. */
export type StrokeSpan = number | readonly [start: number, end: number];

/** Options of {@linkcode drawStroke}. */
export interface DrawStrokeOptions {
  /** What shows at the start: nothing by default. */
  from?: StrokeSpan | undefined;
  /** What shows at the end: all by default. */
  to?: StrokeSpan | undefined;
  /** The outline's length, where there is no element to measure. */
  length?: number | undefined;
}

/** The tween properties that draw a stroke. */
export type StrokeProps = Record<
  "strokeDasharray" | "strokeDashoffset",
  (index: number, target: object) => string[]
>;

function readSpan(name: string, span: StrokeSpan): readonly [number, number] {
  const [start, end] = Array.isArray(span) ? span : [0, span];
  return Number.isFinite(start + end) && start >= 0 && start <= end && end <= 1
    ? [start, end]
    : invalid(
      "draw stroke",
      name,
      "0 to 1, or two such in order",
      `${span}`,
      RangeError,
    );
}

/** Prints a stretch of an outline: `exact`ly as it must show, or as plain amounts. */
type Print = (
  start: number,
  end: number,
  length: number,
  exact: boolean,
) => string;

const printDashes: Print = (start, end, length, exact) => {
  // Without dashes it stays whole, however the shape changes.
  if (exact && start <= 0 && end >= 1) return "none";
  // The gap outlasts the outline, so that no second dash shows at its end.
  return `${Math.max(end - start, 0) * length}px, ${length * 2}px`;
};

const printOffset: Print = (start, end, length, exact) => {
  // A dash of no length still has its caps, so it is put off the outline.
  return `${exact && end <= start ? length / 2 : -start * length}px`;
};

/** A simulated DOM measures nothing. */
function totalLengthOf(shape: Partial<SVGGeometryElement>): number | undefined {
  const isSimulated = "ownerSVGElement" in shape && !isBrowser();
  return isSimulated ? 1 : shape.getTotalLength?.();
}

/** How much longer the outline is for its dashes, if they are laid out on screen. */
function zoomOf(given: Partial<SVGGeometryElement>): number {
  const shape = given as SVGGeometryElement;
  const isUnscaled = isBrowser() && given.getScreenCTM &&
    getComputedStyle(shape).vectorEffect === "non-scaling-stroke";
  const matrix = isUnscaled && shape.getScreenCTM();
  if (!matrix) return 1;
  const total = shape.getTotalLength();
  let plain = 0;
  let shown = 0;
  let last = shape.getPointAtLength(0);
  for (let step = 1; step <= 64; step++) {
    const point = shape.getPointAtLength(total * step / 64);
    const [x, y] = [point.x - last.x, point.y - last.y];
    const { a, b, c, d } = matrix;
    plain += Math.hypot(x, y);
    shown += Math.hypot(a * x + c * y, b * x + d * y);
    last = point;
  }
  return shown / plain || 1;
}

/**
 * Returns the properties that make a tween draw the outline of SVG shapes.
 *
 * @example
 * ```ts no-eval
 * import { drawStroke, tween } from "@lissom/dom";
 *
 * await tween("#signature path", drawStroke(), { duration: "2s" });
 * await tween("#signature path", drawStroke({ from: 1, to: [1, 1] }));
 * ```
 */
export function drawStroke(options: DrawStrokeOptions = {}): StrokeProps {
  checkOptions("drawStroke", options, { from: 1, to: 1, length: 1 });
  const { from = 0, to = 1 } = options;
  const spans = [readSpan("from", from), readSpan("to", to)];
  const lengthOf = (shape: Partial<SVGGeometryElement>): number => {
    // Dashes are measured in the author's units, if there are any.
    const length = options.length ??
      (Number(shape.getAttribute?.("pathLength")) || totalLengthOf(shape));
    if (!Number.isFinite(length) || length! < 0) {
      const requirement =
        "0 or more, and given unless the target is an SVG shape";
      invalid("draw stroke", "length", requirement, length);
    }
    return length! * (options.length === undefined ? zoomOf(shape) : 1);
  };

  /** The two ends, and a curve between them that treats nothing and all apart. */
  const endsOf =
    (print: Print, exact: boolean) => (_: number, target: object): string[] => {
      const length = lengthOf(target);
      const valueAt = (t: number): string => {
        const [start, end] = [0, 1].map((side) =>
          spans[0]![side]! * (1 - t) + spans[1]![side]! * t
        ) as [number, number];
        return print(start, end, length, exact);
      };
      const ends = spans.map(([start, end]) =>
        print(start, end, length, false)
      );
      return Object.defineProperty(ends, "valueAt", { value: valueAt });
    };
  return {
    // A length that is given may be less than the whole.
    strokeDasharray: endsOf(printDashes, options.length === undefined),
    strokeDashoffset: endsOf(printOffset, true),
  };
}
