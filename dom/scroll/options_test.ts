import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { warningsOf } from "../../tests/_warnings.ts";
import {
  linkScroll,
  pin,
  playInView,
  toCss,
  tween,
  watchScroll,
} from "../mod.ts";

const idle = () => tween({ x: 0 }, { x: 1 }, { autoplay: false });

Deno.test("a malformed edge is refused, with what is accepted", () => {
  const edges = [
    "top centre",
    "top",
    "",
    "80%",
    "top 10em",
    "a b c",
    "+=",
    "top 1.2.3",
    NaN,
    null,
    {},
  ];
  for (const edge of edges as string[]) {
    assertThrows(
      () => linkScroll(idle(), { end: edge }),
      Error,
      'end must be a side of the target, then of the view ("top 80%"',
    );
    assertThrows(
      () => watchScroll("p", { start: edge }),
      Error,
      "start must be",
    );
  }
  assertThrows(() => pin("p", { start: "+=100" }), Error, "start must be");
});

Deno.test("an end that is before its start at any size is refused", () => {
  const pairs = [["bottom top", "top bottom"], ["top 20%", "top 80%"], [
    undefined,
    "+=-100",
  ], [500, 100]];
  for (const [start, end] of pairs) {
    assertThrows(
      () => linkScroll(idle(), { target: "p", start, end }),
      RangeError,
      "end must be after start",
    );
  }
  linkScroll(idle(), { target: "p", start: "top top", end: "bottom bottom" })();
});

Deno.test("other bad options are refused with their names", () => {
  const cases: [() => unknown, string][] = [
    [() => linkScroll(idle(), { snap: 2 }), "snap must be"],
    [() => linkScroll(idle(), { snap: [0, 50] }), "snap must be"],
    [() => linkScroll(idle(), { smooth: "gooey" }), "spring must be"],
    [
      () => linkScroll(idle(), { smooth: { stiffness: -1 } }),
      "stiffness must be",
    ],
    [() => watchScroll("p", { onEnter: 1 as never }), "onEnter must be"],
    [() => pin("p", { distance: "far" }), "distance must be"],
    [() => pin("p", { axis: "z" as never }), "axis must be"],
  ];
  for (const [action, text] of cases) assertThrows(action, Error, text);
});

Deno.test("other libraries' options get a warning with our spelling", () => {
  const foreign = { trigger: "p", scrub: 1, offset: [], toggleActions: "" };
  assertEquals(
    warningsOf(() => {
      linkScroll(idle(), foreign as never);
      linkScroll(idle(), { smooth: 0.5 });
      watchScroll("p", { onEnterBack() {} } as never);
      playInView(idle(), "p", { threshold: 1 } as never);
      pin("p", { end: "+=1" } as never);
    }),
    [
      'Lissom linkScroll: unknown option "trigger"; use target',
      'Lissom linkScroll: unknown option "scrub"; use smooth, or leave it out',
      'Lissom linkScroll: unknown option "offset"; use start and end',
      'Lissom linkScroll: unknown option "toggleActions"; use playInView',
      'Lissom linkScroll: smooth is in ms; use 500 or "0.5s"',
      'Lissom watchScroll: unknown option "onEnterBack"; use onEnter and its direction',
      'Lissom playInView: unknown option "threshold"; use amount',
      'Lissom pin: unknown option "end"; use distance',
    ],
  );
});

Deno.test("a server exports a link as scroll-driven CSS, until the link ends", () => {
  const reveal = tween(".card", { opacity: [0, 1], y: [40, 0] }, {
    autoplay: false,
  });
  const stop = linkScroll(reveal, {
    target: ".card",
    start: "top 90%",
    end: "+=200",
  });
  const css = toCss(reveal, { name: "in" });
  assertStringIncludes(
    css,
    "animation-timeline: view(y 0px); animation-range: entry-crossing calc(0% + 10vh) entry-crossing calc(0% + 10vh + 200px);",
  );
  assertStringIncludes(
    css,
    ".card { animation-name: in-0; transform: translate(0px, 0px); }",
  );
  assertStringIncludes(
    css,
    "@supports not (animation-timeline: view()) {\n  .card { animation: none; opacity: 1;",
  );
  stop();
  assert(!toCss(reveal).includes("animation-timeline"));
});

Deno.test("a link's selectors cannot leave their rule", () => {
  const fade = tween(".a", { opacity: [0, 1] }, { autoplay: false });
  linkScroll(fade, { target: "p { } </style>" });
  assertThrows(
    () => toCss(fade),
    SyntaxError,
    "CSS that stays within its rule",
  );
});
