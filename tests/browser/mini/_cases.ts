/** Calls that mean the same in `lissom/mini` and in `lissom/dom`, and what mini refuses. */
import { tween as full } from "@lissom/dom";
import { tween as mini } from "@lissom/dom/mini";
import { cubicOut } from "@lissom/easing";
import { createSpring } from "@lissom/spring";
import { stagger } from "@lissom/timeline";
import {
  amount,
  angle,
  equal,
  frames,
  matrix,
  near,
  numbers,
  stage,
  style,
  throws,
  until,
  x,
} from "../_dom_kit.ts";

const THREE =
  '<div id="a" class="box"></div><div id="b" class="box"></div><div id="c" class="box"></div>';
const LONG = { duration: 100_000 };

const shared = {
  async "a tween ends on its values, and leaves no animation"(tween) {
    const { a } = stage();
    const calls = [];
    const playback = tween("#a", {
      x: 40,
      opacity: 0.5,
      width: "50%",
      "margin-top": 8,
    }, {
      duration: 30,
      onComplete: (playback) => calls.push(playback.state),
    });
    equal(playback.state, "playing");
    equal(await playback, "finished");
    equal([x(a), a.style.opacity, a.style.width, a.style.marginTop], [
      40,
      "0.5",
      "50%",
      "8px",
    ]);
    equal([calls, document.getAnimations().length], [["finished"], 0]);
  },

  async "it ends in the unit that was given, whenever it is finished"(tween) {
    const { a } = stage();
    for (let duration = 1001; duration < 1030; duration++) {
      await frames(1);
      const delay = duration % 3 * 100;
      tween(a, { width: ["10%", "50%"] }, { duration, delay }).finish();
      await frames(1);
      equal(a.style.width, "50%");
    }
  },

  "it starts from the style sheet, and takes 300 ms at an even pace"(tween) {
    const { a } = stage(
      undefined,
      "#a { color: rgb(0 0 0); font-size: 10px; z-index: 0; position: relative }",
    );
    const playback = tween(a, {
      width: 200,
      height: "4em",
      color: "rgb(200, 100, 0)",
      zIndex: 8,
    }).pause().seek(75);
    equal(playback.duration, 300);
    near([amount(a, "width"), amount(a, "height"), amount(a, "z-index")], [
      125,
      25,
      2,
    ]);
    near(numbers(a, "color"), [50, 25, 0], 1);
    playback.cancel();
  },

  "keyframes are evenly spaced, and null is the present value"(tween) {
    const { a } = stage();
    const playback = tween(a, {
      x: [0, 100, 20],
      width: [null, 300, 0],
      opacity: [0.5],
    }, { duration: "1s" }).pause();
    playback.seek("25%");
    near([x(a), amount(a, "width"), amount(a, "opacity")], [50, 200, 0.875]);
    playback.progress = 0.75;
    near([x(a), amount(a, "width"), playback.time], [60, 150, 750]);
    playback.cancel();
  },

  "parts are composed in one order, whatever theirs in props"(tween) {
    const { a } = stage();
    tween(a, {
      scale: 2,
      skewX: 10,
      rotate: "0.25turn",
      y: "50%",
      x: 30,
      rotateX: 20,
      z: 5,
    }).finish();
    const due = new DOMMatrix(
      "translate3d(30px, 10px, 5px) rotate(90deg) rotateX(20deg) skewX(10deg) scale(2)",
    );
    near([...matrix(a).toFloat64Array()], [...due.toFloat64Array()], 1e-3);
  },

  "parts start from the transform that the element has, and keep the rest"(
    tween,
  ) {
    const { a } = stage(
      undefined,
      "#a { transform: translateX(-100%) rotate(30deg) scale(2) }",
    );
    const playback = tween(a, { x: 0 }).pause().seek("50%");
    near([x(a), angle(a), Math.hypot(matrix(a).a, matrix(a).b)], [-50, 30, 2]);
    playback.cancel();
  },

  "whole turns are kept from one tween to the next"(tween) {
    const { a } = stage();
    tween(a, { rotate: 720 }).finish();
    const playback = tween(a, { rotate: 0 }).pause().seek(300 / 16);
    near(angle(a), -45);
    playback.cancel();
  },

  "an ease is CSS text, four numbers or a function"(tween) {
    const { a } = stage();
    // The curve with these control points is the cube of its parameter.
    const eases = [["steps(4)", 25], [[1 / 3, 0, 2 / 3, 0], 6.4], [
      cubicOut,
      78.4,
    ]];
    for (const [ease, due] of eases) {
      const playback = tween(a, { x: [0, 100] }, { ease }).pause().seek("40%");
      near(x(a), due, 0.15);
      playback.cancel();
    }
  },

  "a spring follows createSpring, for as long as that takes"(tween) {
    const { a } = stage();
    const springs = [
      {},
      { stiffness: 400, damping: 10 },
      { damping: 90, mass: 2 },
      { bounce: 0.4, duration: "0.6s" },
      { bounce: -0.5 },
      { bounce: 0 },
    ];
    for (const spring of springs) {
      const due = createSpring({ ...spring, from: 0, to: 100 });
      const playback = tween(a, { x: [0, 100] }, { spring }).pause();
      near(playback.duration, due.duration);
      for (const share of [0.03, 0.1, 0.27, 0.6, 1]) {
        playback.progress = share;
        near(x(a), due.position(share * due.duration), 0.3);
      }
      playback.cancel();
    }
    equal(
      tween(a, { x: 0 }, { spring: true, duration: 250 }).cancel().duration,
      250,
    );
  },

  "delays and values can go by index, and a start shows through the delay"(
    tween,
  ) {
    const { a, b, c } = stage(THREE);
    const playback = tween([a, document.querySelectorAll("div")], {
      x: (index) => 100 * (index + 1),
    }, {
      from: { x: -100 },
      delay: stagger(100),
      duration: 200,
    }).pause().seek(150);
    equal(playback.duration, 400);
    near([a, b, c].map(x), [50, -25, -100]);
    playback.cancel();
  },

  "a property named only in from ends where it was going"(tween) {
    const { a } = stage(undefined, "#a { opacity: .8 }");
    tween(a, {}, { from: { opacity: 0, y: 20 } }).pause().seek(100);
    tween(a, {}, { from: { opacity: 0, y: 20 } }).finish();
    near([amount(a, "opacity"), matrix(a).f], [0.8, 0]);
  },

  "passes repeat, yoyo, and can be endless"(tween) {
    const { a } = stage();
    const twice = tween(a, { x: [0, 90] }, { repeat: 1, yoyo: true }).pause()
      .seek(400);
    near([x(a), twice.duration], [60, 600]);
    twice.finish();
    near(x(a), 0);
    const endless = tween(a, { x: [0, 90] }, { repeat: -1 }).pause().seek(3100);
    near(x(a), 30);
    equal(endless.duration === Infinity, true);
    endless.cancel();
  },

  async "a newer tween takes only the properties that it names, from where they are"(
    tween,
  ) {
    const { a } = stage();
    const old = tween(a, { x: 100, y: 100 }).pause().seek("50%");
    const across = tween(a, { x: 0 }).pause().seek("50%");
    old.seek("80%");
    near([x(a), matrix(a).f], [25, 80]);
    equal(old.state, "paused");
    tween(a, { translateY: 0 }).finish();
    equal(await old, "replaced");
    across.finish();
    near([x(a), matrix(a).f], [0, 0]);
  },

  async "cancel leaves the values where they are"(tween) {
    const { a } = stage();
    const playback = tween(a, { x: 100, opacity: 0 }).pause().seek("25%")
      .cancel();
    equal(await playback.finished, "cancelled");
    near([x(a), amount(a, "opacity"), document.getAnimations().length], [
      25,
      0.75,
      0,
    ]);
  },

  async "it plays, pauses, and plays on at another speed"(tween) {
    const { a } = stage();
    const playback = tween(a, { x: 100_000 }, LONG);
    await until(() => x(a) > 0);
    const held = playback.pause().time;
    await frames(2);
    near([playback.time, x(a)], [held, held], 1);
    playback.speed = 5000;
    equal(await playback.play(), "finished");
  },

  async "it reverses and restarts after its end, with a new promise each time"(
    tween,
  ) {
    const { a } = stage();
    const playback = tween(a, { x: 100, width: 0 }, { duration: 30 });
    const first = playback.finished;
    await first;
    equal(playback.reverse().finished === first, false);
    equal([await playback, x(a), style(a, "width")], ["finished", 0, "100px"]);
    equal([await playback.restart(), x(a)], ["finished", 100]);
  },

  async "without autoplay it shows a given start, and reads the others when it is played"(
    tween,
  ) {
    const { a } = stage();
    const playback = tween(a, { opacity: [0, 1], width: 0 }, {
      autoplay: false,
    });
    await frames(1);
    equal([playback.state, style(a, "opacity")], ["idle", "0"]);
    a.style.width = "400px";
    playback.play().pause().seek("50%");
    near(amount(a, "width"), 200);
    playback.cancel();
  },

  async "under reduced motion it goes to its end, even if it has none"(tween) {
    const { a, b } = stage(THREE);
    const options = { ...LONG, reducedMotion: "always" };
    equal(await tween(a, { x: 100 }, options), "finished");
    equal(
      await tween(b, { x: 100 }, { ...options, repeat: Infinity }),
      "finished",
    );
    near([x(a), x(b)], [100, 100]);
  },

  async "it completes on no element, in no time, and on a hidden element"(
    tween,
  ) {
    const { a } = stage(undefined, "#a { display: none }");
    equal(await tween(".none", { x: 1 }), "finished");
    equal(await tween(a, { opacity: 0.5 }, { duration: 0 }), "finished");
    equal(await tween(a, { x: 20 }, { duration: 20 }), "finished");
    a.style.display = "block";
    near([x(a), amount(a, "opacity")], [20, 0.5]);
  },

  "a child does not move with the parts of its parent twice"(tween) {
    const { a, b } = stage(
      '<div id="a"><svg><rect id="b" width="9" height="9" /></svg></div>',
    );
    tween(a, { x: 50 }).finish();
    tween(b, { y: 10, fill: "rgb(255, 0, 0)" }).finish();
    near([b.getBoundingClientRect().x, matrix(b).f], [50, 10]);
    equal(style(b, "fill"), "rgb(255, 0, 0)");
  },
};

export const cases = {
  ...Object.fromEntries(
    Object.entries(shared).flatMap(([title, run]) => [
      [`${title} (mini)`, () => run(mini)],
      [`${title} (dom)`, () => run(full)],
    ]),
  ),

  "what mini cannot do is an error that names lissom/dom, and nothing moves"() {
    const { a } = stage();
    const calls = [
      [{ x: 0 }, { x: 1 }],
      [null, { x: 1 }],
      [a, { x: 5, height: "auto" }],
      [a, { x: "+=10" }],
      [a, { x: NaN }],
      [a, { xPercent: 50 }],
      [a, { "--size": 1 }],
      [a, { scrollTop: 10 }],
      [a, { attr: { r: 1 } }],
      [a, { opacity: [{ value: 0, offset: 0.2 }, 1] }],
      [a, { x: 1 }, { ease: "cubicOut" }],
      [a, { x: 1 }, { spring: "wobbly" }],
      [a, { x: 1 }, { spring: { velocity: 5 } }],
      [a, { x: 1 }, { spring: { stiffness: -1 } }],
      [a, { x: 1 }, { duration: "0:01" }],
      [a, { x: 1 }, { delay: -1 }],
      [a, { x: 1 }, { repeat: -2 }],
      [a, { x: 1 }, { onUpdate() {} }],
    ];
    for (const call of calls) {
      throws(() => mini(...call), TypeError, "use lissom/dom");
    }
    equal(a.getAttribute("style"), null);
    const playback = mini(a, { x: 1 });
    for (const name of ["on", "playTo", "reached", "retarget", "revert"]) {
      throws(
        () => playback[name](),
        TypeError,
        `${name}; check it, or use lissom/dom`,
      );
    }
    throws(() => playback.seek("label"), TypeError, "use lissom/dom");
    playback.cancel();
  },

  "the full tween goes on from where the small one has left an element"() {
    const { a } = stage();
    mini(a, { x: 100, rotate: 90 }).finish();
    full(a, { y: 50 }).finish();
    mini(a, { rotate: 0 }).finish();
    near([x(a), matrix(a).f, angle(a)], [100, 50, 0]);
  },
};
