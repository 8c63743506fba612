/** The geometry of `linkScroll`, on both paths. */
import {
  animationsOf,
  type ElementScope,
  linkScroll,
  type ScrollLinkOptions,
  tween,
} from "@lissom/dom";
import {
  amount,
  equal,
  frames,
  gap,
  go,
  near,
  scoped,
  stage,
  until,
  viewHeight,
  x,
} from "./_kit.ts";

const BOX = '<div id="a" style="width: 100px; height: 100px"></div>';
const LONG = gap(2000) + BOX + gap(2000);

/** Links `x` from 0 to 100, and checks what shows and the playhead along a range. */
async function spans(
  scope: ElementScope,
  options: ScrollLinkOptions,
  [start, end]: [number, number],
  pane?: Element,
) {
  const a = document.querySelector("#a")!;
  const move = scope.tween(a, { x: [0, 100], y: [0, 80] });
  linkScroll(move, { target: a, ...options });
  for (const share of [0.25, 1.05, 0.75, -0.05]) {
    await go(
      start + (end - start) * share,
      pane,
      options.axis === "x" ? "left" : "top",
    );
    const due = Math.min(Math.max(share, 0), 1) * 100;
    near([x(a), move.progress * 100], [due, due], 0.7);
  }
  move.revert();
}

export const cases = scoped({
  async "edges name a side of the target, then of the view"(scope) {
    const view = viewHeight();
    const table: [ScrollLinkOptions, [number, number]][] = [
      [{ start: "top 80%" }, [2000 - view * 0.8, 2100]],
      [{ start: " Center  CENTER ", end: "+=150%" }, [
        2050 - view / 2,
        2050 + view,
      ]],
      [{ start: "top top+=64", end: "+=1000" }, [1936, 2936]],
      [{ start: "top -= 100 bottom", end: "bottom+=20% 100px" }, [
        1900 - view,
        2020,
      ]],
      [{ start: 500, end: () => 900 }, [500, 900]],
      [{ range: "contain", end: "bottom top" }, [2100 - view, 2100]],
    ];
    for (const [options, range] of table) {
      stage(LONG);
      await spans(scope, options, range);
    }
  },

  async "hidden overflow that does not scroll is passed over"(scope) {
    const range: [number, number] = [2000 - viewHeight(), 2100];
    stage(LONG, "html, body { overflow-x: hidden }");
    await spans(scope, {}, range);
    // Its own motion gives this wrapper something to scroll.
    stage(
      `${gap(2000)}<div style="overflow-x: hidden">${BOX}</div>${gap(2000)}`,
    );
    await spans(scope, {}, range);
    stage(
      `${gap(2000)}<div style="overflow: hidden; height: 40px">${BOX}</div>${
        gap(2000)
      }`,
    );
    await spans(scope, {}, range);
  },

  async "a body that scrolls, and a mask that a script scrolls, are found"(
    scope,
  ) {
    stage(LONG, "html, body { height: 100%; overflow-x: hidden }");
    await spans(scope, {}, [2000 - viewHeight(), 2100], document.body);
    const { b } = stage(
      `<div id="b" style="height: 200px; overflow: hidden">${LONG}</div>`,
    );
    await spans(scope, {}, [1800, 2100], b);
  },

  async "a positioned body, a sticky target and SVG count at their place in the layout"(
    scope,
  ) {
    const view = viewHeight();
    stage(LONG, "body { position: relative; margin: 150px }");
    await spans(scope, {}, [2150 - view, 2250]);
    stage(LONG, "#a { position: sticky; top: 300px !important }");
    await go(3000);
    await spans(scope, {}, [2000 - view, 2100]);
    stage(
      `${
        gap(2000)
      }<svg id="a" height="100" style="display: block; transform: translateY(90px)"></svg>${
        gap(2000)
      }`,
    );
    await spans(scope, {}, [2000 - view, 2100]);
    stage(
      `${
        gap(2000)
      }<div style="transform: scale(.5); border: 20px solid">${BOX}</div>${
        gap(2000)
      }`,
    );
    await spans(scope, {}, [2020 - view, 2120]);
  },

  async "reversed and right-to-left scrollers count from where they start"(
    scope,
  ) {
    const { b } = stage(
      `<div id="b">${gap(500)}${BOX}${gap(900)}</div>`,
      "#b { height: 200px; overflow: hidden auto; display: flex; flex-direction: column-reverse } #a { flex: none }",
    );
    await spans(scope, {}, [-300, -600], b);
    for (const [direction, sign] of [["ltr", 1], ["rtl", -1]] as const) {
      const { b } = stage(
        '<div id="b"><p style="width: 500px"></p><p id="a" style="width: 100px"></p><p style="width: 900px"></p></div>',
        `#b { direction: ${direction}; width: 200px; overflow: auto hidden; display: flex } p { flex: none; height: 50px }`,
      );
      await spans(scope, { axis: "x", start: "left center" }, [
        400 * sign,
        600 * sign,
      ], b);
    }
  },

  async "new rows and late images move the range, under ancestors of fixed height"(
    scope,
  ) {
    const { a, b } = stage(
      `<main><section id="b">${gap(1000)}</section>${BOX}${gap(3000)}</main>`,
      "html, body, main { height: 100% } * { overflow-anchor: none }",
    );
    const move = scope.tween(a, { x: [0, 100] });
    linkScroll(move, { target: a, start: "top top", end: "+=1000" });
    await go(1800);
    near(x(a), 80, 0.1);
    b.insertAdjacentHTML("afterend", gap(200));
    await until(() => Math.abs(x(a) - 60) < 0.1);
    const image = Object.assign(new Image(), { style: "display: block" });
    b.append(image);
    await frames(3);
    image.src =
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="300"/>';
    await until(() => Math.abs(x(a) - 30) < 0.1);
    near(move.progress, 0.3, 0.001);
  },

  async "appended rows lengthen the whole scroll"(scope) {
    const { a, b } = stage(
      `<div id="b" style="height: 200px; overflow: hidden auto">${BOX}${
        gap(600)
      }</div>`,
    );
    const move = scope.tween(a, { x: [0, 100] });
    linkScroll(move, { container: b });
    await go(250, b);
    near(x(a), 50, 0.1);
    b.insertAdjacentHTML("beforeend", gap(500));
    await until(() => Math.abs(x(a) - 25) < 0.1 && move.progress === 0.25);
  },

  async "function values and edges are read again when the content changes"(
    scope,
  ) {
    const { a } = stage(
      `<section id="b"><div id="a"><p></p><p></p></div></section>${gap(4000)}`,
      "#b { overflow: hidden } #a { display: flex; width: 500px } p { flex: 0 0 500px; height: 50px }",
    );
    linkScroll(scope.tween(a, { x: () => 500 - a.scrollWidth }), {
      end: () => a.scrollWidth,
    });
    await go(500);
    near(x(a), -250, 0.1);
    a.insertAdjacentHTML("beforeend", "<p></p><p></p>");
    await until(() => Math.abs(x(a) + 1500 / 4) < 0.1);
  },

  async "a hidden target waits until it can be measured"(scope) {
    const { a } = stage(LONG);
    a.hidden = true;
    const move = scope.tween(a, { x: [0, 100] });
    linkScroll(move, { target: a, start: "top bottom", end: "+=400" });
    await go(2100 - viewHeight());
    equal(move.progress, 0);
    a.hidden = false;
    await until(() => Math.abs(x(a) - 25) < 0.1);
  },

  async "a link takes its property back from a passing tween, unless it was cancelled"(
    scope,
  ) {
    const { a } = stage(LONG);
    const move = scope.tween(a, { x: [0, 100] });
    linkScroll(move, { end: 1000 });
    await go(200);
    await scope.tween(a, { x: 300 }, { duration: 30 });
    await frames(2);
    near(x(a), 300);
    await go(400);
    near(x(a), 40, 0.1);
    await scope.tween(a, { x: 300 }, { duration: 30 });
    move.cancel();
    await go(600);
    near(x(a), 300);
  },

  async "of two links on one property, the one met last has it"(scope) {
    const { a } = stage(LONG);
    linkScroll(scope.tween(a, { opacity: [0, 1] }), { start: 100, end: 300 });
    linkScroll(scope.tween(a, { opacity: [0.9, 0.5] }), {
      start: 600,
      end: 800,
    });
    for (
      const [offset, due] of [
        [0, 0],
        [200, 0.5],
        [700, 0.7],
        [0, 0],
        [900, 0.5],
        [400, 0.9],
        [250, 0.75],
      ]
    ) {
      await go(offset!);
      near(amount(a, "opacity"), due!);
    }
  },

  async "a scene made past its end shows the end before the next frame"(scope) {
    const { a } = stage(LONG);
    await go(3000);
    linkScroll(scope.tween(a, { x: [0, 100] }), { target: a });
    await new Promise(requestAnimationFrame);
    near(x(a), 100);
  },

  async "children added to a linked timeline are followed"(scope) {
    const { a } = stage(LONG);
    const story = scope.timeline();
    linkScroll(story, { end: 1000 });
    await go(250);
    story.to(a, { x: [0, 100] });
    await frames(2);
    near([x(a), story.progress], [25, 0.25], 0.01);
  },

  async "native properties ride a scroll timeline, and stay as they are when it ends"(
    scope,
    native,
  ) {
    const { a } = stage(LONG);
    const move = scope.tween(a, { x: [0, 100] });
    const stop = linkScroll(move, {
      target: a,
      start: "top top",
      end: "+=500",
    });
    await go(2100);
    equal(
      animationsOf(move).some(({ timeline }) => timeline !== document.timeline),
      native && "ScrollTimeline" in globalThis,
    );
    stop();
    await go(0);
    near(x(a), 20, 0.1);
  },

  async "among many scenes, none is native before the page scrolls"(scope) {
    stage(`${'<p class="box"></p>'.repeat(40)}${gap(2000)}`);
    for (const target of document.querySelectorAll("p")) {
      linkScroll(scope.tween(target, { x: [0, 100] }), { target });
    }
    await go(0);
    equal(document.getAnimations().length, 0);
  },

  async "among many scenes, only those near the view are native, and all are right"(
    scope,
    native,
  ) {
    stage(
      `${gap(1000)}${
        '<p class="box" style="margin: 0 0 280px"></p>'.repeat(40)
      }${gap(1000)}`,
    );
    const boxes = [...document.querySelectorAll("p")];
    const moves = boxes.map((target) => {
      const move = scope.tween(target, { x: [0, 100] });
      linkScroll(move, { target, start: "top top", end: "+=400" });
      return move;
    });
    for (const offset of [4000, 4020, 4040, 9000, 9020, 4020, 4040]) {
      await go(offset);
      const shares = boxes.map((_, i) => (offset - 1000 - i * 300) / 4);
      near(
        boxes.map(x),
        shares.map((due) => Math.min(Math.max(due, 0), 100)),
        0.1,
      );
    }
    equal([0, 10, 27, 39].map((i) => animationsOf(moves[i]!).length), [
      0,
      +native,
      0,
      0,
    ]);
  },

  async "the scope option ends the link of a playback from elsewhere"(scope) {
    const { a } = stage(LONG);
    const move = tween(a, { x: [0, 100] });
    linkScroll(move, { end: 1000, scope });
    await go(300);
    scope.revert();
    await go(600);
    near(x(a), 30, 0.1);
    move.cancel();
  },
});
