/** Cases on the page's own clock. They wait for frames, and time nothing. */
import {
  animationsOf,
  createScope,
  linkScroll,
  playInView,
  timeline,
  toCss,
  tween,
} from "@lissom/dom";
import { alongPath } from "@lissom/interpolate";
import { cancelTweens, retime, stagger } from "@lissom/timeline";
import {
  amount,
  angle,
  type Cases,
  equal,
  frame,
  matrix,
  near,
  numbers,
  stage,
  until,
  x,
} from "./_dom_kit.ts";

/** A pixel for each 100 ms, so that the moment of a reading hardly matters. */
const SLOW = { duration: 100_000 };

const LONG =
  '<div style="height: 2000px"></div><div id="a" class="box" style="height: 100px"></div><div style="height: 2000px"></div>';
const PANE =
  '<div id="b" style="height: 200px; overflow: auto; border: 3px solid"><div style="height: 500px"></div><div id="a" class="box" style="height: 100px"></div><div style="height: 600px"></div></div>';

async function frames(count: number) {
  while (count--) await frame();
}

/** The default path, where a case is not about forcing one. */
const choose = (native: boolean) => native ? undefined : false;

export const live: Cases = {
  async "the compositor's properties go native, and the rest do not"(native) {
    const { a } = stage(undefined, "#a { clip-path: inset(0px) }");
    const props = {
      x: 9,
      opacity: 0,
      filter: "blur(1px)",
      clipPath: "inset(1px)",
      width: 9,
    };
    const move = tween(a, props, { ...SLOW, native: choose(native) });
    await frame();
    equal(a.getAnimations().length, native ? 4 : 0);
    await until(() => amount(a, "width") < 100);
    move.cancel();
    equal(a.getAnimations().length, 0);
  },

  async "the picture keeps to the playhead through every control"(native) {
    const { a } = stage();
    const scope = createScope({ defaults: { native: choose(native) } });
    const move = scope.tween(a, { x: 1000 }, SLOW);
    const controls = [
      () => move.seek(50_000),
      () => move.speed = 4,
      () => move.reverse(),
      () => scope.speed = 0.5,
      () => scope.pause(),
      () => scope.play(),
      () => move.pause(),
      () => move.play(),
      () => retime(move, { duration: 200_000 }),
      () => move.restart(),
    ];
    for (const control of controls) {
      control();
      await frames(3);
      const moving = move.state === "playing" && !scope.paused;
      for (const { playbackRate, playState } of a.getAnimations()) {
        equal(playState, moving ? "running" : "paused");
        if (moving) {
          equal(playbackRate, move.speed * move.direction * scope.speed);
        }
      }
      equal(a.getAnimations().length, +native);
      near(x(a), move.progress * 1000, 4);
    }
    scope.revert();
    equal([a.getAttribute("style"), a.getAnimations().length], [null, 0]);
  },

  async "a tween that is stopped from outside stays where it was"(native) {
    const { a } = stage();
    const abort = new AbortController();
    const stops = [
      () => abort.abort(),
      () => cancelTweens(a),
      () => tween(a, { x: "+=0" }).finish(),
    ];
    for (const [index, stop] of stops.entries()) {
      const signal = index ? undefined : abort.signal;
      const move = tween(a, { x: [0, 1000] }, {
        ...SLOW,
        signal,
        native: choose(native),
      });
      await until(() => x(a) > 3 && x(a) < 900);
      const seen = x(a);
      stop();
      await frames(2);
      equal([move.state === "playing", a.getAnimations().length], [false, 0]);
      near(x(a), seen + 2, 2.01);
    }
  },

  async "a spring that interrupts goes on the way that the element was going"(
    native,
  ) {
    const { a } = stage();
    tween(a, { x: 100_000 }, { ...SLOW, native: choose(native) });
    await until(() => x(a) > 100);
    const spring = { stiffness: 100, damping: 20 };
    const back = tween(a, { x: "+=0" }, { spring, native: choose(native) })
      .pause();
    back.seek(0);
    const start = x(a);
    // Critical damping: the distance is v t exp(-10 t), with v = 1000 px/s.
    back.seek(100);
    near(x(a) - start, 100 / Math.E, 0.2);
    back.cancel();
  },

  async "no frame shows the start value as a fade ends"(native) {
    const { a } = stage(undefined, "#a { opacity: 0 }");
    const fade = tween(a, { opacity: 1 }, {
      duration: 200,
      native: choose(native),
    });
    const seen: number[] = [];
    await until(
      () => (seen.push(amount(a, "opacity")), fade.state === "finished"),
    );
    await frame();
    seen.push(amount(a, "opacity"));
    equal(seen, seen.toSorted((p, q) => p - q));
    equal([seen.at(-1), a.style.opacity, a.getAnimations().length], [
      1,
      "1",
      0,
    ]);
  },

  async "each event fires once, in order, with the values of its instant"(
    native,
  ) {
    const { a } = stage();
    const log: unknown[] = [];
    const all = timeline({
      native: choose(native),
      delay: 100,
      repeat: 1,
      onStart: () => log.push("start"),
      onRepeat: () => log.push("repeat"),
      onComplete: () => log.push(a.style.opacity),
    })
      .to(a, { opacity: 0.5 }, { duration: 300 })
      .call(() => log.push(all.time), 150)
      .play();
    await frames(2);
    equal(await all.reached(50), true);
    equal(await all, "finished");
    equal(log, ["start", 250, "repeat", 550, "0.5"]);
  },

  async "a native playback asks for no frames until it is listened to"(native) {
    const { a } = stage();
    const request = requestAnimationFrame;
    let requests = 0;
    const count = async () => {
      await frames(4);
      requests = 0;
      await frames(4);
      return requests - 4;
    };
    globalThis.requestAnimationFrame = (
      callback,
    ) => (requests++, request(callback));
    try {
      const spin = tween(".box", { rotate: 360 }, {
        ...SLOW,
        repeat: -1,
        native: choose(native),
      });
      equal(await count(), native ? 0 : 4);
      const { time } = spin;
      await until(() => spin.time > time && angle(a) > 0);
      spin.on("update", () => {});
      equal(await count(), 4);
      spin.cancel();
      equal(await count(), 0);
    } finally {
      globalThis.requestAnimationFrame = request;
    }
  },

  async "a playback follows a container's scroll"(native) {
    const { a, b } = stage(PANE);
    const counter = { value: 0 };
    const all = timeline({ native: choose(native) })
      .to(counter, { value: 100 }, { duration: 1000 })
      .to(a, { x: 100 }, { duration: 500 }, 250);
    const unlink = linkScroll(all, { container: "#b" });
    for (const [top, due] of [[400, 30], [900, 100], [100, 0], [500, 50]]) {
      b.scrollTop = top!;
      await frames(3);
      near([x(a), counter.value], [due!, top! / 10], 0.1);
    }
    const timelines = animationsOf(all).map(({ timeline }) =>
      timeline!.constructor.name
    );
    equal(
      timelines,
      !native ? [] : [
        "ScrollTimeline" in globalThis ? "ScrollTimeline" : "DocumentTimeline",
      ],
    );
    unlink();
    b.scrollTop = 0;
    await frames(3);
    near(x(a), 50, 0.1);
    all.cancel();
  },

  async "a playback follows an element through each range of the view"(native) {
    const ranges = {
      cover: [300, 600],
      contain: [400, 500],
      entry: [300, 400],
      exit: [500, 600],
    } as const;
    for (const [range, [start, end]] of Object.entries(ranges)) {
      const { a, b } = stage(PANE);
      const move = tween(a, { y: 100 }, { native: choose(native) });
      linkScroll(move, { target: a, range: range as "cover" });
      for (const share of [-0.5, 0.25, 0.75, 1.5]) {
        b.scrollTop = start + (end - start) * share;
        await frames(3);
        const due = Math.min(Math.max(share, 0), 1) * 100;
        near([matrix(a).f, move.progress * 100], [due, due], 0.1);
      }
      move.cancel();
    }
    const { a } = stage(LONG);
    const scope = createScope({ defaults: { native: choose(native) } });
    linkScroll(scope.tween(a, { opacity: 0 }), { target: "#a" });
    scrollTo(0, 2050 - document.documentElement.clientHeight / 2);
    await frames(3);
    near(amount(a, "opacity"), 0.5);
    scope.revert();
    scrollTo(0, 2000);
    await frames(3);
    equal(a.getAttribute("style"), "height: 100px");
  },

  async "a playback waits for its element to come into view"(native) {
    const { a } = stage(LONG);
    const scope = createScope({
      defaults: { native: choose(native), duration: 50 },
    });
    const fade = scope.tween(a, { opacity: [0, 1] });
    playInView(fade, "#a", { leave: "reverse", amount: 0.5 });
    await frames(8);
    equal([fade.state, amount(a, "opacity")], ["paused", 0]);
    for (const [top, due] of [[1900, 1], [0, 0], [1900, 1]]) {
      scrollTo(0, top!);
      await until(() =>
        fade.state === "finished" && amount(a, "opacity") === due
      );
    }
    scope.revert();
    scrollTo(0, 0);
    await frames(8);
    equal([fade.state, a.getAttribute("style")], ["finished", "height: 100px"]);
  },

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
