/** Mistakes in calls, and what gestures leave on elements. */
import { drag, hover, linkDrag, press, tween } from "@lissom/dom";
import { warningsOf } from "../../_warnings.ts";
import { equal, stage, throws } from "../_dom_kit.ts";

export const cases = {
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
