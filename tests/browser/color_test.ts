import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import type { Page } from "playwright-core";
import {
  type ColorSpace,
  convertColor,
  formatColor,
  type HueMethod,
  mixColor,
  parseColor,
  toRgba,
} from "@lissom/color";
import { colorMixer, tryParseColor } from "@lissom/color/internal";
import { browserTest } from "./_browser.ts";

// rec2020 is left out, and has a step of its own.
const PREDEFINED = [
  "srgb",
  "srgb-linear",
  "display-p3",
  "display-p3-linear",
  "a98-rgb",
  "prophoto-rgb",
  "xyz",
  "xyz-d50",
  "xyz-d65",
] as const;
const POLAR = ["hsl", "hwb", "lch", "oklch"] as const;
const SPACES = [...PREDEFINED, "lab", "oklab", ...POLAR] as const;
const HUES = ["shorter", "longer", "increasing", "decreasing"] as const;

const sample = <T>(values: fc.Arbitrary<T>, numRuns: number): T[] =>
  fc.sample(values, { numRuns, seed: 4, unbiased: true });

const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 9973 }).map((n) =>
    +(min + (max - min) * n / 9973).toPrecision(5)
  );

/** A channel from `min` to `max`, as a number or as a share of `full`. */
const channel = (min: number, max: number, full = max): fc.Arbitrary<string> =>
  fc.oneof(
    between(min, max).map(String),
    between(min / full * 100, max / full * 100).map((n) => `${n}%`),
  );

const hue = fc.oneof(
  between(-400, 800).map(String),
  between(0, 360).map((n) => `${n}deg`),
  between(-7, 7).map((n) => `${n}rad`),
  between(0, 400).map((n) => `${n}grad`),
  between(-1, 2).map((n) => `${n}turn`),
);
const percent = between(0, 100).map((n) => `${n}%`);
const alpha = channel(0.05, 1.2, 1);
const byte = between(-20, 280).map(String);

type Parts = [fc.Arbitrary<string>, fc.Arbitrary<string>, fc.Arbitrary<string>];

function commas(name: string, ...parts: Parts): fc.Arbitrary<string> {
  return fc.tuple(
    fc.constantFrom("", "a"),
    fc.tuple(...parts),
    fc.option(alpha, { freq: 2 }),
  )
    .map(([a, values, alpha]) =>
      `${name}${a}(${values.join(", ")}${alpha ? `,${alpha}` : ""})`
    );
}

function modern(head: string, ...parts: Parts): fc.Arbitrary<string> {
  return fc.tuple(fc.tuple(...parts), fc.option(alpha, { freq: 2 }))
    .map(([values, alpha]) =>
      `${head}${values.join(" ")}${alpha ? ` / ${alpha}` : ""})`
    );
}

const hex = fc.stringMatching(
  /^#([0-9a-f]{3}([1-9a-f]|[0-9a-f]{3}([1-9a-f]{2})?)?)$/,
);
const thrice = (part: fc.Arbitrary<string>): Parts => [part, part, part];

const legacy = fc.oneof(
  hex,
  fc.constantFrom("white", "black", "gray", "transparent", "tomato", "teal"),
  commas("rgb", ...thrice(byte)),
  commas("rgb", ...thrice(percent)),
  commas("hsl", hue, percent, percent),
  modern("rgb(", ...thrice(channel(0, 255))),
  modern("hsl(", hue, channel(0, 100), channel(0, 100)),
  modern("hwb(", hue, channel(0, 70, 100), channel(0, 70, 100)),
);

const wide = fc.oneof(
  modern(
    "lab(",
    channel(15, 95, 100),
    channel(-60, 60, 125),
    channel(-60, 60, 125),
  ),
  modern("lch(", channel(15, 95, 100), channel(1, 80, 150), hue),
  modern(
    "oklab(",
    channel(0.3, 0.95, 1),
    channel(-0.15, 0.15, 0.4),
    channel(-0.15, 0.15, 0.4),
  ),
  modern("oklch(", channel(0.3, 0.95, 1), channel(0.005, 0.2, 0.4), hue),
  ...PREDEFINED.map((space) =>
    modern(`color(${space} `, ...thrice(channel(0.15, 0.9, 1)))
  ),
);

const color = fc.oneof(legacy, wide);

/** What the browser computes for each colour, or "" if it refuses it. */
function compute(page: Page, colors: string[]): Promise<string[]> {
  return page.evaluate((colors) =>
    colors.map((color) => {
      const { style } = document.body;
      style.color = "";
      style.color = color;
      return style.color && getComputedStyle(document.body).color;
    }), colors);
}

/** Has the browser take each colour to sRGB, and compares within 1/255. */
async function assertAgree(
  page: Page,
  cases: [css: string, ours: number[]][],
) {
  const computed = await compute(
    page,
    cases.map(([css]) => `color(from ${css} srgb r g b / alpha)`),
  );
  const failures = cases.flatMap(([css, ours], i) => {
    assert(computed[i], `The browser refused ${css}`);
    const [r, g, b, a = 1] = computed[i].match(/none|-?\d[\d.e+-]*/g)!.map((
      text,
    ) => +text || 0);
    const theirs = [r!, g!, b!, a].map((n) =>
      Math.min(Math.max(n, 0), 1) * 255
    );
    const near = theirs.every((value, k) =>
      k < 3
        ? !a || Math.abs(value - ours[k]!) <= 1
        : Math.abs(value - ours[k]! * 255) <= 1
    );
    return near ? [] : [`${css}: ${ours}, not ${theirs}`];
  });
  assertEquals(failures, []);
}

/** The cases, listed in docs/color.md, where Chromium leaves the specification. */
function departs(text: string, space: ColorSpace): boolean {
  const source = parseColor(text).space;
  if (source === space) return false;
  const { channels } = convertColor(text, space);
  const [x, y, z] = channels;
  switch (space) {
    case "lch":
    case "oklch":
      return z !== null &&
        (y! < 0.021 || source === "oklab" && space === "oklch" && z > 180);
    case "hsl":
    case "hwb":
      return x === null ? !/^(s?rgb|hsl|hwb)$/.test(source) : y! > 200;
    case "a98-rgb":
    case "prophoto-rgb":
      return channels.some((value) => Math.abs(value!) < 0.05);
    default:
      return false;
  }
}

type Mix = [string, string, number, ColorSpace, HueMethod?];

function comparable([from, to, , space]: Mix): boolean {
  return !departs(from, space) && !departs(to, space);
}

function mixCase([from, to, t, space, hue]: Mix): [string, number[]] {
  const method = hue ? `${space} ${hue} hue` : space;
  return [
    `color-mix(in ${method}, ${from}, ${to} ${t * 100}%)`,
    toRgba(mixColor(from, to, t, { space, hue })),
  ];
}

browserTest("colours agree with Chromium", async (page, t) => {
  // In quirks mode the browser would take hex digits with no "#".
  await page.setContent("<!doctype html><body>");
  const share = between(0.01, 0.99);

  await t.step("every name has the browser's value", async () => {
    const { Color } = await import("three");
    const names = [...Object.keys(Color.NAMES), "transparent"];
    assertEquals(names.length, 149);
    assertEquals(names.map(formatColor), await compute(page, names));
  });

  await t.step("every syntax parses to the same colour", async () => {
    const texts = sample(color, 3000).map((text, i) =>
      i % 3 ? text : ` ${text.toUpperCase().replace(/[ (,]/g, "$& \t")} `
    );
    await assertAgree(page, texts.map((text) => [text, toRgba(text)]));
  });

  await t.step("the browser reads our output as the same colour", async () => {
    await assertAgree(
      page,
      sample(color, 1000).map((text) => [formatColor(text), toRgba(text)]),
    );
  });

  await t.step(
    "whatever the browser accepts of mangled text, we accept",
    async () => {
      const edit = fc.constantFrom(
        "",
        "",
        " ",
        ",",
        "/",
        "%",
        "-",
        "+",
        ".",
        "e",
        "0",
        "none",
        "deg",
      );
      const texts = sample(fc.tuple(color, fc.nat(), edit, fc.nat(1)), 3000)
        .map(([text, n, insert, cut]) => {
          const at = n % (text.length - 1);
          return text.slice(0, at) + insert + text.slice(at + cut);
        });
      const computed = await compute(page, texts);
      // We take commas after any function and between any units; browsers do not.
      const differ = texts.filter((text, i) =>
        computed[i]
          ? !tryParseColor(text)
          : tryParseColor(text) && !text.includes(",")
      );
      assertEquals(differ, []);
    },
  );

  await t.step("conversions give the same colour in every space", async () => {
    const cases = fc.tuple(color, fc.constantFrom(...SPACES)).filter((pair) =>
      !departs(...pair)
    );
    await assertAgree(
      page,
      sample(cases, 1500).map((
        [text, space],
      ) => [formatColor(convertColor(text, space)), toRgba(text)]),
    );
  });

  for (const space of SPACES) {
    await t.step(`mixing in ${space} matches color-mix()`, async () => {
      const polar = (POLAR as readonly string[]).includes(space);
      const mixes = sample(
        fc.tuple(color, color, share, fc.constant(space)).filter(comparable),
        500,
      );
      for (const hue of polar ? HUES : [undefined]) {
        await assertAgree(page, mixes.map((mix) => mixCase([...mix, hue])));
      }
    });
  }

  await t.step("missing channels carry over as in color-mix()", async () => {
    const holed = fc.tuple(color, fc.integer({ min: 1, max: 15 })).map(
      ([text, mask]) => {
        const { space, channels, alpha } = parseColor(text);
        const [x, y, z, a] = [...channels, alpha].map((value, i) =>
          mask >> i & 1 ? "none" : value
        );
        const head = (PREDEFINED as readonly string[]).includes(space)
          ? `color(${space} `
          : `${space}(`;
        return `${head}${x} ${y} ${z} / ${a})`;
      },
    );
    const mixes = sample(
      fc.tuple(holed, color, share, fc.constantFrom(...SPACES)).filter(
        comparable,
      ),
      1000,
    );
    await assertAgree(page, mixes.map(mixCase));
  });

  await t.step(
    "rec2020 agrees once its transfer curve is allowed for",
    async () => {
      // Chromium encodes with the camera curve of BT.2020, CSS with a power of 2.4.
      const camera = (value: number): number =>
        1.0992968 * value ** (2.4 * 0.45) - 0.0992968;
      const colors = sample(
        fc.tuple(between(0.2, 1), between(0.2, 1), between(0.2, 1)),
        500,
      );
      await assertAgree(
        page,
        colors.map((rgb) => [
          `color(rec2020 ${rgb.map(camera).join(" ")})`,
          toRgba(`color(rec2020 ${rgb.join(" ")})`),
        ]),
      );
    },
  );

  await t.step("the default mix is that of a Web Animation", async () => {
    const cases = sample(fc.tuple(color, color, share), 1000);
    const computed = await page.evaluate(
      (cases) =>
        cases.map(([from, to, t]) => {
          const animation = document.body.animate({ color: [from, to] }, 1000);
          animation.currentTime = t * 1000;
          const { color } = getComputedStyle(document.body);
          animation.cancel();
          return color;
        }),
      cases,
    );
    const ours = cases.map(([from, to, t]) =>
      colorMixer(parseColor(from), parseColor(to))(t)
    );
    const syntax = (text: string): string => text.slice(0, 3);
    assertEquals(ours.map(syntax), computed.map(syntax));
    await assertAgree(
      page,
      computed.map((css, i) => [css, toRgba(mixColor(...cases[i]!))]),
    );
  });
});
