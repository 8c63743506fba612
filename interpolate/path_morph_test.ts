import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import { interpolate } from "./interpolate.ts";
import { createPath } from "./path.ts";
import { morphPath } from "./path_morph.ts";

const SQUARE = "M0 0H10V10H0Z";
const CIRCLE = "M10 5a5 5 0 01-10 0 5 5 0 0110 0z";

/** The signed area of each subpath, by the shoelace formula. */
function areas(data: string): number[] {
  return data.split(/(?=M)/).map((subpath) => {
    const path = createPath(subpath);
    let area = 0;
    for (let i = 0; i < 400; i++) {
      const a = path.pointAt(i / 400);
      const b = path.pointAt((i + 1) / 400);
      area += (a.x * b.y - b.x * a.y) / 2;
    }
    return area;
  });
}

Deno.test("a morph gives its ends as written, and their shapes just beside them", () => {
  const morph = morphPath(SQUARE, CIRCLE);
  assertEquals([morph(0), morph(1)], [SQUARE, CIRCLE]);
  assertAlmostEquals(areas(morph(1e-9))[0]!, 100, 0.01);
  assertAlmostEquals(areas(morph(1 - 1e-9))[0]!, 25 * Math.PI, 0.01);
});

Deno.test("a shape does not twist, wherever its twin starts and whichever way it runs", () => {
  for (
    const twin of [
      "M110 10H100V0H110Z",
      "M110 0H100V10H110Z",
      "M100 10H110V0H100V10",
    ]
  ) {
    assertAlmostEquals(areas(morphPath(SQUARE, twin)(0.5))[0]!, 100, 0.01);
  }
});

Deno.test("a square swells no larger than itself, nor thins below its circle", () => {
  const morph = morphPath(SQUARE, String(createPath(CIRCLE).toReversed()));
  for (const t of [0.25, 0.5, 0.75]) {
    const [area] = areas(morph(t));
    assert(area! > 25 * Math.PI && area! < 100);
  }
});

Deno.test("open paths keep their direction, and overshoot carries on", () => {
  const path = createPath(morphPath("M0 0H10", "M20 10L15 10 10 10")(1.5));
  assertEquals([path.pointAt(0), path.pointAt(1)], [{ x: 30, y: 15 }, {
    x: 10,
    y: 15,
  }]);
});

Deno.test("a morph is closed only if both its ends are", () => {
  assert(createPath(morphPath(SQUARE, CIRCLE)(0.5)).closed);
  assert(!createPath(morphPath(SQUARE, "M0 0H10")(0.5)).closed);
});

Deno.test("a new hole grows from its centre, and winds against its outline", () => {
  const frame = "M0 0V10H10V0ZM3 3H7V7H3Z";
  const [outline, hole] = areas(morphPath(SQUARE, frame)(0.5));
  assertAlmostEquals(outline!, 100, 0.01);
  assertAlmostEquals(hole!, -4, 0.01);
  assertAlmostEquals(areas(morphPath(frame, SQUARE)(0.75))[1]!, 1, 0.01);
  assertAlmostEquals(areas(morphPath("", SQUARE)(0.5))[0]!, 25, 0.01);
});

// Trying each start against each point would take billions of steps.
Deno.test("loops of 30,000 points are aligned in linear time", () => {
  const ring = (count: number, phase: number) =>
    "M" + Array.from({ length: count }, (_, i) => {
      const angle = phase + 2 * Math.PI * i / count;
      return `${100 * Math.cos(angle)} ${100 * Math.sin(angle)}`;
    }).join(" ") + "Z";
  const [x, y] = morphPath(ring(30000, 0), ring(30000, 3))(0.5).slice(1).split(
    /[ C]/,
    2,
  );
  assertAlmostEquals(Math.hypot(+x!, +y!), 100, 0.2);
});

Deno.test("morphPath serves as the mix option", () => {
  assertEquals(
    interpolate(SQUARE, CIRCLE, 0.3, { mix: morphPath }),
    morphPath(SQUARE, CIRCLE)(0.3),
  );
});

Deno.test("an error names the end at fault", () => {
  assertThrows(
    () => morphPath(SQUARE, "M0 0 ?"),
    SyntaxError,
    "Cannot morph path: to at position 5",
  );
});
