/** What each kind of property must show at exact times, on either path. */
import { alongPath } from "@lissom/interpolate";
import { drawStroke } from "@lissom/dom";
import {
  amount,
  angle,
  type Cases,
  equal,
  matrix,
  near,
  numbers,
  style,
  x,
} from "./_dom_kit.ts";
import { setUp } from "./_dom_conformance.ts";

export const properties: Cases = {
  "unlike units meet in between"(native) {
    const html =
      '<div style="position: relative; height: 400px"><div id="a" class="box" style="position: absolute; top: 50%"></div></div>';
    const { a, tween } = setUp(native, html);
    const move = tween(a, { top: "100px", x: "50%", rotate: "0.25turn" });
    near([0, 500, 1000].map((time) => (move.seek(time), a.offsetTop)), [
      200,
      150,
      100,
    ]);
    near([x(a), angle(a)], [50, 90]);
    const back = tween(a, { x: 10, top: "+=25%", width: "calc(10em - 10%)" });
    back.seek(500);
    near([x(a) - a.offsetWidth / 4, a.offsetTop], [5, 150], 0.3);
    near(
      amount(a, "width"),
      (100 + 160 - a.parentElement!.offsetWidth / 10) / 2,
      0.1,
    );
  },

  "numbers get their property's unit, in camel or kebab case"(native) {
    const { a, tween } = setUp(
      native,
      undefined,
      "#a { line-height: 20px; font-size: 10px; padding: 2px 4px; position: relative }",
    );
    const move = tween(a, {
      "margin-left": 10,
      borderRadius: 8,
      zIndex: 4,
      lineHeight: 3,
      padding: 10,
      "--n": 6,
    });
    move.seek(500);
    const names = [
      "margin-left",
      "border-top-left-radius",
      "z-index",
      "line-height",
      "padding-left",
      "--n",
    ];
    near(names.map((name) => amount(a, name)), [5, 4, 2, 25, 7, 3]);
    move.finish();
    equal([a.style.marginLeft, a.style.lineHeight], ["10px", "3"]);
  },

  "positions take words, and factors take percentages"(native) {
    const { a, tween } = setUp(native);
    tween(a, { transformOrigin: "top right", scale: "200%", opacity: "50%" })
      .seek(500);
    near(
      [...numbers(a, "transform-origin"), matrix(a).a, amount(a, "opacity")],
      [75, 5, 1.5, 0.75],
    );
  },

  "var() is an end like any other"(native) {
    const css =
      "#a { --gap: 40px; --tint: rgb(0, 0, 200); --lift: 0px 8px 4px rgb(0, 0, 0); color: rgb(100, 0, 0) }";
    const { a, tween } = setUp(native, undefined, css);
    const move = tween(a, {
      x: "var(--gap)",
      width: "var(--gap)",
      color: "var(--tint)",
      boxShadow: "var(--lift)",
    });
    move.seek(500);
    near([x(a), amount(a, "width")], [20, 70]);
    // The browser may spell the colour in any space.
    document.body.style.color = `color-mix(in srgb, ${
      style(a, "color")
    }, red 0%)`;
    near(numbers(document.body, "color").map((v) => v * 255), [50, 0, 100], 1);
    document.body.style.color = "";
    near(numbers(a, "box-shadow").slice(-3), [4, 2, 0]);
    move.finish();
    equal([a.style.width, a.style.color], ["var(--gap)", "var(--tint)"]);
  },

  "height goes to auto and back"(native) {
    const html =
      '<div id="a" style="height: 0; overflow: hidden"><div id="b" style="height: 80px"></div></div>';
    const { a, b, tween, tick } = setUp(native, html);
    tween(a, { height: "auto" });
    tick(250);
    near(amount(a, "height"), 20);
    tick(750);
    equal(a.style.height, "auto");
    b.style.height = "200px";
    tween(a, { height: 0 });
    tick(250);
    near(amount(a, "height"), 150);
    tween(a, { height: "auto" });
    tick(500);
    near(amount(a, "height"), 175);
  },

  "a hidden element opens to its height, and a border grows from none"(native) {
    const { a, tween } = setUp(
      native,
      '<div id="a" style="display: none"><div style="height: 80px"></div></div>',
    );
    tween(a, { display: "block", height: [0, "auto"], border: "8px solid red" })
      .seek(500);
    near([amount(a, "height"), amount(a, "border-top-width")], [40, 4]);
  },

  "colours, filters, clip paths and keywords mix as in CSS"(native) {
    const { a, tween } = setUp(
      native,
      undefined,
      "#a { background: red; clip-path: inset(0px) }",
    );
    const move = tween(a, {
      background: "blue",
      filter: "blur(8px)",
      clipPath: "inset(10px)",
      visibility: "hidden",
    });
    move.seek(750);
    near(numbers(a, "background-color"), [64, 0, 191], 1);
    near([...numbers(a, "filter"), ...numbers(a, "clip-path")], [6, 7.5]);
    equal(style(a, "visibility"), "visible");
    move.finish();
    equal(style(a, "visibility"), "hidden");
  },

  "scroll offsets move, under smooth scrolling too"(native) {
    const html =
      '<div id="a" style="height: 100px; overflow: auto; scroll-behavior: smooth"><div style="height: 900px"></div></div><div style="height: 5000px"></div>';
    const { a, tween, tick } = setUp(native, html);
    tween([a, window], { scrollTop: 400 });
    tick(250);
    near([a.scrollTop, scrollY], [100, 100], 1);
  },

  "SVG shapes change attributes, follow paths, draw and morph"(native) {
    const html =
      '<svg viewBox="0 0 200 200"><circle id="a" r="10" transform="translate(0 4)"/><path id="b" d="M0 0H30V40"/><rect id="c" x="2" width="10"/></svg>';
    const { a, b, c, tween, tick } = setUp(native, html);
    tween(a, { r: 20, cx: 8, x: 10 });
    tween("svg", { viewBox: "0 0 100 100" });
    tween(c, {
      width: 30,
      attr: { x: 4 },
      ...alongPath("M0 0H30V70", { rotate: true }),
    });
    tween(b, drawStroke({ to: [0.2, 1] }));
    tween(b, { d: "M0 0L10 10L20 0L30 10" });
    tick(500);
    equal([
      a.getAttribute("r"),
      a.getAttribute("cx"),
      c.getAttribute("x"),
      c.getAttribute("width"),
    ], ["15", "4", "3", "20"]);
    equal(a.parentElement!.getAttribute("viewBox"), "0 0 150 150");
    near(
      [x(a), matrix(a).f, x(c), matrix(c).f, angle(c)],
      [5, 4, 30, 20, 90],
      0.1,
    );
    near([...numbers(b, "stroke-dasharray"), amount(b, "stroke-dashoffset")], [
      28,
      140,
      -7,
    ]);
    const end = (b as unknown as SVGPathElement).getPointAtLength(1000);
    near([end.x, end.y], [30, 25]);
  },
};
