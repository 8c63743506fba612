/** Reduced motion, and what goes wrong. */
import { animateLayout, autoLayout, recordLayout } from "../../../dom/mod.ts";
import { warningsOf } from "../../_warnings.ts";
import { type Cases, equal, near, throws } from "../_dom_kit.ts";
import { box, isClean, listOf, manual, page } from "./_kit.ts";

export const cases: Cases = {
  async "under reduced motion, everything is in its place at once"() {
    const { a, b, c } = page(listOf("abc"));
    const playback = animateLayout("li", () => {
      b.after(a, document.createElement("li"));
      c.remove();
    }, { reducedMotion: "always" });
    equal([box(a)[1], c.isConnected], [40, false]);
    isClean();
    equal(await playback, "finished");
  },

  async "a change that throws leaves the page as it left it"() {
    const { list, a, b, c } = page(listOf("abc"));
    const { tick, timing } = manual(true);
    const first = animateLayout("li", () => a.remove(), timing);
    tick(500);
    throws(
      () =>
        animateLayout("li", () => {
          c.after(b);
          throw new SyntaxError("half done");
        }, timing),
      SyntaxError,
      "half done",
    );
    equal(list.innerHTML, '<li id="c">c</li><li id="b">b</li>');
    near(box(b)[1], 40);
    isClean();
    equal(await first, "cancelled");
  },

  "bad options are refused before the change"() {
    page(listOf("a"));
    const change = () => equal("called", "not called");
    for (
      const [targets, options, type, text] of [
        ["li", { size: true }, RangeError, 'size must be false, "scale"'],
        ["li", { enter: "fade" }, TypeError, "enter"],
        ["li", { key: 3 }, TypeError, "key"],
        ["li", null, TypeError, "options"],
        [[{}], {}, TypeError, "each target must be an element"],
        [null, {}, TypeError, "target"],
      ] as const
    ) throws(() => animateLayout(targets, change, options), type, text);
    throws(() => animateLayout("li", {}), TypeError, "change");
    throws(() => autoLayout("#none"), TypeError, "parent");
  },

  "a bad ease or prop throws, and leaves the change made and nothing else"() {
    for (const options of [{ ease: "bumpy" }, { exit: { opacty: 0 } }]) {
      const { a, b } = page(listOf("ab"));
      throws(
        () => animateLayout("li", () => a.remove(), options),
        Error,
        "Cannot",
      );
      equal([a.isConnected, a.outerHTML], [false, '<li id="a">a</li>']);
      near(box(b)[1], 0);
      isClean();
    }
  },

  "a duplicate key is named, and each node keeps to its own box"() {
    const { a, b } = page(listOf("ab"));
    a.dataset.layoutId = b.dataset.layoutId = "twin";
    const { tick, timing } = manual(true);
    equal(warningsOf(() => animateLayout("li", () => b.after(a), timing)), [
      'Lissom animateLayout: two items that are shown have the key "twin"',
    ]);
    near([box(a)[1], box(b)[1]], [0, 40]);
    tick(1000);
  },

  "unknown options and an async change get a warning"() {
    const { list } = page(listOf("a"));
    equal(
      warningsOf(() => {
        animateLayout("li", async () => {}, { duraton: 1, scale: true });
        recordLayout("li", { enterFrom: {} }).animate({ repeat: 1 });
        autoLayout(list, { stagger: 20 })();
      }),
      [
        'animateLayout: unknown option "duraton"; use duration',
        'animateLayout: unknown option "scale"; use size: "scale"',
        "animateLayout: change is not awaited; use recordLayout",
        'recordLayout: unknown option "enterFrom"; use enter',
        'recordLayout: unknown option "repeat"',
        'autoLayout: unknown option "stagger"; use delay: stagger(...)',
      ].map((text) => `Lissom ${text}`),
    );
  },
};
