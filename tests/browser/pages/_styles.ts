/** Start values, keywords, leftovers, and the page's own transitions and animations. */
import { getValue, refresh, set, stagger, toCss } from "@lissom/dom";
import {
  amount,
  box,
  type Cases,
  equal,
  matrix,
  near,
  numbers,
  setUp,
  style,
  throws,
} from "./_kit.ts";

const FOLD =
  '<div id="a" style="box-sizing: border-box; overflow: hidden"><div id="b" style="height: 100px"></div></div>';

export const styles: Cases = {
  "values start as they are computed, and not as they are laid out"(native) {
    const css = `#a { display: grid; width: 400px; position: relative;
      grid-template-columns: 40px 1fr 2fr; clip-path: circle(0px at center);
      font-variation-settings: 'wght' 400 }`;
    const { a, tween } = setUp(native, undefined, css);
    const move = tween(a, {
      gridTemplateColumns: "80px 1fr 2fr",
      clipPath: "circle(200px at center)",
      fontVariationSettings: "'wght' 700",
      zIndex: [1, 10],
    });
    move.seek(400);
    const names = [
      "grid-template-columns",
      "clip-path",
      "font-variation-settings",
    ];
    near(names.map((name) => numbers(a, name)[0]), [56, 80, 520], 0.2);
    move.seek(750);
    equal(style(a, "z-index"), "8");
  },

  "a number given to a custom property takes the unit that it has"(native) {
    const { a, tween, tick } = setUp(native, undefined, "#a { --gap: 10em }");
    tween(a, { "--gap": 20 });
    const seen = [500, 500].map((ms) => (tick(ms), style(a, "--gap")));
    equal(seen, ["15em", "20em"]);
  },

  "what a browser switches, switches half-way"(native) {
    const { a, tween } = setUp(native);
    const move = tween(a, { clipPath: "circle(9px)", aspectRatio: "2 / 1" });
    const seen = [490, 510].map((time) => {
      move.seek(time);
      return [numbers(a, "clip-path")[0] ?? "none", style(a, "aspect-ratio")];
    });
    equal(seen, [["none", "auto"], [9, "2 / 1"]]);
  },

  "what the browser mixes overshoots, hands over and is left as plain CSS"(
    native,
  ) {
    const css = "#a { clip-path: circle(100px at left top) }";
    const { a, tween, timeline, tick } = setUp(native, undefined, css);
    const radius = () => numbers(a, "clip-path")[0];
    const far = { clipPath: "circle(200px)" };
    const swing = tween(a, far, { ease: (t) => t * (4 - 3 * t) });
    tick(500);
    near(radius(), 225, 0.2);
    swing.revert();
    equal([a.getAttribute("style"), a.getAnimations().length], [null, 0]);

    const both = timeline().to(a, far)
      .to(a, { clipPath: "circle(50px at right)" }, 500).play();
    for (const [time, due] of [[1000, 100], [250, 125], [1250, 75]]) {
      both.seek(time);
      near(radius(), due, 0.2);
    }
    const next = tween(a, far);
    tick(500);
    near(radius(), 137.5, 0.2);
    both.cancel();
    next.cancel();
    equal(a.getAnimations().length, 0);
    near(
      [radius(), parseFloat(a.style.clipPath.slice(7))],
      [137.5, 137.5],
      0.2,
    );
  },

  "exported CSS has the browser mix, overshoot included"(native) {
    const { a, timeline } = setUp(native);
    const all = timeline().to(a, { padding: ["10px 20px", "50px"] }, {
      ease: (t) => t * (4 - 3 * t),
      delay: 200,
    });
    const textContent = toCss(all);
    a.after(Object.assign(document.createElement("style"), { textContent }));
    for (const [time, due] of [[100, 20], [700, 57.5], [1300, 50]]) {
      for (const animation of a.getAnimations()) animation.currentTime = time;
      near(amount(a, "padding-left"), due, 0.1);
    }
  },

  "auto is measured with the padding that goes with it"(native) {
    const css = "#a { height: 0 }";
    const { a, tween, tick } = setUp(native, FOLD, css);
    const open = tween(a, { height: "auto", padding: 20 });
    tick(500);
    near(box(a)[3], 70, 0.1);
    tick(490);
    near(box(a)[3], 138.6, 0.1);
    tick(10);
    open.seek(500);
    near(box(a)[3], 70, 0.1);
    open.seek(1000);
    tween(a, { height: 0, padding: 0 }).seek(750);
    near(box(a)[3], 35, 0.1);
  },

  "a replayed timeline opens to the height that the content has now"(native) {
    const css = "#a { display: none; height: 0 }";
    const { a, b, timeline, tick } = setUp(native, FOLD, css);
    const open = timeline().set(a, { display: "block" })
      .to(a, { height: "auto" }).play();
    tick(500);
    near(box(a)[3], 50, 0.1);
    tick(500);
    open.reverse();
    tick(1000);
    b.style.height = "300px";
    open.restart();
    tick(500);
    near(box(a)[3], 150, 0.1);
  },

  "refresh reads functions, starts and sizes again"(native) {
    const css = "#a { height: 0; opacity: var(--o, 1) }";
    const { a, b, tween } = setUp(native, FOLD, css);
    let calls = 0;
    const scale = () => ++calls * 2 + 1;
    const move = tween(a, { height: "auto", opacity: 0, scale }).pause();
    move.seek(500);
    b.style.height = "200px";
    a.style.setProperty("--o", "0.5");
    refresh(move);
    near([a.offsetHeight, amount(a, "opacity"), matrix(a).d, calls], [
      100,
      0.25,
      3,
      2,
    ]);
  },

  "what returns to its own value gets its inline style back"(native) {
    const { a, b, tween, tick } = setUp(native, FOLD);
    const before = a.outerHTML;
    const from = { height: 0, opacity: 0, color: "red", x: 9 };
    tween(a, {}, { from });
    tick(300);
    tween(a, {}, { from, onUpdate() {} });
    tick(500);
    tick(500);
    equal(a.outerHTML, before);
    const move = tween(a, { width: 10, opacity: 1, rotate: 5 });
    tick(1000);
    equal(a.style.opacity, "1");
    move.reverse();
    tick(1000);
    equal(a.outerHTML, before);
    b.style.height = "300px";
    equal(box(a)[3], 300);
  },

  "clear puts the markup back at the end, after an interruption too"(native) {
    const html = '<p id="a" style="width: 5px"></p>';
    const { a, tween, timeline, tick } = setUp(native, html);
    const props = { width: 50, x: 50, attr: { "data-n": 4 } };
    tween(a, props, { clear: true });
    tick(500);
    tween(a, props, { clear: true });
    tick(999);
    near(amount(a, "width"), 50, 0.1);
    tick(1);
    equal(a.outerHTML, html);
    timeline({ clear: true }).to(a, props).play().finish();
    equal(a.outerHTML, html);
    timeline().to(a, { width: 9 }).to(a, { x: 9 }, { clear: true }).finish();
    equal(a.style.cssText, "width: 9px;");
  },

  "a transition never trails a tween, and works afterwards"(native) {
    const css = "#a { transition: all 100s linear } #a.dim { color: red }";
    const { a, tween, tick } = setUp(native, undefined, css);
    const move = tween(a, { width: 300, x: 80, marginInlineStart: 40 });
    tick(500);
    near([box(a)[0], box(a)[2]], [60, 200]);
    a.classList.add("dim");
    tick(500);
    near([box(a)[0], box(a)[2]], [120, 300]);
    const running = () =>
      a.getAnimations().map((own) => (own as CSSTransition).transitionProperty);
    equal(running().includes("color"), true);
    move.revert();
    near([box(a)[0], box(a)[2]], [0, 100]);
    a.style.width = "0";
    equal(running().includes("width"), true);
  },

  "a transition spoils no measure of auto"(native) {
    const css =
      "#a { height: 0; transition: all 100s; interpolate-size: allow-keywords }";
    const { a, tween, tick } = setUp(native, FOLD, css);
    tween(a, { height: "auto", paddingBlock: 20 });
    tick(500);
    near(box(a)[3], 70, 0.1);
  },

  "a CSS animation loses the tweened property, and gets it back on revert"(
    native,
  ) {
    const css = `@keyframes in { to { opacity: 0.8; width: 50px } }
      #a { opacity: 0; animation: in 1s forwards }`;
    const { a, tween, tick } = setUp(native, undefined, css);
    a.getAnimations()[0].finish();
    const fade = tween(a, { opacity: 0 });
    tick(500);
    near([amount(a, "opacity"), amount(a, "width")], [0.4, 50]);
    tick(500);
    near([amount(a, "opacity"), amount(a, "width")], [0, 50]);
    fade.revert();
    near(amount(a, "opacity"), 0.8);
  },

  "an entrance that is under way leaves no offset behind"(native) {
    const entrances = [
      "@keyframes in { from { transform: translateY(40px) } } #a { animation: in 100s }",
      "@keyframes in { to { transform: none } } #a { transform: translateY(40px); animation: in 100s both }",
      "#a { transition: transform 100s } #a.away { transform: translateY(40px); transition: none }",
    ];
    for (const css of entrances) {
      const { a, tween, tick } = setUp(native, undefined, css);
      a.classList.add("away");
      box(a);
      a.classList.remove("away");
      near(matrix(a).f, 40, 1);
      tween(a, { scale: 2 });
      tick(1000);
      near([matrix(a).f, matrix(a).a], [0, 2]);
    }
  },

  "set takes a property over, and getValue reads any"(native) {
    const { a, scope, tween, tick } = setUp(native);
    const move = tween(a, { x: 100, opacity: 0 });
    tick(250);
    near(getValue("#a", "x") as number, 25);
    scope.set(a, { x: 7, width: "50%", display: "flex" });
    equal([matrix(a).e, move.state], [7, "playing"]);
    tick(250);
    const names = ["x", "opacity", "width", "height", "display", "scale"];
    equal(names.map((name) => getValue(a, name)), [
      7,
      0.5,
      "50%",
      20,
      "flex",
      1,
    ]);
    scope.revert();
    equal([a.getAttribute("style"), getValue(".none", "x")], [null, null]);
    set(a, { height: "auto" });
    equal(getValue(a, "height"), 0);
  },

  "a value may be a stagger with a unit, and a target a ref"(native) {
    const html = '<p id="a" class="box"></p><p id="b" class="box"></p>';
    const { a, b, tween, tick } = setUp(native, html, "p { font-size: 10px }");
    tween(".box", { x: stagger("2em"), y: stagger([10, 30]) });
    tween({ current: a }, { opacity: 0 });
    tween({ __v_isRef: true, value: [b] }, () => ({ width: 0 }));
    tick(500);
    near([matrix(a).f, matrix(b).e, amount(a, "opacity"), box(b)[2]], [
      5,
      10,
      0.5,
      50,
    ]);
  },

  "a name from another library is refused with ours"(native) {
    const { a, tween } = setUp(native);
    const advice = {
      autoAlpha: "use opacity",
      rotation: "use rotate",
      opacty: "use opacity",
      duration: "options go in",
      onComplete: "options go in",
      innerHTML: "use textContent",
    };
    for (const [name, text] of Object.entries(advice)) {
      throws(() => tween(a, { [name]: 1 }), TypeError, text);
    }
    throws(() => tween(a, { color: 5 }), TypeError, "color must be");
    throws(() => tween(a, { scale: "big" }), SyntaxError, "scale must be");
  },
};
