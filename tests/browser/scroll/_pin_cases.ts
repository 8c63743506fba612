/** Pins, in the layouts that pages have. */
import { type ElementScope, linkScroll, pin } from "@lissom/dom";
import {
  equal,
  frames,
  gap,
  go,
  left,
  near,
  pageHeight,
  scoped,
  stage,
  throws,
  top,
  until,
  viewHeight,
  x,
} from "./_kit.ts";

const PINNED = '<section id="a" style="height: 200px"></section>';
const AFTER = '<div id="b" style="height: 900px"></div>';

/** Checks the place before, during and after the pin, each in the task that scrolls. */
function holds(
  element: Element,
  start: number,
  length: number,
  at = 0,
  pane?: Element,
) {
  for (const past of [-100, 1, length / 2, length - 1, length + 100]) {
    (pane ?? globalThis).scrollTo(0, start + past);
    near(top(element), at - Math.min(past, 0) - Math.max(past - length, 0), 1);
  }
}

/** Pins `#a` for 500 px in a page, which it must lengthen by `added` and leave as it was. */
async function pinsIn(
  scope: ElementScope,
  html: string,
  css = "",
  added = 500,
) {
  const { a, b } = stage(gap(700) + html + gap(1500), css);
  const [markup, height, start, next] = [
    document.documentElement.outerHTML,
    pageHeight(),
    top(a),
    top(b),
  ];
  const stop = pin(a, { distance: 500, scope });
  near(
    [pageHeight(), top(a), top(b)],
    [height + added, start, next + added],
    1,
  );
  holds(a, start, 500);
  await frames(3);
  holds(a, start, 500);
  stop();
  equal(document.documentElement.outerHTML, markup);
}

export const cases = scoped({
  "a pin holds in the task that scrolls, and leaves no trace": (scope) =>
    pinsIn(scope, PINNED + AFTER),

  "a pin holds under a transformed ancestor": (scope) =>
    pinsIn(
      scope,
      `<main style="transform: translateZ(0); padding: 30px">${PINNED}${AFTER}</main>`,
    ),

  async "a pin holds under hidden overflow"(scope) {
    await pinsIn(
      scope,
      `<main style="overflow: hidden"><div style="overflow-x: hidden">${PINNED}</div>${AFTER}</main>`,
    );
    await pinsIn(scope, PINNED + AFTER, "html, body { overflow-x: hidden }");
  },

  "a pin holds in a parent that its content overflows": (scope) =>
    pinsIn(scope, PINNED + AFTER, "html, body { height: 100% }"),

  async "a pin keeps margins, collapsed ones too, and starts no transition"(
    scope,
  ) {
    await pinsIn(
      scope,
      PINNED + AFTER,
      "#a { margin: 40px 0; transition: all 5s } #b { margin-top: 25px }",
    );
    await pinsIn(
      scope,
      `<section id="a"><p style="height: 80px; margin: 33px 0"></p></section>${AFTER}`,
    );
    await pinsIn(
      scope,
      `<main>${PINNED}${AFTER}</main>`,
      "main > * + * { margin-top: 16px; border-top: 3px solid }",
    );
  },

  async "a pin makes its room in a flex column, and through a parent with no box"(
    scope,
  ) {
    const html = `<main>${gap(50)}${PINNED}${AFTER}</main>`;
    await pinsIn(
      scope,
      html,
      "main { display: flex; flex-direction: column; gap: 24px } #a { margin: 10px }",
    );
    await pinsIn(scope, html, "main { display: contents }");
  },

  async "a pin in a grid of several rows lengthens its own row"(scope) {
    const { a, b } = stage(
      `${gap(700)}<main>${gap(50)}${PINNED}${AFTER}</main>${gap(900)}`,
      "main { display: grid; gap: 24px; padding: 12px } #a { margin: 10px }",
    );
    const [start, next] = [top(a), top(b)];
    pin(a, { distance: 500, scope });
    near([top(a), top(b)], [start, next + 500], 1);
    for (const [past, due] of [[-50, 50], [250, 0], [600, -100], [499, 0]]) {
      await go(start + past!);
      near(top(a), due!, 1);
    }
  },

  async "a pin beside a longer column moves nothing"(scope) {
    for (
      const layout of [
        "display: flex",
        "display: grid; grid-template-columns: 1fr 1fr",
      ]
    ) {
      const css = `main { ${layout}; gap: 20px } main > * { flex: 1 }`;
      await pinsIn(scope, `<main>${PINNED}${AFTER}</main>`, css, 0);
      const { a, b } = stage(`<main>${AFTER}${PINNED}</main>`, css);
      const before = [left(a), left(b), a.offsetWidth];
      pin(a, { scope });
      near([left(a), left(b), a.offsetWidth], before, 0.5);
    }
  },

  async "several pins, made in any order, each start after the room of those above"(
    scope,
  ) {
    const { a, b, c } = stage(
      `${gap(300)}<main style="overflow: hidden">${
        ["a", "b", "c"].map((id) =>
          `<section id="${id}" style="height: 400px"></section>`
        ).join("")
      }</main>${gap(2000)}`,
    );
    pin(c, { start: "top 50px", distance: 300, scope });
    const stop = pin(a, { distance: "100%", scope });
    pin(b, { start: "center center", distance: () => 200, scope });
    await frames(1);
    const view = viewHeight();
    const middle = view / 2 - 200;
    holds(a, 300, view);
    holds(b, 700 + view - middle, 200, middle);
    holds(c, 1300 + view - 50, 300, 50);
    stop();
    await frames(1);
    holds(c, 1250, 300, 50);
  },

  "a pin holds in a padded pane, and along x in both directions"(scope) {
    const { a, c } = stage(
      `<div id="c" style="height: 300px; overflow: auto; padding: 20px">${
        gap(400)
      }${PINNED}${AFTER}</div>`,
    );
    pin(a, { distance: "100%", scope });
    holds(a, 420, 340, 0, c);
    for (const sign of [1, -1]) {
      const { a, c } = stage(
        '<div id="c"><main><p></p><p id="a"></p><p></p><p></p></main></div>',
        `main { display: flex; gap: 10px; width: max-content } #c { width: 400px; overflow: auto hidden; direction: ${
          sign > 0 ? "ltr" : "rtl"
        } } p { width: 400px; height: 50px }`,
      );
      pin(a, { axis: "x", start: "left left", distance: 300, scope });
      for (
        const [offset, due] of [[310, 100], [420, 0], [700, 0], [760, -50]]
      ) {
        c.scrollLeft = offset! * sign;
        near(left(a), due! * sign, 1);
      }
    }
  },

  async "a pin follows content that grows before and after it"(scope) {
    const { a, b, c } = stage(
      `<div id="c" style="height: 700px"></div>${PINNED}${AFTER}${gap(900)}`,
      "* { overflow-anchor: none }",
    );
    pin(a, { distance: 500, scope });
    await frames(2);
    c.style.height = "850px";
    b.style.height = "1400px";
    await frames(3);
    holds(a, 850, 500);
    a.hidden = true;
    await until(() => pageHeight() === 850 + 1400 + 900);
    a.hidden = false;
    await until(() => pageHeight() === 850 + 700 + 1400 + 900);
    holds(a, 850, 500);
  },

  async "a pinned section keeps its parent, and its iframe does not reload"(
    scope,
  ) {
    const { a } = stage(
      `${gap(700)}<section id="a"><iframe srcdoc="hello"></iframe></section>${
        gap(2000)
      }`,
    );
    let loads = 0;
    a.firstChild!.addEventListener("load", () => loads++);
    await until(() => loads);
    const stop = pin(a, { scope });
    await go(900);
    equal([a.parentNode === document.body, top(a)], [true, 0]);
    stop();
    await frames(5);
    equal(loads, 1);
  },

  async "a gallery slides while its section is pinned"(scope) {
    const { a, b } = stage(
      `${gap(700)}<section id="a"><div id="b">${
        "<p></p>".repeat(4)
      }</div></section>${gap(1500)}`,
      "#a { overflow: hidden; width: 600px } #b { display: flex } p { flex: 0 0 400px; height: 300px; margin: 0 }",
    );
    const way = () => b.scrollWidth - a.clientWidth;
    linkScroll(scope.tween(b, { x: () => -way() }), {
      target: a,
      pin: true,
      end: () => `+=${way()}`,
    });
    for (
      const [offset, due, slid] of [[600, 100, 0], [1100, 0, -400], [
        1800,
        -100,
        -1000,
      ]]
    ) {
      await go(offset!);
      near([top(a), x(b)], [due!, slid!], 1);
    }
  },

  async "a pin inside its target does not lengthen its own scene"(scope) {
    const { a, c } = stage(
      `${gap(700)}<main id="c">${PINNED}${AFTER}</main>${gap(1500)}`,
    );
    const move = scope.tween(a, { x: 100 });
    linkScroll(move, { target: c, pin: a, end: "bottom top" });
    await frames(5);
    equal(pageHeight(), 700 + 1100 * 2 + 1500);
    holds(a, 700, 1100);
    await go(700 + 550);
    near(x(a), 50, 0.1);
    move.cancel();
    equal(pageHeight(), 700 + 1100 + 1500);
  },

  async "a picture stays beside its text until their row ends"(scope) {
    for (const layout of ["flex", "grid; grid-template-columns: 1fr 1fr"]) {
      const { a, c } = stage(
        `${gap(700)}<main id="c">${PINNED}${AFTER}</main>${gap(1500)}`,
        `main { display: ${layout}; gap: 20px } main > * { flex: 1 }`,
      );
      const move = scope.tween(a, { x: 100 });
      linkScroll(move, { target: c, pin: a, end: "bottom 200px" });
      await go(700 + 350);
      near([x(a), pageHeight()], [50, 700 + 900 + 1500], 0.1);
      holds(a, 700, 700);
      move.cancel();
    }
  },

  async "measuring again at the page's end does not scroll"(scope) {
    for (const layout of ["block", "grid", "flex"]) {
      const { a } = stage(
        `${gap(900)}<main style="display: ${layout}">${PINNED}</main>`,
        "* { overflow-anchor: none }",
      );
      pin(a, { distance: 800, scope });
      await go(9999);
      const offset = scrollY;
      document.body.append(document.createElement("span"));
      await frames(3);
      equal([scrollY, pageHeight()], [offset, 1900]);
    }
  },

  async "a bad edge throws before the page is touched"(scope) {
    const { a } = stage(PINNED + AFTER);
    const markup = document.documentElement.outerHTML;
    const move = scope.tween(a, { x: 100 }, { autoplay: false });
    const link = (options: object) => () =>
      linkScroll(move, { target: a, pin: true, markers: true, ...options });
    throws(
      link({ start: "top centre" }),
      SyntaxError,
      'start must be a side of the target, then of the view ("top 80%"',
    );
    throws(link({ end: () => "soon" }), SyntaxError, "end must be");
    throws(link({ end: "top 50%" }), RangeError, "end must be after start");
    throws(link({ target: undefined }), TypeError, "target must be an element");
    throws(() => pin(a, { distance: -5 }), RangeError, "distance must be");
    await frames(1);
    equal([document.documentElement.outerHTML, move.state], [markup, "idle"]);
  },

  async "markers meet where the scene starts and ends, and go with it"(scope) {
    const { a } = stage(gap(1000) + PINNED + gap(2000));
    const stop = linkScroll(scope.tween(a, { x: 100 }), {
      target: a,
      start: "top 40%",
      end: "bottom 100px",
      markers: true,
    });
    const line = (name: string) =>
      document.querySelector(`[data-scroll-marker="${name}"]`)!;
    const side = viewHeight() * 0.4;
    await go(1000 - side);
    near([top(line("start")), top(line("view start"))], [side, side], 1);
    await go(1100);
    near([top(line("end")), top(line("view end"))], [100, 100], 1);
    stop();
    equal(line("start"), null);
  },
});
