/** Exported CSS, played by the page. */
import { alongPath } from "@lissom/interpolate";
import { timeline, toCss } from "@lissom/dom";
import { stagger } from "@lissom/timeline";
import {
  amount,
  type Cases,
  equal,
  matrix,
  near,
  numbers,
  stage,
} from "./_dom_kit.ts";

export const css: Cases = {
  "exported CSS plays what its timeline plays"(native) {
    const html =
      '<div id="a" class="box"></div><p><i class="box dot"></i><i class="box dot"></i></p><svg><circle id="c" r="2"/></svg>';
    const { a, c } = stage(
      html,
      ".dot { display: block } #a { background-color: gold }",
    );
    const dots = [...document.querySelectorAll(".dot")];
    const all = timeline({ native, delay: 50, repeat: 1, yoyo: true, speed: 2 })
      .to(a, { x: 300, backgroundColor: "teal" }, {
        duration: 600,
        ease: "backOut",
      })
      .to(a, { rotate: 80, scale: 1.5 }, {
        spring: { stiffness: 200, damping: 9 },
      }, "<+200")
      .to(".dot", { y: "150%", opacity: 0.2 }, {
        delay: stagger(90),
        repeat: 2,
        repeatDelay: 40,
        ease: "bounceOut",
      }, 100)
      .set(a, { width: 40 }, 333)
      .to(a, { "--n": 1, marginLeft: "2em" }, {}, 0)
      .to(c, { r: 9, ...alongPath("M0 0Q80 0 80 60") }, { duration: 700 }, 0);
    const css = toCss(all);
    const read = () =>
      [a, ...dots, c].flatMap((element) => [
        ...matrix(element).toFloat64Array().map((v, i) => i < 12 ? v * 100 : v),
        amount(element, "opacity") * 100,
        ...numbers(element, "background-color").map((channel) => channel / 10),
        element === c ? amount(c, "r") : amount(element, "width"),
        amount(element, "margin-left"),
        (amount(element, "--n") || 0) * 5,
      ]);
    const times = Array.from(
      { length: 150 },
      (_, i) => 0.5 + i * all.duration / 145,
    );
    const expected = times.map((time) => (all.seek(time), read()));
    all.revert();

    document.body.append(
      Object.assign(document.createElement("style"), { textContent: css }),
    );
    const animations = document.getAnimations();
    equal(
      animations.every((animation) => animation instanceof CSSAnimation),
      true,
    );
    times.forEach((time, index) => {
      for (const animation of animations) animation.currentTime = time / 2;
      near(read(), expected[index]!, 0.4);
    });
  },

  "exported names and values stay text"() {
    const { a } = stage();
    const text = "</style><b>}*/ ;{";
    a.id = text;
    const all = timeline().set(a, { [`--${text}`]: `"${text}"` }).to(a, {
      x: 1,
    });
    const css = toCss(all, { name: text });
    document.body.insertAdjacentHTML(
      "beforeend",
      `<style>${css} .box { color: rgb(1, 2, 3) }</style>`,
    );
    equal([document.querySelector("b"), a.getAnimations().length], [null, 2]);
    equal(numbers(a, "color"), [1, 2, 3]);
  },
};
