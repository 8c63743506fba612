/** Transforms that the page had before the tween. */
import { getValue, set } from "@lissom/dom";
import {
  angle,
  box,
  type Cases,
  centre,
  equal,
  isCentred,
  near,
  setUp,
  style,
  x,
} from "./_kit.ts";

const MIDDLE = "position: fixed; left: 50%; top: 50%;";

export const transforms: Cases = {
  "a centred element stays centred, however that is spelled"(native) {
    const spellings = [
      "transform: translateX(-50%) translateY(-50%)",
      "transform: translateY(-50%) translateX(-50%) scale(1)",
      "transform: translate3d(-50%, -50%, 0)",
      "transform: translate(-50%, -50%) rotate(0) skewX(0) skewY(0) scaleX(1) scaleY(1)",
      "transform: translate(-50%, -50%) scaleY(1) rotate(0deg) skew(0deg)",
      "transform: translate(calc(-50% + 8px), -50%) translateX(-8px)",
      "transform: translate(-50%, -50%) matrix(1, 0, 0, 1, 0, 0)",
      "transform: perspective(400px) translate(-50%, -50%) rotateY(0deg)",
      "translate: -50% -50%",
    ];
    for (const spelling of spellings) {
      for (const display of ["block", "none"]) {
        const css = `#a { ${MIDDLE} display: ${display}; ${spelling} }`;
        const { a, tween, tick } = setUp(native, undefined, css);
        tween(a, { display: "block", scale: 2 });
        tick(500);
        near(box(a)[2], 150, 0.1);
        isCentred(a);
        tick(500);
        a.style.width = "300px";
        near(box(a)[2], 600, 0.1);
        isCentred(a);
      }
    }
  },

  "an element inside a hidden one keeps its percentages"(native) {
    const html = '<div id="b" hidden><div id="a" class="box"></div></div>';
    const css = `#a { ${MIDDLE} transform: translate(-50%, -50%) }`;
    const { a, b, tween } = setUp(native, html, css);
    tween(a, { scale: 2 }).finish();
    equal(b.outerHTML.startsWith('<div id="b" hidden="">'), true);
    b.hidden = false;
    isCentred(a);
  },

  "a percentage after a turn is kept as it is"(native) {
    const css = "#a { transform: rotate(90deg) translateX(50%) }";
    const { a, tween, tick } = setUp(native, undefined, css);
    tween(a, { x: 20 });
    tick(1000);
    a.style.width = "200px";
    near(centre(a), [120, 110]);
  },

  "scale and rotate start from the properties, and replace them"(native) {
    const css = "#a { scale: 0 } #b { rotate: 0.25turn; scale: 50% 2 }";
    const html = '<div id="a" class="box"></div><div id="b" class="box"></div>';
    const { a, b, tween, tick } = setUp(native, html, css);
    const runs = [
      tween(a, { scale: 1, x: 100 }),
      tween(b, { rotate: 0, scale: "none" }),
    ];
    tick(500);
    near([box(a)[2], centre(a)[0]], [50, 100]);
    near([getValue(b, "rotate"), getValue(b, "scaleY")] as never, [45, 1.5]);
    tick(500);
    near([...box(a), ...box(b)], [100, 0, 100, 20, 0, 20, 100, 20]);
    for (const run of runs) run.revert();
    equal([a.getAttribute("style"), b.getAttribute("style")], [null, null]);
  },

  "scale and rotate take the syntax of the properties"(native) {
    const { a, tween, tick } = setUp(native);
    tween(a, { scale: "2 3" }).finish();
    near(box(a).slice(2), [200, 60]);
    tween(a, { rotate: ["y 0deg", "y 120deg"] });
    tick(500);
    near(box(a).slice(2), [100, 60], 0.1);
  },

  "translate slides, with x on top of it"(native) {
    const { a, tween, tick } = setUp(
      native,
      undefined,
      "#a { translate: -100% 0 }",
    );
    tween(a, { translate: "0 0", x: 40 });
    tick(250);
    near(box(a)[0], -65, 0.1);
    tick(750);
    near(box(a)[0], 40);
  },

  "xPercent and yPercent add to x and y, and follow the size"(native) {
    const { a, tween, tick } = setUp(native);
    set(a, { xPercent: -50, yPercent: 100 });
    tween(a, { x: 200, xPercent: 50 });
    tick(750);
    near(box(a).slice(0, 2), [175, 20]);
    tick(250);
    a.style.width = "200px";
    near([x(a), getValue(a, "xPercent") as number], [300, 50]);
  },

  "a whole transform turns from the angle in the style sheet"(native) {
    const css = "#a { transform: rotate(0deg) }";
    const { a, tween, tick } = setUp(native, undefined, css);
    tween(a, { transform: "rotate(360deg)" });
    tick(250);
    near(angle(a), 90);
  },

  "no transform is left to trap a fixed child"(native) {
    const child = '<i id="b" style="position: fixed; top: 0"></i>';
    const starts = [
      ["", ""],
      ["transform: translateY(20px)", ""],
      ["", "#a { transform: translateY(20px) }"],
    ];
    for (const [inline, css] of starts) {
      const html = `<p id="a" style="margin-top: 50px; ${inline}">${child}</p>`;
      const { a, b, tween, tick } = setUp(native, html, css);
      tween(a, { y: [20, 0], scale: [0.9, 1] });
      tick(500);
      tick(500);
      equal([box(b)[1], style(a, "transform")], [0, "none"]);
      equal(a.style.transform, css && "none");
    }
  },
};
