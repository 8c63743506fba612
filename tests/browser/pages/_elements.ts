/** SVG, the properties of elements themselves, and scrolling. */
import { drawStroke } from "@lissom/dom";
import { viewOf } from "../../../dom/_element/view.ts";
import {
  box,
  type Cases,
  centre,
  equal,
  frames,
  near,
  numbers,
  setUp,
  style,
  throws,
} from "./_kit.ts";

const svg = (shapes: string, view = 400) =>
  `<svg width="400" height="400" viewBox="0 0 ${view} ${view}" style="display: block">${shapes}</svg>`;

export const elements: Cases = {
  "an SVG length goes between user units and percentages"(native) {
    const html = svg('<rect id="a" width="200" height="50%"/>');
    const { a, tween, tick } = setUp(native, html);
    tween(a, { width: "100%", height: 100, attr: { opacity: 0 } });
    tick(500);
    near([...box(a).slice(2), +a.getAttribute("opacity")], [300, 150, 0.5]);
    tick(500);
    equal([a.getAttribute("width"), a.getAttribute("height")], ["100%", "100"]);
  },

  "a transform attribute that is missing starts from doing nothing"(native) {
    const html = svg('<rect id="a" x="100" y="100" width="20" height="20"/>');
    const { a, tween, tick } = setUp(native, html);
    const turn = tween(a, {
      attr: { transform: "rotate(90 110 110) scale(1)" },
    });
    tick(500);
    near([...centre(a), box(a)[2]], [110, 110, 20 * Math.SQRT2], 0.1);
    turn.revert();
    equal(a.hasAttribute("transform"), false);
    a.setAttribute("transform", "translate(100)");
    tween(a, { attr: { transform: "scale(3)" } });
    tick(500);
    near(box(a), [250, 200, 40, 40], 0.1);
  },

  "a shape keeps the pivot of its transform attribute"(native) {
    const html = svg(
      '<rect id="a" x="100" y="100" width="20" height="20" transform="rotate(45 110 110)"/>',
    );
    const { a, tween, tick } = setUp(native, html);
    tween(a, { rotate: 135, x: 20 });
    tick(500);
    near(box(a), [110, 100, 20, 20], 0.1);
  },

  "a drawn stroke is nothing at 0, and whole at 1 for any path"(native) {
    const path =
      '<path id="a" d="M0 50H100" stroke="red" stroke-width="9" stroke-linecap="round" vector-effect="non-scaling-stroke"/>';
    const { a, tween } = setUp(native, svg(path, 200));
    const draw = tween(a, drawStroke());
    draw.seek(0);
    const [dash, gap] = numbers(a, "stroke-dasharray");
    const [offset] = numbers(a, "stroke-dashoffset");
    // The dots lie at -offset, and a gap further on. The line is 200 px on screen.
    equal([dash, -offset < 0, gap - offset > 200], [0, true, true]);
    draw.seek(500);
    near(
      [numbers(a, "stroke-dasharray")[0], numbers(a, "stroke-dashoffset")[0]],
      [100, 0],
      0.2,
    );
    draw.finish();
    equal(style(a, "stroke-dasharray"), "none");
  },

  "text, values and volume count, and text stays text"(native) {
    const html =
      '<p id="a">$1,000</p><input id="b" value="10"><video id="c"></video>';
    const { a, b, c, scope, tween, tick } = setUp(native, html);
    const node = a.firstChild;
    tween(a, { textContent: 2001 }, { round: true });
    tween(b, { value: 20 });
    tween(c, { volume: 0 }, { ease: (t) => t * (4 - 3 * t) });
    tick(500);
    equal([a.textContent, b.value, c.volume], ["1501", "15", 0]);
    scope.set(a, { textContent: "<img src=x>" });
    equal([a.firstChild === node, a.children.length], [true, 0]);
    scope.revert();
    equal([a.textContent, b.value, c.volume], ["$1,000", "10", 1]);
    const script = document.createElement("script");
    throws(() => tween(script, { textContent: 1 }), TypeError, "textContent");
  },

  "made-up names leave nothing on the class of views"(native) {
    const { a, tween } = setUp(native);
    const count = () =>
      Reflect.ownKeys(Object.getPrototypeOf(viewOf(a))).length;
    const before = count();
    tween(a, { [`--n${native}`]: 1, attr: { [`data-${native}`]: 2 } }).finish();
    equal([count(), style(a, `--n${native}`)], [before, "1"]);
  },

  async "a scroll tween glides under snapping, which returns at its end"(
    native,
  ) {
    const html = `<div id="a">${"<p></p>".repeat(5)}</div>`;
    const css =
      "#a { display: flex; width: 200px; overflow: auto; scroll-snap-type: x mandatory } p { flex: 0 0 200px; height: 20px; scroll-snap-align: start }";
    const { a, tween, tick } = setUp(native, html, css);
    tween(a, { scrollLeft: 400 });
    for (const due of [100, 200, 300, 400]) {
      tick(250);
      await frames(2);
      near(a.scrollLeft, due, 1);
    }
    equal([style(a, "scroll-snap-type"), a.getAttribute("style")], [
      "x mandatory",
      null,
    ]);
  },
};
