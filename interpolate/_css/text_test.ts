import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { interpolate } from "../interpolate.ts";
import { createPath } from "../path.ts";
import { interpolator } from "../interpolator.ts";

/** Registers a test of ends and the text between them, half-way by default. */
function mixes(
  title: string,
  ...rows: [from: string, to: string, between: string, t?: number][]
) {
  Deno.test(title, () => {
    for (const [from, to, between, t = 0.5] of rows) {
      assertEquals(interpolate(from, to, t), between);
    }
  });
}

mixes(
  "convertible units convert to the end's",
  ["0.5turn", "90deg", "135deg"],
  ["1s", "500ms", "750ms"],
  ["1IN", "0px", "48px"],
  ["2.54cm", "0pt", "36pt"],
  ["0", "10em", "5em"],
  ["10em", "20", "15em"],
);
mixes(
  "other units and expressions become a weighted calc()",
  ["50%", "100px", "calc(50px + 25%)"],
  ["0px", "50%", "25%"],
  ["calc(var(--gap) / 2)", "0", "calc(0.5 * var(--gap) / 2)"],
  ["calc(100% - 10px)", "CALC(50% - 20px)", "calc(75% + -15px)"],
  ["var(--Gap-1, 4px)", "10px", "calc(2.5px + 0.75 * var(--Gap-1, 4px))", 0.25],
  [
    "min(1px, 2vw)",
    "calc((1px + 2em) * 2)",
    "calc(0.5 * (1px + 2em) * 2 + 0.5 * min(1px, 2vw))",
  ],
);
mixes(
  "numbers print short, without -0, and tiny ones survive",
  ["0px", "10px", "3.3333px", 1 / 3],
  ["0px", "-10px", "-0.05px", 0.005],
  ["0px", "-10px", "0px", 1e-9],
  ["1e-7px", "10px", "5px"],
  ["1e-7px", "3e-7px", "2e-7px"],
  ["0", "0.001", "0.0003333", 1 / 3],
  ["0px", "9000000001px", "4500000000.5px"],
);
mixes(
  "names, url() and quoted text are opaque, and spacing is free",
  ["url(a1.png) 0px", "url(a1.png) 8px", "url(a1.png) 4px"],
  ['"a \\" 1" 0', '"a \\" 1" 8', '"a \\" 1" 4'],
  ["1px SOLID red", " 3px  solid blue", " 2px  solid rgb(128, 0, 128)"],
  ["Score: 0 of 10", "Score: 8 of 10", "Score: 4 of 10"],
  [
    "translate3d(0,0,0)",
    "TRANSLATE3D( 2px , 4px , 6px )",
    "TRANSLATE3D( 1px , 2px , 3px)",
  ],
);
mixes(
  "colours mix wherever they stand",
  ["transparent", "white", "rgba(255, 255, 255, 0.5)"],
  ["rgb(255 0 0 / 50%)", "#00f", "rgba(85, 0, 170, 0.75)"],
  [
    "linear-gradient(0deg, #000 0%, red)",
    "linear-gradient(90deg, #fff 50%, red)",
    "linear-gradient(45deg, rgb(128, 128, 128) 25%, red)",
  ],
  ["var(--ink)", "red", "color-mix(in srgb, var(--ink), red calc(50%))"],
);
mixes(
  "shadows are reordered and padded, and their blur stays legal",
  ["red 0 0 0", "0 0 10px blue", "0 0 5px rgb(128, 0, 128)"],
  [
    "none",
    "2px 2px red inset, 0 0 4px blue",
    "inset 1px 1px rgba(255, 0, 0, 0.5), 0 0 2px rgba(0, 0, 255, 0.5)",
  ],
  ["none", "2px 4px", "1px 2px"],
  ["0 0 4px 4px red", "0 0 red", "0 0 0px -4px red", 2],
  ["0 0 0 var(--a)", "0 0 4px 2px var(--a)", "0 0 2px 1px var(--a)"],
  [
    "0 0 0 var(--a)",
    "0 0 0 var(--b)",
    "0 0 0 color-mix(in srgb, var(--a), var(--b) calc(50%))",
  ],
  ["0 0 0 var(--a)", "0 0 0 8px", "0 0 0 calc(4px + 0.5 * var(--a))"],
);
mixes(
  "filters are padded, and their amounts stay legal",
  [
    "none",
    "blur(4px) brightness(2) grayscale()",
    "blur(2px) brightness(1.5) grayscale(0.5)",
  ],
  ["contrast(50%)", "contrast(1.5)", "contrast(1)"],
  ["blur(4px) sepia(100%)", "blur(0px) sepia(0%)", "blur(0px) sepia(0%)", 1.5],
  ["url(#a) blur(0)", "url(#a) blur(2px)", "url(#a) blur(1px)"],
);
mixes(
  "transforms of one family mix function by function",
  ["NONE", "translateX(10%) rotate(720deg)", "translateX(5%) rotate(360deg)"],
  [
    "translateX(10px) scale(2)",
    "translateY(50%)",
    "translate(5px, 25%) scale(1.5)",
  ],
  ["scale(50%)", "scaleZ(3)", "scale3d(0.75, 0.75, 2)"],
  ["rotateX(0)", "rotateY(720deg)", "rotate3d(0, 1, 0, 360deg)"],
  ["rotate(0 5 5)", "rotate(90 5 5)", "rotate(45 5 5)"],
);
mixes(
  "other transforms mix as matrices",
  ["translate(10px)", "rotate(180deg)", "matrix(0, 1, -1, 0, 5, 0)"],
  ["scale(1) rotate(170deg)", "rotate(-170deg)", "matrix(-1, 0, 0, -1, 0, 0)"],
  [
    "translate(-50%) scale(3)",
    "translate(-50%) skew(0)",
    "translate(-50%) matrix(2, 0, 0, 2, 0, 0)",
  ],
  [
    "none",
    "matrix3d(3,0,0,0, 0,1,0,0, 0,0,1,0, 8,0,0,1)",
    "matrix3d(2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 0, 0, 1)",
  ],
  [
    "perspective(none)",
    "perspective(100px)",
    "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.005, 0, 0, 0, 1)",
  ],
);
mixes(
  "a 3D matrix rotates as the specification says, even the long way round",
  [
    "scale(1) rotateX(170deg)",
    "rotateX(-170deg)",
    "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)",
  ],
);
mixes(
  "a singular matrix switches half-way",
  ["scale(0)", "rotate(9deg)", "scale(0)", 0.49],
  ["scale(0)", "rotate(9deg)", "rotate(9deg)"],
);
mixes(
  "path data and points with like commands mix number by number",
  ["M0 0L10 10", "M0 0L20 30", "M0 0L15 20"],
  ["m0-4 .5.5z", "m8-2-1.5.5z", "m4 -3 -0.5 .5z"],
  ["M0 0a5 5 0 0110 10", "M0 0a7 7 0 0120 30", "M0 0a6 6 0 0115 20"],
  ["0,0 10,10", "2,2 20,30", "1,1 15,20"],
);

Deno.test("the ends are the very text given", () => {
  for (
    const [from, to] of [["RED", " #00f"], ["none", "scale( 2 )"], [
      "1in",
      "50%",
    ]] as const
  ) {
    assertEquals([0, 1].map((t) => interpolate(from, to, t)), [from, to]);
  }
});

Deno.test("a bare number takes the other end's unit, at the ends too", () => {
  assertEquals([0, 0.5, 1].map((t) => interpolate(0, "8px", t)), [
    "0px",
    "4px",
    "8px",
  ]);
  assertEquals([0, 0.5, 1].map((t) => interpolate("8%", 0, t)), [
    "8%",
    "4%",
    "0%",
  ]);
});

Deno.test("a calc() does not grow when it is interrupted again and again", () => {
  let value = "var(--a)";
  for (let i = 0; i < 200; i++) {
    value = interpolate(value, i % 2 ? "50%" : "100px", 0.3);
  }
  assert(value.length < 80, value);
});

Deno.test("space and hue reach the colours inside text", () => {
  const options = { space: "hsl", hue: "longer" } as const;
  assertEquals(
    interpolate("0 0 red", "0 0 lime", 0.5, options),
    "0 0 rgb(0, 0, 255)",
  );
});

Deno.test("path data with unlike commands or arc flags morphs", () => {
  const line = createPath(interpolate("M0 0H10", "m0 10l30 0", 0.5));
  assertAlmostEquals(line.length, 20, 1e-3);
  assertEquals(line.pointAt(1), { x: 20, y: 5 });
  // Two half circles that bulge opposite ways meet in their common chord.
  const chord = interpolate("M0 0A5 5 0 0 0 10 0", "M0 0A5 5 0 0 1 10 0", 0.5);
  assertAlmostEquals(createPath(chord).length, 10, 1e-3);
});

Deno.test("text that cannot be paired is refused, with the reason", () => {
  for (
    const [from, to, type, message] of [
      ["auto", "10px", TypeError, 'like "auto", received "10px"'],
      ["1px", "1px 2px", TypeError, 'like "1px"'],
      ["url(a1.png)", "url(a2.png)", TypeError, "like"],
      ["item1", "thing2", TypeError, "like"],
      ["blur(1px)", "sepia(1)", TypeError, "like"],
      ["0 0 red", "inset 0 0 red", TypeError, "like"],
      ["translate(50%)", "scale(2)", TypeError, "need no layout"],
      ["rotateX(var(--a))", "rotateY(1deg)", TypeError, "need no layout"],
      ["M0 0L1 1", "1px", TypeError, "like"],
      ["scale(1", "scale(2)", SyntaxError, 'closed by ), received "scale(1"'],
      ["1e999px", "0px", RangeError, "finite"],
      ["0", "calc(".repeat(65) + "1" + ")".repeat(65), RangeError, "64 levels"],
      ["0", "1 ".repeat(2 ** 21 + 1), RangeError, "4 MB"],
    ] as const
  ) assertThrows(() => interpolator(from, to), type, message);
});

Deno.test("any text gives a finite result or a clear error", () => {
  const names =
    "calc var min rgb url translate translateZ scale scale3d rotate rotateX rotate3d skew matrix matrix3d perspective blur sepia drop-shadow constructor ";
  const word = fc.constantFrom(
    ..."0 1 -2.5 1e-320 1e37 1e999 3px 50% 1turn 2constructor + - * / , none inset red #12 M a ' \" \\ ( ) é"
      .split(" "),
  );
  const { text } = fc.letrec<{ text: string; item: string }>((tie) => ({
    text: fc.tuple(
      fc.array(tie("item"), { maxLength: 4 }),
      fc.constantFrom(" ", ", ", ""),
    )
      .map(([items, gap]) => items.join(gap)),
    item: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.tuple(fc.constantFrom(...names.split(" ")), tie("text")).map((
        [name, args],
      ) => `${name}(${args})`),
    ),
  }));
  // Unrelated ends are mostly refused, so half of the pairs differ only in digits.
  const ends = fc.oneof(
    fc.tuple(text, fc.oneof(text, fc.constant("none"), fc.string())),
    fc.tuple(text, fc.nat(9)).map(([a, n]) => [a, a.replace(/[015]/g, `${n}`)]),
  );
  let paired = 0;
  fc.assert(
    fc.property(ends, ([from, to]) => {
      let between: (t: number) => string;
      try {
        between = interpolator(from!, to!);
      } catch (error) {
        return assertMatch((error as Error).message, /^Cannot interpolate: /);
      }
      paired++;
      for (const t of [-0.5, 0.3, 1.5]) {
        assert(!/NaN|Infinity|undefined/.test(between(t)), between(t));
      }
    }),
    { seed: 7, numRuns: 5000 },
  );
  assert(paired > 1000, `only ${paired} pairs were accepted`);
});

mixes(
  "colours that only a browser can work out mix as colours, not in a calc()",
  ...[
    ["hsl(var(--a))", "hsl(var(--b))"],
    ["rgba(var(--a), 0)", "rgba(var(--b), 1)"],
    ["rgb(0 0 255 / var(--alpha))", "transparent"],
    ["var(--a, #FFF)", "var(--b, #000)"],
    ["light-dark(red, blue)", "oklch(from red l c h)"],
  ].map(([a, b]): [string, string, string] => [
    a!,
    b!,
    `color-mix(in srgb, ${a}, ${b} calc(50%))`,
  ]),
  [
    "none",
    "0 0 4px hsl(var(--a))",
    "0 0 2px color-mix(in srgb, transparent, hsl(var(--a)) calc(50%))",
  ],
);

mixes(
  "a comment is a space, except in a URL or quoted text",
  ["10px/* 1, 2 */0", "20px 0 /* open", "15px 0"],
  ["rgb(0 0 0 /* ink */)", "rgb(100 0 0)", "rgb(50, 0, 0)"],
  [
    "0 0 2px red, /* it's key */ 0 0 4px red",
    "0 0 4px red, 0 0 0 red",
    "0 0 3px red, 0 0 2px red",
  ],
  ['url(/*a*/) "/*b*/" 0', 'url(/*a*/) "/*b*/" 2', 'url(/*a*/) "/*b*/" 1'],
);

mixes(
  "sides that are left out are written out where that has one reading",
  ["0", "10px 20px", "5px 10px"],
  ["0 2px 4px 6px", "2px", "1px 2px 3px 4px"],
  ["inset(0 10%)", "inset(2px 20% 4px 30%)", "inset(1px 15% 2px 20%)"],
);

Deno.test("sides of unlike number mix under a name like margin, and under no other", () => {
  assertEquals(
    interpolate(
      { padding: "8px", borderRadius: "2px 4px 6px" },
      { padding: "8px 16px", borderRadius: "0 0 0 0" },
      0.5,
    ),
    { padding: "8px 12px", borderRadius: "1px 2px 3px 2px" },
  );
  assertThrows(
    () => interpolate({ translate: "8px" }, { translate: "8px 16px" }, 0.5),
    TypeError,
    "translate",
  );
});

Deno.test("a color-mix() takes the space and the hue, and only real ones", () => {
  const mix = (options) => interpolate("var(--a)", "red", 0.5, options);
  const ends = "var(--a), red calc(50%))";
  assertEquals(
    mix({ space: "rgb", hue: "longer" }),
    `color-mix(in srgb, ${ends}`,
  );
  assertEquals(
    mix({ space: "OKLCH", hue: "longer" }),
    `color-mix(in oklch longer hue, ${ends}`,
  );
  assertThrows(() => mix({ space: "x;}" }), Error, "space must be");
  assertThrows(() => mix({ hue: "x;}" }), Error, "hue must be");
  assertEquals(
    interpolate("currentColor", "currentcolor", 0.5),
    "currentcolor",
  );
});

Deno.test("an interrupted color-mix() names each colour once, and does not grow", () => {
  // Half-way to red and half-way back is a quarter red.
  const back = interpolate(
    interpolate("var(--a)", "red", 0.5),
    "var(--a)",
    0.5,
  );
  assertEquals(
    interpolate(back, "blue", 0.1),
    "color-mix(in srgb, color-mix(in srgb, var(--a), red calc(25%)), blue calc(10%))",
  );
  for (
    const colorAt of [
      (i: number) => i % 2 ? "red" : "currentColor",
      (i: number) => `rgb(${i} 0 0)`,
    ]
  ) {
    let value = "drop-shadow(0 0 2px currentColor)";
    for (let i = 0; i < 200; i++) {
      value = interpolate(value, `drop-shadow(0 0 2px ${colorAt(i)})`, 0.1);
    }
    assert(value.split("color-mix").length < 35);
  }
});
