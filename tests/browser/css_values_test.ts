import { interpolate } from "@lissom/interpolate";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { browserTest } from "./_browser.ts";

type Case = [from: string, to: string, t: number];
type Text = fc.Arbitrary<string>;

const number = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: min * 100, max: max * 100 })).map((n) => n / 100);
const amount = (min: number, max: number, unit = ""): Text =>
  number(min, max).map((n) => n + unit);
const call = (name: string, ...args: Text[]): Text =>
  fc.tuple(...args).map((list) => `${name}(${list.join(", ")})`);
const listOf = (item: Text, separator: string, maxLength: number): Text =>
  fc.array(item, { maxLength }).map((list) => list.join(separator) || "none");

const length = fc.oneof(
  amount(-90, 90, "px"),
  amount(-1, 1, "in"),
  amount(-50, 50, "pt"),
  fc.constant("0"),
);
const anyLength = fc.oneof(
  length,
  amount(-50, 50, "%"),
  amount(-3, 3, "em"),
  fc.constant("calc(10% - 4px)"),
  fc.constant("var(--gap)"),
);
const radius = fc.oneof(amount(0, 20, "px"), amount(0, 2, "em"));
const angle = fc.oneof(
  amount(-400, 400, "deg"),
  amount(-6, 6, "rad"),
  amount(-400, 400, "grad"),
);
const slant = amount(-50, 50, "deg");
const factor = fc.oneof(
  amount(0.25, 3),
  amount(25, 300, "%"),
  amount(-2, -0.25),
);
const entry = amount(-2, 2);
const color = fc.oneof(
  fc.constantFrom(
    "red",
    "#08f",
    "transparent",
    "#1234",
    "currentColor",
    "",
    "hsl(120 60% 40%)",
  ),
  call("rgba", amount(0, 255), amount(0, 255), amount(0, 255), amount(0, 1)),
);

const moves = (size: Text) => [
  call("translate", size),
  call("translate", size, size),
  call("translateX", size),
  call("translateY", size),
];
const scales = [
  call("scale", factor),
  call("scale", factor, factor),
  call("scaleX", factor),
  call("scaleY", factor),
];
const flat = fc.oneof(
  ...moves(length),
  ...scales,
  call("rotate", angle),
  call("skew", slant, slant),
  call("skewX", slant),
  call("skewY", slant),
  call("matrix", entry, entry, entry, entry, amount(-90, 90), amount(-90, 90)),
);
const turn = fc.oneof(
  ...["", "X", "Y", "Z"].map((axis) => call(`rotate${axis}`, angle)),
  call("rotate3d", entry, entry, entry, angle),
  call("rotate3d", fc.constantFrom("0, 2, 0", "1, 1, 0", "3, 3, 0"), angle),
);
const deep = fc.oneof(
  flat,
  turn,
  call("translate3d", length, length, length),
  call("translateZ", length),
  call("scale3d", factor, factor, factor),
  call("scaleZ", factor),
  call("perspective", amount(400, 2000, "px")),
  call(
    "matrix3d",
    ...Array.from(
      { length: 16 },
      (_, i) =>
        i === 15
          ? amount(1, 2)
          : i % 4 === 3
          ? fc.constantFrom("0", "0.001")
          : entry,
    ),
  ),
);

const shadow = (color: Text, ...more: Text[]): Text =>
  fc.tuple(
    color,
    fc.boolean(),
    fc.tuple(length, length, radius, ...more),
    fc.integer({ min: 2, max: 4 }),
  )
    .map(([color, isFirst, lengths, count]) => {
      const text = lengths.slice(0, count).join(" ");
      return isFirst ? `${color} ${text}` : `${text} ${color}`;
    });
const boxShadows = (color: Text): Text[] => [
  shadow(color, length),
  fc.oneof(
    shadow(color, length).map((text) => `inset ${text}`),
    shadow(color, length).map((text) => `${text} INSET`),
  ),
];
const strength = fc.oneof(amount(0, 1), amount(0, 100, "%"), fc.constant(""));
const filters = (color: Text): Text[] => [
  call("blur", fc.oneof(radius, fc.constant(""))),
  call("hue-rotate", angle),
  call("drop-shadow", shadow(color)),
  ...["brightness", "contrast", "saturate"].map((name) =>
    call(name, fc.oneof(strength, amount(1, 3)))
  ),
  ...["grayscale", "invert", "opacity", "sepia"].map((name) =>
    call(name, strength)
  ),
];

/** Two lists whose items are alike place by place, each cut short at random. */
function alikeLists(kinds: Text[], separator: string): fc.Arbitrary<string[]> {
  const pair = fc.oneof(...kinds.map((kind) => fc.tuple(kind, kind)));
  return fc.tuple(
    fc.array(pair, { minLength: 1, maxLength: 4 }),
    fc.nat(5),
    fc.nat(1),
  )
    .map(([pairs, kept, shorter]) =>
      [0, 1].map((side) =>
        pairs.slice(0, side === shorter ? kept : undefined).map((ends) =>
          ends[side]
        ).join(separator) || "none"
      )
    );
}

/** Seeded cases, strictly between the ends: there our text is the text given. */
function sample(ends: fc.Arbitrary<string[]>, t = number(-0.3, 1.3)): Case[] {
  const rows = fc.tuple(ends, t.filter((t) => t !== 0 && t !== 1));
  return fc.sample(fc.noBias(rows), { seed: 2026, numRuns: 1000 })
    .map(([[from, to], t]) => [from!, to!, t]);
}

/**
 * Runs in the page: tells the cases where Chromium keeps to the specification.
 * It departs for a 2D mirror image against a 3D matrix, and for rotations whose
 * quaternions point apart, where it takes the short way round.
 */
function followsSpecification(cases: Case[]): boolean[] {
  type Axis = [number, number, number];
  const dot = (a: number[], b: number[]) =>
    a.reduce((sum, x, i) => sum + x * b[i]!, 0);
  const cross = (
    a: Axis,
    b: Axis,
  ): Axis => [
    a[1] * b[2] - a[2] * b[1],
    a[2] * b[0] - a[0] * b[2],
    a[0] * b[1] - a[1] * b[0],
  ];
  const unit = (a: Axis, sign = 1) =>
    a.map((x) => sign * x / Math.hypot(...a)) as Axis;
  const read = (list: string[]) => {
    const m = new DOMMatrix(list.join(" "));
    const a: Axis = [m.m11, m.m12, m.m13];
    const normal = cross(a, [m.m21, m.m22, m.m23]);
    const sign = Math.sign(dot(normal, [m.m31, m.m32, m.m33]) * m.m44);
    const x = unit(a, sign * Math.sign(m.m44));
    const z = unit(normal);
    const y = cross(z, x);
    const turn = [
      y[2] - z[1],
      z[0] - x[2],
      x[1] - y[0],
      1 + x[0] + y[1] + z[2],
    ];
    const isFlat = m.m33 === 1 && m.m44 === 1 &&
      [m.m13, m.m14, m.m23, m.m24, m.m31, m.m32, m.m34, m.m43].every((x) => !x);
    return { turn, isFlat, sign };
  };
  const agrees = (...lists: string[][]) => {
    const [a, b] = lists.map(read);
    if (a!.isFlat && b!.isFlat) return true;
    // Half a turn has no short way, and rounding picks the direction.
    return [a!, b!].every((end) =>
      !(end.isFlat && end.sign < 0) && end.turn[3]! > 1e-9
    ) &&
      dot(a!.turn, b!.turn) > 0;
  };
  const family = (text = "") => /^(translate|scale|rotate|\w*)/.exec(text)![0];
  return cases.map(([from, to]) => {
    const [a, b] = [from, to].map((
      text,
    ) => [...text.match(/\w+\(.*?\)/g) ?? []]) as [string[], string[]];
    for (let i = 0; a[i] || b[i]; i++) {
      if (a[i] && b[i] && family(a[i]) !== family(b[i])) {
        return agrees(a.slice(i), b.slice(i));
      }
      const isMatrix = /matrix|rotate/.test(a[i] ?? b[i]!);
      if (isMatrix && !agrees(a.slice(i, i + 1), b.slice(i, i + 1))) {
        return false;
      }
    }
    return true;
  });
}

/** Runs in the page: the computed style of each animation, and of our text. */
function compute([property, cases]: [string, [...Case, string][]]): string[][] {
  const box = document.body.appendChild(document.createElement("div"));
  box.style.cssText = "width: 200px; height: 100px; color: teal; --gap: 7px";
  const read = () => getComputedStyle(box).getPropertyValue(property);
  const key = property.replace(/-(.)/, (_, letter) => letter.toUpperCase());
  return cases.map(([from, to, t, ours]) => {
    // A level easing holds the animation at `t`, even outside 0 to 1.
    const timing = { duration: 1e9, easing: `linear(${t}, ${t})` };
    const animation = box.animate({ [key]: [from, to] }, timing);
    const expected = read();
    animation.cancel();
    box.style.setProperty(property, ours);
    const actual = CSS.supports(property, ours) ? read() : "invalid";
    box.style.removeProperty(property);
    return [expected, actual].map((text) =>
      property === "transform" && text !== "invalid"
        ? new DOMMatrix(text).toFloat64Array().join(" ")
        : text
    );
  });
}

const NUMBER = /-?[\d.]+(?:e[-+]?\d+)?/g;
const COLOR = /(rgba?|color)\([^)]*\)/g;

/** Writes a computed colour as four premultiplied numbers from 0 to 1. */
function premultiply(text: string, name: string): string {
  const [r, g, b, alpha = 1] = text.match(NUMBER)!.map(Number);
  const channels = [r!, g!, b!].map((x) =>
    Math.min(Math.max(name === "color" ? x : x / 255, 0), 1)
  );
  return [...channels.map((x) => x * alpha), alpha].join(" ");
}

function agree(expected: string, actual: string, tolerance: number): boolean {
  [expected, actual] = [expected, actual].map((text) =>
    text.replace(COLOR, premultiply)
  ) as [string, string];
  const numbers = actual.match(NUMBER)?.map(Number) ?? [];
  return expected.replace(NUMBER, "0") === actual.replace(NUMBER, "0") &&
    (expected.match(NUMBER) ?? []).every((x, i) =>
      Math.abs(+x - numbers[i]!) <= tolerance * Math.max(1, Math.abs(+x))
    );
}

async function compare(
  page: Page,
  property: string,
  cases: Case[],
  tolerance: number,
) {
  assert(cases.length >= 500, `only ${cases.length} cases`);
  const rows = cases.map((
    row,
  ): [...Case, string] => [...row, interpolate(...row)]);
  const results = await page.evaluate(
    compute,
    [property, rows] as [string, typeof rows],
  );
  const wrong = rows.map((row, i) => [...row, ...results[i]!])
    .filter((_, i) => !agree(results[i]![0]!, results[i]![1]!, tolerance));
  assertEquals(wrong.slice(0, 5), []);
}

browserTest(
  "CSS values mix as they do under Web Animations",
  async (page, t) => {
    await t.step(
      "matching transform lists mix function by function",
      async () => {
        const kinds = [
          fc.oneof(
            ...moves(anyLength),
            call("translateZ", length),
            call("translate3d", anyLength, anyLength, length),
          ),
          fc.oneof(
            ...scales,
            call("scaleZ", factor),
            call("scale3d", factor, factor, factor),
          ),
          ...["rotate", "rotateX", "rotateY"].map((name) => call(name, angle)),
          fc.oneof(
            call("rotate", angle),
            call("rotateZ", angle),
            call("rotate3d", fc.constant("0, 0, 2"), angle),
          ),
          fc.oneof(call("skew", slant), call("skew", slant, slant)),
          call("skewY", slant),
        ];
        await compare(page, "transform", sample(alikeLists(kinds, " ")), 2e-3);
      },
    );

    await t.step("unlike 2D transform lists mix as matrices", async () => {
      const list = listOf(flat, " ", 3);
      await compare(page, "transform", sample(fc.tuple(list, list)), 2e-3);
    });

    await t.step("unlike 3D transform lists mix as matrices", async () => {
      const list = listOf(deep, " ", 3);
      const cases = sample(fc.tuple(list, list), number(0, 1));
      const kept = await page.evaluate(followsSpecification, cases);
      await compare(page, "transform", cases.filter((_, i) => kept[i]), 2e-3);
    });

    for (
      const [property, kinds, separator] of [
        ["box-shadow", boxShadows, ", "],
        ["text-shadow", (color: Text) => [shadow(color)], ", "],
        ["filter", filters, " "],
      ] as const
    ) {
      await t.step(
        `${property} lists are padded, and mix in any spelling`,
        async () => {
          // Lengths alone, with no colour at either end, are not known to be shadows.
          const cases = sample(
            alikeLists(kinds(color), separator),
            number(0, 1),
          )
            .filter(([from, to]) =>
              /[(#]|red|current|transparent/.test(from + to)
            );
          await compare(page, property, cases, 0.01);
        },
      );

      // Chromium brightens a colour whose alpha overshoots, which black is proof against.
      await t.step(`${property} lists stay legal on overshoot`, async () => {
        const lists = alikeLists(
          kinds(fc.constantFrom("black", "#0008")),
          separator,
        );
        await compare(page, property, sample(lists, number(-1, 2)), 0.01);
      });
    }
  },
);
