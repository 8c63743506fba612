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
