/** What elements must do at exact times, whichever path shows it. */
import { animationsOf, cancelTweens, createScope, tweensOf } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { stagger } from "@lissom/timeline";
import {
  amount,
  angle,
  type Cases,
  equal,
  matrix,
  near,
  stage,
  throws,
  x,
} from "./_dom_kit.ts";

const TWO = '<div id="a" class="box"></div><div id="b" class="box"></div>';

export function setUp(native: boolean, html?: string, css?: string) {
  const elements = stage(html, css);
  const scheduler = createTestScheduler();
  const scope = createScope({
    scheduler,
    defaults: { native, duration: 1000 },
  });
  const { tween, timeline } = scope;
  return { ...elements, scope, tween, timeline, tick: scheduler.tick };
}

/** How much of the way an underdamped spring of mass 1 has left. */
function swing(ms: number, left: number, velocity: number) {
  const t = ms / 1000;
  const frequency = Math.sqrt(100 - 25);
  return Math.exp(-5 * t) * (left * Math.cos(frequency * t) +
    (velocity + 5 * left) / frequency * Math.sin(frequency * t));
}
const SPRING = { stiffness: 100, damping: 10, duration: undefined };

export const conformance: Cases = {
  "the path asked for is taken, and the end is left inline"(native) {
    const { a, tween, tick } = setUp(native);
    const move = tween(a, { x: 100, opacity: 0, width: 200 });
    tick(250);
    equal(animationsOf(move).length, native ? 3 : 0);
    near([x(a), amount(a, "opacity"), amount(a, "width")], [25, 0.75, 125]);
    tick(750);
    equal([move.state, a.getAnimations().length], ["finished", 0]);
    equal([
      a.style.transform.replace(", 0px", ""),
      a.style.opacity,
      a.style.width,
    ], ["translate(100px)", "0", "200px"]);
  },

  "start values come from style sheets"(native) {
    const css =
      "#a { opacity: 0.5; transform: translate(20px, 50%) rotate(400deg) } #b { transform: rotate(90deg) translateX(10px) scale(2) }";
    const { a, b, tween, tick } = setUp(native, TWO, css);
    tween([a, b], { x: 100, opacity: 1 });
    tick(500);
    near([x(a), matrix(a).f, angle(a), amount(a, "opacity")], [
      60,
      10,
      40,
      0.75,
    ]);
    near([x(b), matrix(b).f, matrix(b).b], [50, 10, 2]);
  },

  "seek, reverse and speed move the picture with the playhead"(native) {
    const { a, tween, tick } = setUp(native);
    const move = tween(a, { x: 100 }, { ease: "quadIn" });
    move.seek(800);
    near(x(a), 64, 0.1);
    move.seek("60%").reverse();
    tick(100);
    near(x(a), 25, 0.1);
    move.speed = 2;
    tick(100);
    near(x(a), 9, 0.1);
    move.pause();
    tick(100);
    near(x(a), 9, 0.1);
    move.play();
    tick(1000);
    equal([x(a), move.state], [0, "finished"]);
    move.restart();
    tick(250);
    near(x(a), 25, 0.1);
  },

  "delay, repeat, repeat delay and yoyo keep their arithmetic"(native) {
    const { a, b, tween } = setUp(native, TWO);
    const endless = tween(a, { x: 100 }, { repeat: -1, repeatDelay: 500 });
    endless.seek(9250);
    near(x(a), 25);
    const yoyo = tween(b, { x: 100 }, {
      delay: 100,
      repeat: 2,
      yoyoEase: "quadIn",
    });
    for (
      const [time, due] of [[50, 0], [600, 50], [1600, 75], [2350, 25], [
        3100,
        100,
      ]]
    ) {
      yoyo.seek(time!);
      near(x(b), due!, 0.1);
    }
  },

  "keyframes, steps and elastic eases are followed"(native) {
    const { a, b, tween } = setUp(native, TWO);
    const frames = tween(a, { x: [0, { value: 100, offset: 0.2 }, 20] });
    frames.seek(600);
    near(x(a), 60);
    const steps = tween(a, { y: 320 }, { ease: "steps(32)" });
    frames.cancel();
    steps.seek(520);
    near(matrix(a).f, 160, 0.2);
    const wobble = (t: number) => t + Math.sin(t * Math.PI * 14) / 5;
    const custom = tween(b, { x: 200 }, { ease: wobble });
    for (let time = 0; time <= 1000; time += 7) {
      custom.seek(time);
      near(x(b), 200 * wobble(time / 1000), 0.25);
    }
  },

  "a spring takes over position and velocity"(native) {
    const { a, tween, tick } = setUp(native);
    const first = tween(a, { x: 500 });
    tick(200);
    const second = tween(a, { x: 0 }, { spring: SPRING });
    equal(first.state, "replaced");
    for (let time = 20; time < 800; time += 20) {
      tick(20);
      near(x(a), swing(time, 100, 500), 0.2);
    }
    if (!native) return;
    const effect = animationsOf(second)[0]!.effect as KeyframeEffect;
    equal(effect.getKeyframes().length, 2);
    equal(effect.getTiming().easing!.slice(0, 7), "linear(");
  },

  "retarget goes on from where an element is, and revert undoes it all"(
    native,
  ) {
    const { a, tween, tick } = setUp(native);
    const markup = a.getAttribute("style");
    const move = tween(a, { x: [0, 400], opacity: 0 });
    tick(250);
    move.retarget({ x: 0, opacity: 1 });
    near([x(a), amount(a, "opacity")], [100, 0.75]);
    tick(500);
    near([x(a), amount(a, "opacity")], [50, 0.875]);
    move.retarget({ x: 250 });
    tick(1000);
    equal([move.state, x(a), a.style.opacity], ["finished", 250, "1"]);
    move.revert();
    equal(a.getAttribute("style"), markup);
  },

  "a retargeted spring keeps its velocity"(native) {
    const { a, tween, tick } = setUp(native);
    tween(a, { x: 500 });
    tick(200);
    const move = tween(a, { x: 0 }, { spring: SPRING });
    tick(100);
    move.retarget({ x: 0 });
    for (let time = 120; time < 800; time += 20) {
      tick(20);
      near(x(a), swing(time, 100, 500), 0.2);
    }
  },

  "one tween rotates an element while another moves it"(native) {
    const { a, tween, tick } = setUp(native);
    const turn = tween(a, { rotate: 90 });
    tick(200);
    tween(a, { x: 100 }, { duration: 200 });
    tick(100);
    near([x(a), angle(a)], [50, 27]);
    tick(200);
    near([x(a), angle(a)], [100, 45]);
    equal(animationsOf(turn).length, +native);
    tween(a, { x: 7 }).finish();
    near([x(a), angle(a)], [7, 45]);
  },

  "a tween takes over only the properties that it names"(native) {
    const { a, tween, tick } = setUp(native);
    tween(a, { x: 100, opacity: 0 });
    tick(200);
    tween(a, { x: 0 }, { duration: 300 });
    tick(150);
    near([x(a), amount(a, "opacity")], [10, 0.65]);
    tick(400);
    near([x(a), amount(a, "opacity")], [0, 0.25]);
  },

  "a timeline mixes elements and objects, and any route gives the same"(
    native,
  ) {
    const { a, b, timeline, tick } = setUp(native, TWO);
    const counter = { value: 0 };
    const pulse = timeline({ repeat: 1, yoyo: true }).to(b, { y: 50 }, {
      duration: 250,
    });
    const all = timeline()
      .to(".box", { x: 100 }, { delay: stagger(200) })
      .to("#a", { opacity: 0 }, {}, 300)
      .to(a, { x: 0 }, { duration: 500 }, 600)
      .to(counter, { value: 10 }, {}, 0)
      .set(b, { opacity: 0.5 }, 700)
      .add(pulse, 500)
      .play();
    const state = () => [
      x(a),
      x(b),
      matrix(b).f,
      amount(a, "opacity"),
      amount(b, "opacity"),
      counter.value,
    ];
    tick(850);
    near(state(), [30, 65, 30, 0.45, 0.5, 8.5]);
    all.seek(650);
    near(state(), [54, 45, 30, 0.65, 1, 6.5]);
    all.reverse();
    tick(2000);
    equal(state(), [0, 0, 0, 1, 1, 0]);
  },

  "a timeline can grow while it plays, and end in an endless child"(native) {
    const { a, timeline, tick } = setUp(native);
    const all = timeline().to(a, { x: 100 }).play();
    tick(500);
    all.to(a, { rotate: 80 }, { repeat: -1 }, 800);
    tick(400);
    near([x(a), angle(a)], [90, 8]);
    tick(5400);
    near([x(a), angle(a), animationsOf(all).length], [100, 40, native ? 2 : 0]);
  },

  "random nested timelines show what they give plain objects"(native) {
    let seed = 1;
    const random = () => (seed = seed * 16807 % 2147483647) / 2147483647;
    const pick = <T>(...list: T[]) => list[Math.floor(random() * list.length)]!;
    const loop = () => ({
      delay: pick(0, 0, 70),
      repeat: pick(0, 0, 1, 2),
      repeatDelay: pick(0, 30),
      yoyo: pick(false, true),
      reversed: pick(false, false, true),
      speed: pick(1, 1, 2),
    });
    for (let round = 0; round < 40; round++) {
      const { a, timeline } = setUp(native);
      const twin = { x: 0, y: 0, opacity: 1 };
      const build = (depth: number) => {
        const all = timeline(loop());
        for (let count = pick(1, 2, 3); count--;) {
          const props = pick({ x: random() * 200 }, { y: "+=40" }, {
            opacity: random(),
          }, { x: [null, 90, 10] });
          const at = pick<string | number>("<", ">", "-=50", 130);
          const pace = pick({ ease: "cubicInOut" }, { ease: "steps(3)" }, {
            spring: true,
          }, {});
          const kind = pick("to", "to", "set", depth ? "add" : "to");
          if (kind === "add") all.add(build(depth - 1), at);
          else if (kind === "set") all.set([a, twin], { y: random() * 50 }, at);
          else {all.to([a, twin], props, {
              ...loop(),
              ...pace,
              duration: pick(100, 250),
            }, at);}
        }
        return all;
      };
      const all = build(2);
      for (let count = 0; count < 30; count++) {
        all.seek(random() * all.duration);
        near([x(a), matrix(a).f, amount(a, "opacity") * 100], [
          twin.x,
          twin.y,
          twin.opacity * 100,
        ], 0.3);
      }
      equal(animationsOf(all).length > 0, native && all.duration > 0);
      all.cancel();
    }
  },

  "callbacks get elements, and see the page up to date"(native) {
    const { a, b, tween, tick } = setUp(native, TWO);
    const seen: unknown[] = [];
    tween([[".box"], a, document.querySelectorAll("#b")], {
      x: (i) => 100 * (i + 1),
    }, {
      duration: (_, element) => element === a ? 500 : 1000,
      onUpdate: (value) =>
        seen.push(value.map(({ id }) => id).join(), Math.round(x(a))),
      onComplete: () => seen.push(b.style.transform.slice(0, 15)),
    });
    tick(250);
    tick(750);
    equal(seen, ["a,b", 50, "a,b", 100, "translate(200px"]);
  },

  async "a selector that matches nothing completes"(native) {
    const { tween, tick } = setUp(native);
    const nothing = tween(".missing", { x: 1 });
    tick(1000);
    equal(await nothing, "finished");
  },

  "an element's tweens can be listed and cancelled"(native) {
    const { a, b, tween, tick } = setUp(native, TWO);
    const both = tween(".box", { x: 100 });
    const fade = tween(a, { opacity: 0 });
    tick(300);
    equal([tweensOf(a).length, tweensOf("#b")[0] === both], [2, true]);
    cancelTweens("#a");
    tick(300);
    equal([both.state, fade.state, tweensOf(a)], ["playing", "cancelled", []]);
    near([x(a), amount(a, "opacity"), x(b)], [30, 0.7, 60]);
  },

  "revert() restores the markup exactly"(native) {
    const html =
      '<div id="a" class="box"></div><div id="b" style="margin-top:3px;opacity:.5!important;  transform:scale(2)"></div><svg><circle id="c" r="1.0"/></svg>';
    const { a, b, c, tween, timeline, tick } = setUp(native, html);
    const before = document.body.innerHTML;
    const runs = [
      tween([a, b], { x: 10, margin: 20, opacity: 0, "--n": 1 }),
      tween([a, b], { rotate: 10 }, { duration: 100 }),
      timeline().to(c, { r: 5, cx: 2 }).set(a, { display: "none" }, 0).play(),
    ];
    tick(500);
    for (const run of runs) run.revert();
    equal(document.body.innerHTML, before);
    equal(document.getAnimations().length, 0);

    const fade = tween(a, { opacity: 0 });
    tick(500);
    a.style.color = "red";
    fade.revert();
    equal(a.getAttribute("style"), "color: red;");
  },

  "a scope keeps to its root, and reverts all that it ever did"(native) {
    const { b, c } = stage(
      '<p id="a"><i id="b" class="box"></i></p><i id="c" class="box"></i>',
    );
    const before = document.body.innerHTML;
    const scheduler = createTestScheduler();
    const scope = createScope({
      root: "#a",
      scheduler,
      defaults: { native, duration: 100 },
    });
    for (const opacity of [0, 1, 0.5]) {
      scope.tween(".box", { opacity, x: "+=5" });
      scheduler.tick(opacity === 0.5 ? 50 : 100);
    }
    near([amount(b, "opacity"), amount(c, "opacity")], [0.75, 1]);
    scope.revert();
    equal([document.body.innerHTML, document.getAnimations().length], [
      before,
      0,
    ]);
  },

  "a style that was changed from outside is read again"(native) {
    const { a, tween, tick } = setUp(native);
    tween(a, { x: 100, rotate: 720 }).finish();
    tween(a, { rotate: 0 }).seek(900).cancel();
    near(angle(a), 72);
    a.style.transform = "translateX(10px)";
    tween(a, { x: 20 });
    tick(500);
    near([x(a), angle(a)], [15, 0]);
  },

  "bad input is refused before anything moves"(native) {
    const { a, tween, timeline, tick } = setUp(native);
    const move = tween(a, { x: 100 });
    // @ts-expect-error There is no such property.
    throws(() => tween(a, { x: 0, colour: "red" }), TypeError, '"colour"');
    throws(() => tween([a, "#"], { x: 0 }), SyntaxError, "a valid selector");
    throws(
      () => tween(a, { x: 0, width: "wide" }),
      SyntaxError,
      "width must be",
    );
    throws(() => tween(a, { x: "3deg" }), SyntaxError, "x must be");
    throws(() => tween(a, { x: NaN }), TypeError, "x must be");
    throws(() => tween([a, null!], { x: 0 }), TypeError, "target must be");
    throws(() => tween(a, { x: 0 }, { duration: -1 }), RangeError, "duration");
    throws(() => tween(a, { attr: { onclick: 1 } }), SyntaxError, "onclick");
    throws(() => timeline().to("a[", { x: 0 }), SyntaxError, "selector");
    tick(500);
    near(x(a), 50);
    equal([move.state, a.style.width], ["playing", ""]);
  },
};
