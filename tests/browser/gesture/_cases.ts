/** Mistakes in calls, and what gestures leave on elements. */
import { drag, hover, linkDrag, press, tween } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { warningsOf } from "../../_warnings.ts";
import { equal, stage, style, throws } from "../_dom_kit.ts";

export const cases = {
  "any kind of value comes back from a hover and a press, however they are cut short"() {
    const ends = {
      boxShadow: ["0 4px 8px rgb(0, 0, 0)", "0 1px 2px rgb(255, 0, 0)"],
      filter: ["brightness(1.2)", "brightness(0.5)"],
      backgroundColor: ["var(--lit)", "rgb(0, 0, 255)"],
      height: ["auto", 5],
      width: ["50%", "10em"],
      padding: ["2px 4px", 1],
      letterSpacing: [2, 1],
      lineHeight: [2, "20px"],
      borderRadius: ["50%", 4],
      rotate: [10, "0.5turn"],
      x: ["10%", 3],
      "--glow": [1, 2],
      "--tint": ["rgb(255, 0, 0)", "rgb(0, 0, 255)"],
      visibility: ["hidden", "visible"],
    };
    for (const [name, [hovered, pressed]] of Object.entries(ends)) {
      const { a } = stage(
        '<button id="a" style="top:0">A<br>B</button>',
        "#a { --lit: rgb(255, 255, 0); height: 9px; rotate: 3deg }",
      );
      const before = a.outerHTML;
      const scheduler = createTestScheduler();
      const stops = [
        hover(a, { [name]: hovered }, { scheduler }),
        press(a, { [name]: pressed }, { scheduler }),
      ];
      const look = () =>
        style(
          a,
          /^(x|rotate)$/.test(name)
            ? "transform"
            : name.replace(/[A-Z]/g, "-$&").toLowerCase(),
        );
      const play = (ms, ...types) => {
        for (const type of types) {
          a.dispatchEvent(new PointerEvent(`pointer${type}`));
          scheduler.tick(ms);
        }
        scheduler.tick(1000);
        return look();
      };
      const lit = play(1000, "enter");
      equal([name, play(1000, "down", "up")], [name, lit]);
      equal([name, play(50, "leave", "enter", "down", "up")], [name, lit]);
      play(50, "down", "leave", "up", "enter", "leave");
      equal([name, a.outerHTML], [name, before]);
      stops.forEach((stop) => stop());
    }
  },

  "a hover moves an attribute, and puts it back"() {
    const { a } = stage('<svg><circle id="a" r="5" /></svg>');
    const scheduler = createTestScheduler();
    const stop = hover(a, { attr: { r: 9 } }, { scheduler });
    for (const [type, radius] of [["enter", "9"], ["leave", "5"]]) {
      a.dispatchEvent(new PointerEvent(`pointer${type}`));
      scheduler.tick(1000);
      equal(a.getAttribute("r"), radius);
    }
    stop();
  },

  "a function that stops its own hover is still cleaned up after"() {
    const { a } = stage();
    let ends = 0;
    const stop = hover(a, () => {
      stop();
      return () => ends++;
    });
    a.dispatchEvent(new PointerEvent("pointerenter"));
    equal(ends, 1);
  },

  "impossible bounds are named, and nothing is left on the element"() {
    const { a } = stage();
    const before = a.outerHTML;
    const refuses = (bounds, type, text) =>
      throws(() => drag(a, { bounds }), type, text);
    refuses(
      { left: 10, right: 0 },
      RangeError,
      "bounds.right must be left (10) or more",
    );
    refuses(() => ({ top: 1, bottom: -1 }), RangeError, "bounds.bottom");
    refuses({ top: NaN }, RangeError, "bounds.top must be a number");
    refuses("#none", TypeError, "bounds must be an element");
    refuses(null, TypeError, "bounds must be an element");
    refuses(5, TypeError, "bounds");
    equal(a.outerHTML, before);
  },

  "bad options are refused at the call"() {
    const { a } = stage();
    throws(() => drag(a, { axis: "z" }), RangeError, 'axis must be "x" or "y"');
    throws(() => drag(a, { elastic: 2 }), RangeError, "elastic");
    throws(() => drag(a, { step: 0 }), RangeError, "step");
    throws(() => drag(a, { threshold: -1 }), RangeError, "threshold");
    throws(() => drag(a, { snap: { y: -5 } }), RangeError, "snap");
    throws(
      () => drag(a, { inertia: { timeConstant: 0 } }),
      RangeError,
      "timeConstant",
    );
    throws(() => drag(a, { onEnd: "no" }), TypeError, "onEnd");
    throws(
      () => drag(a, { reducedMotion: "some" }),
      SyntaxError,
      "reducedMotion",
    );
    throws(() => drag({ x: 0 }), TypeError, "target must be an element");
    throws(() => hover(a, { colour: "red" }), TypeError, "colour");
    throws(() => hover(a, { x: 1 }, { ease: "nothing" }), Error, "nothing");
    throws(() => press(a), TypeError, "props");
    const slide = tween(a, { x: 10 }, { autoplay: false });
    throws(() => linkDrag(slide, a, { distance: 0 }), RangeError, "distance");
    throws(() => linkDrag(slide, "#none"), TypeError, "handle");
    throws(() => linkDrag(a, a), TypeError, "playback");
    equal(a.outerHTML, '<div id="a" class="box"></div>');
  },

  "a missing handle in one target leaves the others as they were"() {
    const html = '<p class="c"><b></b></p><p class="c"></p>';
    const { a } = stage(`<div id="a">${html}</div>`);
    throws(() => drag(".c", { handle: "b" }), TypeError, "handle");
    equal(a.innerHTML, html);
  },

  "unknown and foreign options get a warning with our spelling"() {
    const { a } = stage();
    equal(
      warningsOf(() => {
        drag(a, {
          dragConstraints: {},
          onDrag() {},
          treshold: 1,
          bounds: { minX: 0 },
        })();
        linkDrag(tween(a, { x: 1 }), a, { distnace: 5 })();
        hover(a, { x: 1 }, { easing: "ease" })();
        press(a, () => {}, { duraton: 5 })();
      }),
      [
        'Lissom drag: unknown option "dragConstraints"; use bounds',
        'Lissom drag: unknown option "onDrag"; use onMove',
        'Lissom drag: unknown option "treshold"; use threshold',
        'Lissom drag: unknown option "minX"; use left',
        'Lissom linkDrag: unknown option "distnace"; use distance',
        'Lissom hover: unknown option "easing"; use ease',
        'Lissom press: unknown option "duraton"; use duration',
      ],
    );
  },

  "an element stays focusable until its last gesture stops, and its own tabindex is kept"() {
    const { a, b } = stage(
      '<p id="a"></p><p id="b" tabindex="-1" style="touch-action:none"></p>',
    );
    const before = [a.outerHTML, b.outerHTML];
    const stops = [drag("p", { axis: " X " }), press("p", { scale: 2 })];
    equal([a.tabIndex, b.tabIndex], [0, -1]);
    stops[0]();
    stops[0]();
    equal(a.tabIndex, 0);
    stops[1]();
    equal([a.outerHTML, b.outerHTML], before);
  },
};
