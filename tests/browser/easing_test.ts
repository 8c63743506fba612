import { parseEasing, toCssLinear } from "@lissom/easing";
import { springEasing } from "@lissom/spring";
import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { browserTest } from "./_browser.ts";

/**
 * What Web Animations makes of each easing at each input. The effect's own
 * easing supplies the input, so that it can lie outside 0 to 1.
 */
function sample(page: Page, easings: string[], inputs: number[]) {
  return page.evaluate(({ easings, inputs }) =>
    easings.map((easing) => {
      const elements = inputs.map((input) => {
        const element = document.createElement("div");
        document.body.append(element);
        element.animate(
          [{ "--output": "0", easing }, { "--output": "1" }],
          { duration: 1, easing: `linear(${input}, ${input})` },
        );
        return element;
      });
      const outputs = elements.map((element) =>
        +getComputedStyle(element).getPropertyValue("--output")
      );
      for (const animation of document.getAnimations()) animation.cancel();
      document.body.replaceChildren();
      return outputs;
    }), { easings, inputs });
}

/**
 * Beyond an end where a Bézier is upright, Chromium holds still. CSS goes on
 * along the line through the other control point, and so does Lissom.
 */
function chromiumDeparts(text: string, input: number): boolean {
  const [x1, y1, x2, y2] =
    /^cubic-bezier\((.*)\)/.exec(text)?.[1]?.split(",").map(Number) ?? [];
  return input < 0
    ? x1 === 0 && (y1 !== 0 || x2 === 0)
    : input > 1 && x2 === 1 && (y2 !== 1 || x1 === 1);
}

const hundredths = (min: number, max: number) =>
  fc.integer({ min, max }).map((n) => n / 100);
const control = fc.tuple(
  fc.oneof(hundredths(0, 100), hundredths(0, 100), fc.constantFrom(0, 1)),
  hundredths(-150, 250),
);
const stop = fc.tuple(
  hundredths(-50, 150),
  fc.array(fc.integer({ min: -20, max: 120 }).map((n) => `${n}%`), {
    maxLength: 2,
  }),
  fc.boolean(),
).map(([output, inputs, first]) =>
  (first ? [output, ...inputs] : [...inputs, output]).join(" ")
);

const FUNCTIONS = {
  "cubic-bezier()": fc.tuple(control, control).map((controls) =>
    `cubic-bezier(${controls})`
  ),
  "steps()": fc.tuple(
    fc.integer({ min: 2, max: 60 }),
    fc.constantFrom(
      "",
      ", start",
      ", end",
      ", jump-start",
      ", jump-end",
      ", jump-none",
      ", JUMP-BOTH",
    ),
  ).map(([count, position]) => `steps(${count}${position})`),
  "linear()": fc.array(stop, { minLength: 2, maxLength: 7 }).map((stops) =>
    `linear(${stops.join(", ")})`
  ),
};

const INSIDE = [0, 0.0137, 0.1873, 0.3331, 0.5219, 0.7603, 0.9871, 1];
const INPUTS = [-0.4173, -0.0311, ...INSIDE, 1.0291, 1.3719];

browserTest("easings agree with Web Animations", async (page, t) => {
  await page.evaluate(() =>
    CSS.registerProperty({
      name: "--output",
      syntax: "<number>",
      inherits: false,
      initialValue: "0",
    })
  );

  async function compare(easings: string[]) {
    const outputs = await sample(page, easings, INPUTS);
    easings.forEach((text, row) =>
      INPUTS.forEach((input, column) => {
        if (chromiumDeparts(text, input)) return;
        const expected = outputs[row]![column]!;
        // Computed style has six significant digits.
        const tolerance = Math.max(1e-4, Math.abs(expected) * 1e-5);
        assertAlmostEquals(
          parseEasing(text)(input),
          expected,
          tolerance,
          `${text} at ${input}`,
        );
      })
    );
  }

  await t.step(
    "the keywords are the browser's curves",
    () =>
      compare([
        "linear",
        "ease",
        "ease-in",
        "ease-out",
        "EASE-IN-OUT",
        "step-start",
        "step-end",
      ]),
  );

  for (const [name, texts] of Object.entries(FUNCTIONS)) {
    await t.step(
      `random ${name} is the browser's curve, outside 0 to 1 too`,
      () => compare(fc.sample(texts, { seed: 1, numRuns: 500 })),
    );
  }

  await t.step("malformed functions are refused by both", async () => {
    const texts = [
      "cubic-bezier(0, 0, 1.1, 1)",
      "cubic-bezier(0, 0, 1)",
      "steps(0)",
      "steps(1.5)",
      "steps(1, jump-none)",
      "steps(2, both)",
      "linear(1)",
      "linear(0, 10% 1 20%)",
      "linear(0, 1 1% 2% 3%)",
      "linear(0, 1 1)",
    ];
    const supported = await page.evaluate(
      (texts) =>
        texts.filter((text) => CSS.supports("animation-timing-function", text)),
      texts,
    );
    assertEquals(supported, []);
    for (const text of texts) assertThrows(() => parseEasing(text));
  });

  await t.step(
    "the browser plays toCssLinear() within its tolerance",
    async () => {
      const curves = [
        ...[
          "bounceOut",
          "elasticInOut",
          "circOut",
          "steps(3)",
          "steps(5, jump-both)",
        ].map((name) => parseEasing(name)),
        springEasing("spring-out(1, 100, 4)"),
      ];
      const outputs = await sample(
        page,
        curves.map((ease) => toCssLinear(ease)),
        INSIDE,
      );
      curves.forEach((ease, row) =>
        INSIDE.forEach((input, column) =>
          assertAlmostEquals(outputs[row]![column]!, ease(input), 0.001)
        )
      );
    },
  );
});
