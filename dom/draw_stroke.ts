import { invalid } from "@lissom/scheduler/internal";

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
  const { from = 0, to = 1 } = options;
  const spans = [readSpan("from", from), readSpan("to", to)];
  const lengthOf = (shape: Partial<SVGGeometryElement>): number => {
    // Dashes are measured in the author's units, if there are any.
    const length = options.length ??
      (Number(shape.getAttribute?.("pathLength")) || shape.getTotalLength?.());
    return Number.isFinite(length) && length! >= 0 ? length! : invalid(
      "draw stroke",
      "length",
      "0 or more, and given unless the target is an SVG shape",
      length,
    );
  };
  return {
    strokeDasharray(_, target) {
      const length = lengthOf(target);
      // The gap outlasts the outline, so that no second dash shows at its end.
      return spans.map(([start, end]) =>
        `${(end - start) * length}px, ${length * 2}px`
      );
    },
    strokeDashoffset(_, target) {
      const length = lengthOf(target);
      return spans.map(([start]) => `${-start * length}px`);
    },
  };
}
