/** Cases on the page's own clock. They wait for frames, and time nothing. */
import { createScope, timeline, tween } from "@lissom/dom";
import { cancelTweens, retime } from "@lissom/timeline";
import {
  amount,
  angle,
  type Cases,
  choose,
  equal,
  frame,
  frames,
  near,
  stage,
  until,
  x,
} from "./_dom_kit.ts";

/** A pixel for each 100 ms, so that the moment of a reading hardly matters. */
const SLOW = { duration: 100_000 };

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
      // On a slow machine, the scheduler may ask more often than once a frame.
      return Math.min(requests - 4, 4);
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
};
