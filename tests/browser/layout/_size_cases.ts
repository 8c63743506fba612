import { animateLayout, tween } from "../../../dom/mod.ts";
import { type Cases, equal, near, numbers, style } from "../_dom_kit.ts";
import { box, boxes, isClean, manual, page } from "./_kit.ts";

const card = (css = "") =>
  page(
    `<div id="card"><div id="label"></div></div><div id="next" class="box"></div>`,
    `#card { width: 100px; height: 50px; padding: 10px; box-sizing: border-box;
      border: 4px solid; border-radius: 12px }
    #card.big { width: 400px; height: 200px; margin-left: 60px }
    #label { width: 60px; height: 16px } ${css}`,
  );

/** Grows the card fourfold, and back from half-way, following it and its label. */
const grows = (size: "scale" | "layout", css = "") => (native: boolean) => {
  const { card: a, label } = card(css);
  const { tick, timing } = manual(native);
  const toggle = () =>
    animateLayout(a, () => a.classList.toggle("big"), { ...timing, size });
  const before = boxes(a, label);
  a.classList.add("big");
  const after = boxes(a, label);
  a.classList.remove("big");
  toggle();
  near(boxes(a, label), before, 0.1);
  tick(500);
  const halfway = boxes(a, label);
  near(halfway, before.map((value, i) => (value + after[i]) / 2), 0.1);
  toggle();
  near(boxes(a, label), halfway, 0.1);
  tick(1000);
  near(boxes(a, label), before);
  isClean();
};

const CENTRED = `#card { position: fixed; left: 50%; top: 50%;
  transform: translate(-50%, -50%) }`;

export const cases: Cases = {
  "by default a new size shows at once, from the old corner"(native) {
    const { card: a } = card();
    const { tick, timing } = manual(native);
    animateLayout(a, () => a.classList.add("big"), timing);
    near(box(a), [0, 0, 400, 200]);
    tick(1000);
  },

  "a card grows by scale, and its label keeps its width": grows("scale"),
  "by scale, about any origin": grows(
    "scale",
    "#card { transform-origin: 10% 90% } #label { transform-origin: 0 0 }",
  ),
  "by scale, under a scale": grows("scale", "body { scale: 0.5 }"),
  "by scale, centred by a transform": grows("scale", CENTRED),
  "by scale, with a label that is centred": grows(
    "scale",
    "#label { margin: auto }",
  ),
  "a card grows by layout": grows("layout"),
  "by layout, with a content box": grows(
    "layout",
    "#card { box-sizing: content-box }",
  ),
  "by layout, centred by a transform": grows("layout", CENTRED),
  "by layout, in a flex row that limits it": grows(
    "layout",
    "body { display: flex } #card.big { min-width: 400px; flex: 0 0 400px }",
  ),

  "under scale, corners stay round"(native) {
    const { card: a } = card("#card { border-bottom-left-radius: 50% }");
    const { tick, timing } = manual(native);
    animateLayout(a, () => a.classList.add("big"), {
      ...timing,
      size: "scale",
    });
    for (const scale of [0.25, 0.625]) {
      near(numbers(a, "border-top-left-radius")[0] * scale, 12);
      equal(style(a, "border-bottom-left-radius"), "50%");
      tick(500);
    }
  },

  "under layout, the border stays 4 px and the neighbours stay put"(native) {
    const { card: a, label, next } = card();
    const { tick, timing } = manual(native);
    animateLayout(a, () => a.classList.add("big"), {
      ...timing,
      size: "layout",
    });
    tick(500);
    equal([a.offsetWidth, a.clientWidth], [250, 242]);
    equal(style(a, "border-top-left-radius"), "12px");
    near([box(label)[0] - box(a)[0], box(next)[1]], [14, 200]);
    tick(500);
  },

  "a child that is an item takes its own size"(native) {
    const { card: a, label } = card("#label { width: 50% }");
    const { tick, timing } = manual(native);
    animateLayout([label, a], () => a.classList.add("big"), {
      ...timing,
      size: "scale",
    });
    near(box(label)[2], 36);
    tick(500);
    near(box(label)[2], (36 + 186) / 2);
    tick(500);
    isClean();
  },

  "a size keeps its velocity through a second change"(native) {
    const { card: a } = card(
      "#card.big { width: 4000px } #card.wide { width: 7000px }",
    );
    const { tick, sprung } = manual(native);
    const options = { ...sprung, duration: 4000, size: "scale" } as const;
    const growth = () => {
      const [, , width] = box(a);
      tick(1);
      return box(a)[2] - width;
    };
    animateLayout(a, () => a.classList.add("big"), options);
    tick(600);
    const before = growth();
    animateLayout(a, () => a.classList.add("wide"), options);
    near(growth(), before, before * 0.05);
    tick(4000);
  },

  "a tween of scale that starts in flight multiplies the size"(native) {
    const { card: a } = card();
    const { tick, timing } = manual(native);
    animateLayout(a, () => a.classList.add("big"), {
      ...timing,
      size: "scale",
    });
    tick(500);
    tween(a, { scale: 2 }, timing);
    tick(250);
    near(box(a)[2], 325 * 1.25, 0.1);
    tick(750);
    near(box(a)[2], 800);
  },
};
