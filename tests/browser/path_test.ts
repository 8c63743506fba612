import { assertEquals } from "@std/assert";
import fc from "fast-check";
import type { Page } from "playwright-core";
import {
  buildPath,
  createPath,
  morphPath,
  type Path,
} from "@lissom/interpolate";
import { browserTest } from "./_browser.ts";

const SHARES = [0, 0.0731, 0.2113, 0.3779, 0.5021, 0.6653, 0.8297, 0.9511, 1];

const sample = <T>(values: fc.Arbitrary<T>, numRuns: number): T[] =>
  fc.sample(values, { numRuns, seed: 7, unbiased: true });

const number = fc.integer({ min: -30000, max: 30000 }).map((n) => n / 100);
const radius = fc.integer({ min: 20, max: 300 });
const flag = fc.nat(1);
const numbers = (count: number): fc.Arbitrary<number[]> =>
  fc.array(number, { minLength: count, maxLength: count });

/** Writes numbers with as few separators as an optimiser leaves. */
function compact(values: number[]): string {
  return values.join(" ").replace(/\b0\./g, ".").replace(/ -/g, "-").replace(
    /(\.\d+) \./g,
    "$1.",
  );
}

const counts = { l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2 };
const drawing = fc.oneof(
  ...Object.entries(counts).map(([letter, count]) =>
    fc.integer({ min: 1, max: 2 }).chain((times) => numbers(count * times)).map(
      (values) => letter + compact(values),
    )
  ),
  fc.tuple(radius, radius, number, flag, flag, numbers(2)).map((
    [rx, ry, turn, large, sweep, end],
  ) => `a${rx},${ry} ${turn} ${large}${sweep}${compact(end)}`),
);
const cased = (command: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.tuple(command, fc.boolean()).map(([text, absolute]) =>
    absolute ? text.toUpperCase() : text
  );
const subpath = fc.tuple(
  cased(numbers(2).map((start) => `m${compact(start)}`)),
  fc.array(cased(drawing), { minLength: 1, maxLength: 5 }),
  fc.constantFrom("", "", "z", "Zl9 30"),
).map((parts) => parts.flat().join(""));
const data = fc.array(subpath, { minLength: 1, maxLength: 3 }).map((list) =>
  list.join(" ")
);

/** Compares each path with what SVG makes of the data, to 0.1% of the length. */
async function assertAgree(page: Page, cases: [data: string, path: Path][]) {
  const measured = await page.evaluate(
    ([texts, shares]) =>
      texts.map((text) => {
        const path = document.createElementNS(
          "http://www.w3.org/2000/svg",
          "path",
        );
        path.setAttribute("d", text);
        const length = path.getTotalLength();
        const points = shares.map((share) =>
          path.getPointAtLength(share * length)
        );
        return { length, points: points.map(({ x, y }) => ({ x, y })) };
      }),
    [cases.map(([text]) => text), SHARES] as const,
  );
  const failures = cases.flatMap(([text, path], i) => {
    const { length, points } = measured[i]!;
    const errors = points.map(({ x, y }, k) => {
      const ours = path.pointAt(SHARES[k]!);
      return Math.hypot(ours.x - x, ours.y - y);
    });
    const worst = Math.max(Math.abs(path.length - length), ...errors) / length;
    return worst <= 0.001 ? [] : [`${text}: off by ${worst} of the length`];
  });
  assertEquals(failures, []);
}

browserTest("paths agree with Chromium", async (page, t) => {
  const texts = sample(data, 1000);

  await t.step(
    "length and points match getTotalLength and getPointAtLength",
    async () => {
      await assertAgree(page, texts.map((text) => [text, createPath(text)]));
    },
  );

  await t.step(
    "the browser reads our data, closed and reversed, as we do",
    async () => {
      const paths = texts.slice(0, 500).map((text) =>
        createPath(text).toClosed().toReversed()
      );
      await assertAgree(page, paths.map((path) => [String(path), path]));
    },
  );

  await t.step("the browser reads the frames of a morph as we do", async () => {
    const frames = texts.slice(0, 200).map((text, i) =>
      morphPath(text, texts[i + 1]!)(0.4)
    );
    await assertAgree(page, frames.map((frame) => [frame, createPath(frame)]));
  });

  await t.step("the builder draws where a canvas does", async () => {
    const angle = number.map((n) => n / 40);
    const call = fc.oneof(
      fc.tuple(fc.constantFrom("lineTo", "moveTo"), numbers(2)),
      fc.tuple(fc.constantFrom("quadraticCurveTo", "rect"), numbers(4)),
      fc.tuple(fc.constant("bezierCurveTo"), numbers(6)),
      fc.tuple(fc.constant("closePath"), numbers(0)),
      fc.tuple(
        fc.constant("arcTo"),
        fc.tuple(number, number, number, number, fc.nat(40)),
      ),
      // After a negative size, Chromium leaves the pen at another corner.
      fc.tuple(
        fc.constant("roundRect"),
        fc.tuple(number, number, radius, radius, fc.nat(40)),
      ),
      fc.tuple(
        fc.constant("arc"),
        fc.tuple(number, number, radius, angle, angle, fc.boolean()),
      ),
      fc.tuple(
        fc.constant("ellipse"),
        fc.tuple(
          number,
          number,
          radius,
          radius,
          angle,
          angle,
          angle,
          fc.boolean(),
        ),
      ),
    );
    type Pen = Record<string, (...values: unknown[]) => unknown>;
    const cases = sample(fc.array(call, { minLength: 1, maxLength: 4 }), 500)
      .map((list) => {
        const calls = [
          ["moveTo", [1, 2]] as const,
          ...list,
          ["lineTo", [3, 4]] as const,
        ];
        const path = buildPath((pen) =>
          calls.forEach(([name, values]) =>
            (pen as unknown as Pen)[name]!(...values)
          )
        );
        const points = Array.from(
          { length: 41 },
          (_, i) => path.pointAt(i / 40),
        );
        return { calls, points };
      });
    const strays = await page.evaluate((cases) => {
      const context = document.createElement("canvas").getContext("2d")!;
      Object.assign(context, {
        lineWidth: 2,
        lineCap: "round",
        lineJoin: "round",
      });
      return cases.filter(({ calls, points }) => {
        const path = new Path2D();
        for (const [name, values] of calls) {
          (path as unknown as Pen)[name]!(...values);
        }
        return !points.every(({ x, y }) => context.isPointInStroke(path, x, y));
      }).map(({ calls }) => JSON.stringify(calls));
    }, cases);
    assertEquals(strays, []);
  });
});
