/** Playbacks that scrolling moves or starts. */
import {
  animationsOf,
  createScope,
  linkScroll,
  playInView,
  timeline,
  tween,
} from "@lissom/dom";
import {
  amount,
  type Cases,
  choose,
  equal,
  frames,
  matrix,
  near,
  stage,
  until,
  x,
} from "./_dom_kit.ts";

const LONG =
  '<div style="height: 2000px"></div><div id="a" class="box" style="height: 100px"></div><div style="height: 2000px"></div>';
const PANE =
  '<div id="b" style="height: 200px; overflow: auto; border: 3px solid"><div style="height: 500px"></div><div id="a" class="box" style="height: 100px"></div><div style="height: 600px"></div></div>';

export const scroll: Cases = {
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
};
