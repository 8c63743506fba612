import {
  animateLayout,
  animationsOf,
  createScope,
  type Playback,
  set,
  stagger,
  timeline,
  tween,
} from "../../../dom/mod.ts";
import { type Cases, choose, equal, frames, near, style } from "../_dom_kit.ts";
import { box, boxes, isClean, listOf, manual, page, written } from "./_kit.ts";

/** Moves the first of three to the end, inside something, and follows all three. */
const rotates = (css: string, prepare = () => {}) => (native: boolean) => {
  const { list, a, b, c } = page(
    `<div id="outer"><div id="inner">${listOf("abc")}</div></div>`,
    css,
  );
  prepare();
  const { tick, timing } = manual(native);
  const before = boxes(a, b, c);
  animateLayout("li", () => list.append(a), timing);
  near(boxes(a, b, c), before, 0.1);
  tick(500);
  const halfway = boxes(a, b, c);
  tick(500);
  const after = boxes(a, b, c);
  near(box(b), before.slice(0, 4), 0.1);
  near(halfway, before.map((value, i) => (value + after[i]) / 2), 0.1);
  isClean();
};

/** The px a second at which an element moves, over the next ms. */
function velocity(element: Element, tick: (ms: number) => void) {
  const [x, y] = box(element);
  tick(1);
  return [(box(element)[0] - x) * 1000, (box(element)[1] - y) * 1000];
}

export const cases: Cases = {
  "items glide in a block": rotates(""),
  "items glide in a flex row": rotates("ul { display: flex } li { flex: 1 }"),
  "items glide in a grid": rotates(
    "ul { display: grid; grid: auto / 1fr 1fr; gap: 7px }",
  ),
  "items glide from right to left": rotates(
    "ul { display: flex; direction: rtl } li { width: 50px }",
  ),
  "items glide under scale(.5)": rotates("#outer { transform: scale(.5) }"),
  "items glide under a rotation and a scale": rotates(
    "#outer { rotate: 30deg } #inner { scale: 1.5 0.75; transform: skewX(9deg) }",
  ),
  "items glide under zoom": rotates("#outer { zoom: 2 } li { zoom: 0.75 }"),
  "items glide in a scrolled list": rotates(
    "#outer { height: 60px; overflow: auto; overflow-anchor: none }",
    () => document.querySelector("#outer")!.scrollTop = 30,
  ),
  "items glide in a sticky bar": rotates(
    "#outer { height: 3000px } #inner { position: sticky; top: 0 }",
    () => scrollTo(0, 500),
  ),
  "items keep their own translate, rotate and transform": rotates(
    "li { translate: 50% 3px; rotate: 10deg; transform: translateX(9px) }",
  ),
  "items with a CSS transition start none": rotates(
    "li { transition: all 5s }",
  ),

  "an item in a sticky bar stays with it while the page scrolls"(native) {
    const { list, a } = page(
      `<main>${listOf("ab")}</main>`,
      "main { height: 3000px } ul { position: sticky; top: 0 }",
    );
    const { tick, timing } = manual(native);
    animateLayout("li", () => {
      list.append(a);
      scrollTo(0, 300);
    }, timing);
    near(box(a)[1], 0);
    scrollTo(0, 900);
    tick(500);
    near(box(a)[1], 20);
    tick(500);
  },

  "table rows glide"(native) {
    const { a, b } = page(
      '<table><tr id="a"><td>a</td></tr><tr id="b"><td>b</td></tr></table>',
    );
    const { tick, timing } = manual(native);
    const before = boxes(a.firstElementChild!, b.firstElementChild!);
    animateLayout("tr", () => b.after(a), timing);
    near(boxes(a.firstElementChild!, b.firstElementChild!), before);
    tick(1000);
    near(box(b.firstElementChild!), before.slice(0, 4));
  },

  "an item goes to another parent, under another matrix"(native) {
    const { a, other } = page(
      `${listOf("ab")}<ul id="other"></ul>`,
      "#other { margin: 100px; scale: 2 }",
    );
    const { tick, timing } = manual(native);
    const [, , width, height] = box(a);
    animateLayout("li", () => other.append(a), { ...timing, size: "scale" });
    near(box(a), [0, 0, width, height], 0.1);
    tick(1000);
    isClean();
  },

  "nested items each start where they were"(native) {
    const { one, two, list, a, b } = page(
      `<section id="one">${
        listOf("ab")
      }</section><section id="two">2</section>`,
    );
    const { tick, timing } = manual(native);
    const before = boxes(one, two, a, b);
    animateLayout("li, section", () => {
      two.after(one);
      list.append(a);
    }, timing);
    near(boxes(one, two, a, b), before);
    tick(400);
    const shown = boxes(one, two, a, b);
    animateLayout([a, b, two, one], () => two.append(b), timing);
    near(boxes(a, b).slice(0, 6), shown.slice(8, 14));
    near([box(one)[1], box(two)[1]], [shown[1], shown[5]]);
    tick(1000);
    isClean();
  },

  "a second change at 40% of a spring keeps the box and the velocity"(native) {
    const { a } = page(
      '<div id="outer"><div id="a" class="box"></div></div>',
      `#outer { scale: 0.5; rotate: 20deg }
      .right { margin-left: 40000px } .down { margin-top: 30000px }`,
    );
    const { tick, sprung } = manual(native);
    const options = { ...sprung, spring: { bounce: 0 }, duration: 4000 };
    animateLayout(a, () => a.classList.add("right"), options);
    tick(1599);
    const before = velocity(a, tick);
    const shown = box(a);
    animateLayout(a, () => a.className = "box down", options);
    // A spring as `linear()` is right to a 4,000th of the way.
    near(box(a), shown, native ? 5 : 0.05);
    // Keyframes follow a spring by straight lines, which hide so short a step.
    if (!native) near(velocity(a, tick), before, Math.hypot(...before) * 0.05);
    tick(4000);
    isClean();
  },

  async "a flight on the page's own clock hands on its velocity"(native) {
    const { a } = page(
      '<div id="a" class="box"></div>',
      ".right { margin-left: 40000px } .down { margin-top: 50px }",
    );
    const options = { duration: 1e6, native: choose(native) };
    const travel = async (playback: Playback, from: number) => {
      const places = [];
      for (const time of [from, from + 20_000]) {
        playback.pause().seek(time);
        await written();
        places.push(box(a)[0]);
      }
      return places[1] - places[0];
    };
    const first = animateLayout(a, () => a.classList.add("right"), options);
    const before = await travel(first, 200_000);
    first.seek(200_000).play();
    await frames(2);
    const second = animateLayout(a, () => a.classList.add("down"), options);
    near(await travel(second, 0), before, before * 0.05);
    second.finish();
    isClean();
  },

  async "an item whose destination is unchanged keeps its run"(native) {
    const { list, a, b, c, d } = page(listOf("abcd"));
    const { tick, timing } = manual(native);
    const first = animateLayout("li", () => b.after(a), timing);
    tick(500);
    const second = animateLayout("li", () => list.append(c), timing);
    tick(250);
    near([a, b, c, d].map((item) => box(item)[1]), [30, 10, 90, 110]);
    tick(250);
    equal([await first, second.state], ["finished", "playing"]);
    tick(500);
    isClean();
  },

  async "a change that takes over every item replaces the first"(native) {
    const { a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const first = animateLayout("li", () => b.after(a), timing);
    tick(250);
    animateLayout("li", () => a.after(b), timing);
    equal(await first, "replaced");
    near(box(a)[1], 10);
    tick(1000);
    isClean();
  },

  async "it can be sought, also after its end, and reversed"(native) {
    const { a, b } = page(listOf("ab"));
    const playback = animateLayout("li", () => b.after(a), {
      ease: "linear",
      native: choose(native),
    }).pause();
    for (const [point, y] of [["75%", 30], ["25%", 10]] as const) {
      playback.seek(point);
      await written();
      near(box(a)[1], y);
    }
    playback.finish().seek("50%");
    await written();
    near(box(a)[1], 20);
    playback.reverse().finish();
    near(box(a)[1], 40);
    isClean();
  },

  "a stagger counts the items that move"(native) {
    const { b, c } = page(listOf("abc"));
    const { tick, timing } = manual(native);
    animateLayout("li", () => c.after(b), { ...timing, delay: stagger(500) });
    tick(500);
    near([box(c)[1], box(b)[1]], [60, 40]);
    tick(1000);
    isClean();
  },

  async "it plays in a timeline, and ends with it"(native) {
    const { a, b, c } = page(listOf("abc"));
    const { tick, sprung: { scheduler } } = manual(native);
    const change = () => (b.after(a), c.remove());
    const whole = timeline({ scheduler, native }).add(
      animateLayout("li", change, { duration: 1000, ease: "linear" }),
      1000,
    );
    await written();
    near(box(a)[1], 0);
    whole.play();
    tick(1500);
    near([box(a)[1], +style(c, "opacity")], [20, 0.5]);
    whole.cancel();
    near(box(a)[1], 40);
    equal(c.isConnected, false);
    isClean();
  },

  "a tween of x runs beside it"(native) {
    const { a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    tween(a, { x: 100 }, timing);
    tick(250);
    animateLayout("li", () => b.after(a), timing);
    tick(500);
    near(box(a).slice(0, 2), [75, 20]);
    tick(500);
    near(box(a).slice(0, 2), [100, 40]);
  },

  "an item glides from where a drag has left it"(native) {
    const { a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    set(a, { x: 30, y: 60 });
    animateLayout("li", () => {
      b.after(a);
      set(a, { x: 0, y: 0 });
    }, timing);
    near(box(a).slice(0, 2), [30, 60]);
    tick(1000);
    near(box(a).slice(0, 2), [0, 40]);
  },

  async "a plain move is one Web Animation of translate for each item"(native) {
    const { a, b } = page(listOf("abc"));
    const playback = animateLayout("li", () => b.after(a), {
      native: choose(native),
    });
    const effects = animationsOf(playback)
      .map(({ effect }) => (effect as KeyframeEffect).getKeyframes());
    equal(
      effects.map((frames) => frames.map(({ translate }) => translate)),
      native ? [["0px 40px", "0px"], ["0px -40px", "0px"]] : [],
    );
    equal(document.getAnimations().length, 2);
    equal(await playback, "finished");
    isClean();
  },

  "cancelling, aborting or reverting leaves the page as it was changed"(
    native,
  ) {
    for (const how of ["cancel", "revert", "abort", "finish"] as const) {
      const { a, b, c } = page(listOf("abc"));
      const { tick, timing } = manual(native);
      const controller = new AbortController();
      const playback = animateLayout("li", () => {
        b.after(a, document.createElement("li"));
        c.remove();
      }, { ...timing, signal: controller.signal });
      tick(300);
      if (how === "abort") controller.abort();
      else playback[how]();
      near(box(a)[1], 40);
      equal([c.isConnected, c.outerHTML], [false, '<li id="c">c</li>']);
      isClean();
    }
  },

  "a scope gives its root, clock and defaults, and reverts it"(native) {
    const { list, a, b, c } = page(`${listOf("abc")}<ul><li>x</li></ul>`);
    const { tick, timing: { scheduler, ...defaults } } = manual(native);
    const scope = createScope({
      root: list,
      scheduler,
      defaults: { ...defaults, repeat: 3 },
    });
    const playback = animateLayout("li", () => {
      b.after(a);
      c.remove();
    }, { scope });
    equal([scope.playbacks.includes(playback), playback.duration], [
      true,
      1000,
    ]);
    equal(document.querySelector("ul + ul li")!.getAnimations(), []);
    scope.speed = 0.5;
    tick(1000);
    near(box(a)[1], 20);
    animateLayout("li", () => a.after(b), { scope });
    scope.revert();
    near(box(a)[1], 0);
    equal(c.outerHTML, '<li id="c">c</li>');
    isClean();
  },

  "the focus and scroll positions survive a move"(native) {
    const { list, a, field, pane } = page(
      `<ul id="list"><li id="a"><input id="field"><div id="pane"><p></p></div></li>
      <li></li></ul>`,
      "#pane { height: 10px; overflow: auto } p { height: 200px }",
    );
    const { tick, timing } = manual(native);
    field.focus();
    pane.scrollTop = 70;
    animateLayout("li", () => list.append(a), timing);
    equal([document.activeElement!.id, pane.scrollTop], ["field", 70]);
    animateLayout("li", () => {
      field.blur();
      pane.scrollTop = 0;
    }, timing);
    equal([document.activeElement!.id, pane.scrollTop], ["", 0]);
    tick(1000);
  },
};
