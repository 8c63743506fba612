/** `watchScroll` and `playInView`. */
import {
  pin,
  playInView,
  watchScroll,
  type WatchScrollOptions,
} from "@lissom/dom";
import {
  equal,
  frames,
  gap,
  go,
  near,
  scoped,
  stage,
  until,
  viewHeight,
} from "./_kit.ts";

const BOX = '<div id="a" style="width: 100px; height: 100px"></div>';
const THREE =
  ["a", "b", "c"].map((id) =>
    `${gap(900)}<div id="${id}" class="item" style="height: 100px"></div>`
  ).join("") + gap(2000);

/** Options that write each call into a log. */
function logTo(log: string[]): WatchScrollOptions {
  const note =
    (name: string): WatchScrollOptions["onEnter"] =>
    (elements, { direction, initial }) =>
      log.push(
        `${name} ${elements.map(({ id }) => id).join("")} ${direction}${
          initial ? " initial" : ""
        }`,
      );
  return { onEnter: note("enter"), onLeave: note("leave") };
}

export const cases = scoped({
  async "a jump over several scenes fires each in travel order"(scope) {
    stage(THREE);
    const log: string[] = [];
    for (const id of ["#b", "#c", "#a"]) {
      watchScroll(id, { ...logTo(log), scope });
    }
    await go(0);
    await go(2800);
    equal(log.splice(0), [
      "enter a 1",
      "leave a 1",
      "enter b 1",
      "leave b 1",
      "enter c 1",
    ]);
    await go(800);
    equal(log, ["leave c -1", "enter b -1", "leave b -1", "enter a -1"]);
  },

  async "all that cross in one frame come together, in travel order"(scope) {
    const { a, b, c } = stage(THREE);
    const log: string[] = [];
    watchScroll([c, a, b], { ...logTo(log), scope });
    for (const offset of [0, 800, 2800, 0]) await go(offset);
    equal(log, [
      "enter a 1",
      "enter bc 1",
      "leave ab 1",
      "enter ba -1",
      "leave cba -1",
    ]);
  },

  async "a watch made past its scenes marks their events initial"(scope) {
    stage(THREE);
    await go(1800);
    const log: string[] = [];
    const seen: number[] = [];
    watchScroll(".item", {
      ...logTo(log),
      start: "top bottom",
      end: "+=100%",
      onProgress: (progress) => seen.push(progress),
      scope,
    });
    await frames(1);
    equal(log, ["enter ab 1 initial", "leave a 1 initial"]);
    near(seen.splice(0), [1, 1 - 100 / viewHeight(), 0], 0.001);
    await go(1750);
    near(seen, [1 - 150 / viewHeight()], 0.001);
  },

  async "once lets each enter one time, even at the page's end"(scope) {
    stage(
      `${THREE}<p id="d" class="item" style="height: 20px; margin: 0"></p>`,
    );
    const log: string[] = [];
    watchScroll(".item", {
      ...logTo(log),
      start: "top 50%",
      once: true,
      scope,
    });
    for (const offset of [0, 800, 0, 1800, 9999, 0, 9999]) await go(offset);
    equal(log, ["enter a 1", "enter b 1", "enter cd 1"]);
  },

  async "a watch counts the room of a pin above, made later"(scope) {
    const { a, b } = stage(THREE);
    const log: string[] = [];
    watchScroll(b, { ...logTo(log), start: "top top", scope });
    await frames(2);
    pin(a, { distance: 500, scope });
    await go(2399);
    equal(log, []);
    await go(2400);
    equal(log, ["enter b 1"]);
  },

  async "a callback that throws stops no other scene, and one may end another"(
    scope,
  ) {
    stage(THREE);
    const log: string[] = [];
    const excuse = (event: Event) => {
      event.preventDefault();
      log.push("reported");
    };
    addEventListener("error", excuse, { once: true });
    watchScroll("#a", {
      onEnter() {
        stop();
        throw new Error("on purpose");
      },
      scope,
    });
    const stop = watchScroll("#b", logTo(log));
    watchScroll("#c", { ...logTo(log), scope });
    await go(0);
    await go(2800);
    equal(log, ["reported", "enter c 1"]);
  },

  async "an entrance from off screen, or from under a mask, plays"(scope) {
    for (const from of [{ x: -200 }, { y: "100%" }, { scale: 0 }]) {
      const { a } = stage(
        `${gap(2000)}<div style="overflow: hidden">${BOX}</div>${gap(2000)}`,
      );
      const enter = scope.tween(a, {}, { from, duration: 30 });
      playInView(enter, a, { amount: 1 });
      await go(2090 - viewHeight());
      equal(enter.state, "paused");
      await go(2100 - viewHeight());
      await until(() => enter.state === "finished");
    }
  },

  async "an entrance at the view's edge starts once"(scope) {
    const { a } = stage(gap(2000) + BOX + gap(2000));
    let starts = 0;
    const enter = scope.tween(a, { y: [-40, 0] }, {
      duration: 30,
      onStart: () => starts++,
    });
    playInView(enter, a, { leave: "reset" });
    await go(1980 - viewHeight());
    await frames(10);
    equal(starts, 0);
    await go(2020 - viewHeight());
    await frames(20);
    equal([starts, enter.state], [1, "finished"]);
  },

  async "a target too tall for its amount plays once it fills the view"(scope) {
    const { a } = stage(`${gap(2000)}<div id="a" style="height: 300vh"></div>`);
    const fade = scope.tween(a, { opacity: [0, 1] }, { duration: 30 });
    playInView(fade, a, { amount: 0.5 });
    await go(1900);
    equal(fade.state, "paused");
    await go(2000);
    await until(() => fade.state === "finished");
  },

  async "amount and margin are met exactly"(scope) {
    const { a } = stage(gap(2000) + BOX + gap(2000));
    const fade = scope.tween(a, { opacity: [0, 1] }, { duration: 30 });
    playInView(fade, a, { amount: 0.7, margin: "0 0 -100px" });
    await go(2165 - viewHeight());
    equal(fade.state, "paused");
    await go(2170 - viewHeight());
    await until(() => fade.state === "finished");
  },

  async "a slide waits until its pane, its track and the page all show it"(
    scope,
  ) {
    const { a, b, c } = stage(
      `${
        gap(1000)
      }<div id="c" style="width: 300px; overflow: auto hidden"><div id="b" style="padding-left: 900px; width: 400px">${BOX}</div></div>${
        gap(1000)
      }`,
    );
    const rise = scope.tween(a, { y: [20, 0] }, { duration: 30 });
    playInView(rise, a, { leave: "reset" });
    await go(800, c, "left");
    equal(rise.state, "paused");
    await go(800);
    await until(() => rise.state === "finished");
    await go(0, c, "left");
    equal([rise.state, rise.time], ["paused", 0]);
    b.style.transform = "translateX(-800px)";
    await until(() => rise.state === "finished");
  },

  async "a hidden target and a fixed one play when they show"(scope) {
    const { a } = stage(BOX + gap(3000), "#a { position: fixed; bottom: 0 }");
    a.hidden = true;
    const rise = scope.tween(a, { y: [200, 0] }, { duration: 30 });
    playInView(rise, a);
    await go(1500);
    equal(rise.state, "paused");
    a.hidden = false;
    await until(() => rise.state === "finished");
  },
});
