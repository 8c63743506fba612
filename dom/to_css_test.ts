import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { drawStroke, timeline, toCss, tween } from "./mod.ts";

const PLAIN = { reducedMotion: "never", autoplay: false } as const;

Deno.test("toCss() writes rules for selectors where there is no document", () => {
  const intro = timeline(PLAIN)
    .to(".a", { opacity: 1, x: 0 }, {
      from: { opacity: 0, x: 8 },
      duration: 200,
    })
    .to("#b > i", { opacity: [0, 1] }, { duration: 100, repeat: -1 });
  assertEquals(
    toCss(intro, { name: "in" }),
    `@keyframes in-0 {
  0% { opacity: 0; }
  100% { opacity: 1; }
}
@keyframes in-1 {
  0% { transform: translate(8px, 0px); }
  100% { transform: translate(0px, 0px); }
}
.a { animation: in-0 200ms linear 0ms 1 both, in-1 200ms linear 0ms 1 both; }
#b > i { animation: in-0 100ms linear 200ms infinite both; }
`,
  );
});

Deno.test("toCss() writes a spring as two keyframes and linear()", () => {
  const spring = { stiffness: 100, damping: 10 };
  const css = toCss(tween(".a", { x: 100 }, { ...PLAIN, spring }));
  assertEquals(css.match(/transform:/g)?.length, 2);
  const outputs = /linear\((.*?)\)/.exec(css)![1]!.split(", ").map(parseFloat);
  // The overshoot at a damping ratio of a half.
  const peak = 1 + Math.exp(-Math.PI / Math.sqrt(3));
  assert(Math.abs(Math.max(...outputs) - peak) < 1e-3);
});

Deno.test("toCss() writes cubic-bezier() for an ease that is one", () => {
  const easingsOf = (ease, more = {}) =>
    toCss(tween(".a", { x: 100 }, { ...PLAIN, ease, ...more }))
      .match(/(?<=function: ).*(?=;)/g);
  // The keywords' controls are from CSS Easing. With x at thirds, a curve is the
  // polynomial whose Bernstein coefficients are its y.
  const curves = {
    "ease": "0.25, 0.1, 0.25, 1",
    "ease-in": "0.42, 0, 1, 1",
    "ease-out": "0, 0, 0.58, 1",
    "quadIn": "0.33333, 0, 0.66667, 0.33333",
    "cubicOut": "0.33333, 1, 0.66667, 1",
    "backIn": "0.33333, 0, 0.66667, -0.56719",
    "sineIn": "0.36123, -0.00035, 0.67377, 0.48729",
    "sineOut": "0.32623, 0.51271, 0.63877, 1.00035",
    "sineInOut": "0.36278, -0.00161, 0.63722, 1.00161",
    "cubic-bezier(0, 0, 0.2, 1)": "0, 0, 0.2, 1",
    "cubic-bezier(0.68, -0.6, 0.32, 1.6)": "0.68, -0.6, 0.32, 1.6",
  };
  for (const [ease, controls] of Object.entries(curves)) {
    assertEquals(easingsOf(ease), [`cubic-bezier(${controls})`]);
  }
  assertEquals(easingsOf("ease-out", { repeat: -1, yoyo: true }), [
    "cubic-bezier(0, 0, 0.58, 1)",
    "cubic-bezier(0.42, 0, 1, 1)",
  ]);
  const smoothstep = (t) => t * t * (3 - 2 * t);
  assertEquals(easingsOf(smoothstep), ["cubic-bezier(0.33333, 0, 0.66667, 1)"]);
  for (const ease of ["bounceOut", "cubicInOut", "elasticOut"]) {
    assert(easingsOf(ease)![0]!.startsWith("linear("), ease);
  }
});

Deno.test("toCss() rests on the end values for those who ask for less motion", () => {
  const css = toCss(timeline().to(".a", { color: ["red", "blue"] }));
  assert(
    css.endsWith(
      "@media (prefers-reduced-motion: reduce) {\n  .a { animation: none; color: blue; }\n}\n",
    ),
  );
});

Deno.test("toCss() draws strokes of a given length, and moves shapes", () => {
  const css = toCss(
    timeline(PLAIN).to("circle", { r: [1, 5], ...drawStroke({ length: 40 }) }),
  );
  assert(css.includes("100% { r: 5px; }"));
  assert(css.includes("100% { stroke-dasharray: 40px, 80px; }"));
});

Deno.test("toCss() refuses what it cannot know or CSS cannot play", () => {
  assertThrows(
    () => toCss(timeline().to(".a", { color: "red" })),
    TypeError,
    'color on ".a" must be given',
  );
  assertThrows(
    () => toCss(timeline().to(".a", { scrollTop: [0, 9] })),
    TypeError,
    "one that CSS can animate",
  );
  const clash = timeline()
    .to(".a", { x: 1 }, { duration: 300, repeat: -1 })
    .to(".a", { y: 1 }, { duration: 700, repeat: -1 }, 0);
  assertThrows(() => toCss(clash), RangeError, "a single endless rhythm");
});

Deno.test("no name, selector or value can close a rule or a <style>", () => {
  const pieces = fc.constantFrom(
    ..."\"'\\(){}[];<>/*!@\n a",
    "</style>",
    "url(",
    "/*",
  );
  const texts = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((list) =>
    list.join("")
  );
  const sheetOf = (name: string, selector: string, value: string) =>
    toCss(timeline(PLAIN).set(selector, { [`--${name}`]: value }), { name });
  const skeleton = (css: string) => css.replace(/[^{};<]|(?<=\/)\*/g, "");
  const expected = skeleton(sheetOf("a", "a", "b"));
  let written = 0;
  fc.assert(
    fc.property(texts, texts, fc.nat(2), (name, text, place) => {
      let css: string;
      try {
        css = sheetOf(
          name,
          place ? "a" : text,
          ["b", text, `"${text}"`][place]!,
        );
      } catch (error) {
        return assert(/^Cannot /.test((error as Error).message), `${error}`);
      }
      written++;
      assertEquals(skeleton(css), expected);
      assert(!css.includes("/*"));
    }),
    { seed: 5, numRuns: 500 },
  );
  assert(written > 100);
});
