/** Changes that are not made inside the call: `recordLayout` and `autoLayout`. */
import {
  animateLayout,
  autoLayout,
  createScope,
  recordLayout,
  set,
} from "../../../dom/mod.ts";
import { amount, type Cases, equal, frames, near } from "../_dom_kit.ts";
import { box, boxes, isClean, listOf, manual, page, written } from "./_kit.ts";

const opacity = (element: Element) => amount(element, "opacity");

/** Something happens between the reading and the change, which must not show. */
const despite = (css: string, happen: (items: HTMLElement[]) => void) => ({
  async record(native: boolean) {
    const { a, b } = page(`<p></p><main>${listOf("ab")}</main>`, css);
    const { tick, timing } = manual(native);
    const layout = recordLayout("li", timing);
    happen([a, b]);
    await frames(2);
    const before = boxes(a, b);
    b.after(a);
    layout.animate();
    near(boxes(a, b), before);
    tick(1000);
  },
  async auto(native: boolean) {
    const { list, a, b } = page(`<p></p><main>${listOf("ab")}</main>`, css);
    const { tick, timing } = manual(native);
    const stop = autoLayout(list, timing);
    await frames(1);
    happen([a, b]);
    await frames(2);
    const before = boxes(a, b);
    b.after(a);
    await written();
    near(boxes(a, b), before);
    tick(1000);
    stop();
  },
});

const pageScroll = despite("main { height: 3000px }", () => scrollTo(0, 25));
const stickyScroll = despite(
  "main { height: 3000px } ul { position: sticky; top: 0 }",
  () => scrollTo(0, 700),
);
const listScroll = despite(
  "ul { height: 50px; overflow: auto; overflow-anchor: none }",
  ([a]) => a.parentElement!.scrollTop = 20,
);
const dragged = despite("", ([a]) => set(a, { x: 30, y: 5 }));

export const cases: Cases = {
  "a record follows a scroll of the page": pageScroll.record,
  "a record follows a sticky bar": stickyScroll.record,
  "a record follows a scroll of the list": listScroll.record,
  "a record follows a drag": dragged.record,
  "autoLayout follows a scroll of the page": pageScroll.auto,
  "autoLayout follows a sticky bar": stickyScroll.auto,
  "autoLayout follows a scroll of the list": listScroll.auto,
  "autoLayout follows a drag": dragged.auto,
  "autoLayout follows its parent down the page":
    despite("", () => document.querySelector("p")!.style.height = "90px").auto,
  "autoLayout follows a size that changes with no mutation":
    despite("", ([a]) => a.style.height = "90px").auto,

  "a record goes on from a flight that has moved on since"(native) {
    const { list, a, b, c } = page(listOf("abc"));
    const { tick, timing } = manual(native);
    animateLayout("li", () => list.append(a), timing);
    const layout = recordLayout("li");
    tick(500);
    const before = boxes(a, b, c);
    list.prepend(c);
    layout.animate(timing);
    near(boxes(a, b, c), before);
    equal(layout.animate(timing).duration, 0);
    tick(1000);
    isClean();
  },

  "two records that overlap each go on from what shows"(native) {
    const { list, a, b, c } = page(listOf("abc"));
    const { tick, timing } = manual(native);
    const [first, second] = [1, 2].map(() => recordLayout("li", timing));
    list.append(a);
    c.remove();
    first.animate();
    tick(500);
    const before = boxes(a, b, c);
    list.append(b);
    second.animate();
    near([...boxes(a, b, c), opacity(c)], [...before, 0.5]);
    tick(1000);
    equal(c.isConnected, false);
    isClean();
  },

  "a node that is kept off the page leaves, and goes back there"(native) {
    const { list, a } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const store = document.createElement("div");
    const layout = recordLayout(list.children, timing);
    store.append(a);
    layout.animate();
    tick(500);
    near(opacity(a), 0.5);
    tick(500);
    equal(store.innerHTML, '<li id="a">a</li>');
  },

  async "autoLayout animates entrances, exits, returns and classes"(native) {
    const { list, a, b } = page(listOf("ab"), ".tall { height: 100px }");
    const { tick, timing } = manual(native);
    const stop = autoLayout("#list", timing);
    const added = document.createElement("li");
    a.remove();
    list.append(added);
    await written();
    tick(500);
    near([opacity(a), opacity(added), box(b)[1]], [0.5, 0.5, 20]);
    list.prepend(a);
    await written();
    near([opacity(a), +a.inert, box(a)[1], box(b)[1]], [0.5, 0, 0, 20]);
    tick(1000);
    await frames(1);
    a.className = "tall";
    await written();
    tick(500);
    near(box(b)[1], 70);
    stop();
    near(box(b)[1], 100);
    b.remove();
    await written();
    equal([a.isConnected, b.isConnected], [true, false]);
    isClean();
  },

  async "autoLayout glides a stack that is held at the bottom"(native) {
    const { list, a } = page(listOf("a"), "ul { position: fixed; bottom: 0 }");
    const { tick, timing } = manual(native);
    const stop = autoLayout(list, timing);
    const [, y] = box(a);
    list.append(document.createElement("li"));
    await written();
    await frames(2);
    tick(500);
    near(box(a)[1], y - 20);
    stop();
  },

  async "autoLayout keeps survivors still at the page's end"(native) {
    const { list, a, b } = page(
      `<p></p>${listOf("ab")}`,
      "p { height: 200vh }",
    );
    const { timing } = manual(native);
    const stop = autoLayout(list, timing);
    scrollTo(0, 1e4);
    await frames(2);
    const before = boxes(a, b);
    b.remove();
    await written();
    near(boxes(a, b), before);
    stop();
  },

  async "autoLayout pairs keys below its children"(native) {
    const { list, a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const mark = '<div data-layout-id="mark" class="box"></div>';
    a.innerHTML = mark;
    const stop = autoLayout(list, timing);
    [a.innerHTML, b.innerHTML] = ["", mark];
    await written();
    tick(500);
    near(box(b.firstElementChild!)[1], 20);
    stop();
    equal(a.innerHTML, "");
  },

  async "autoLayout leaves alone what another call has animated"(native) {
    const { list, a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const stop = autoLayout(list, { ...timing, duration: 4000 });
    const added = document.createElement("li");
    animateLayout("li", () => a.replaceWith(added), timing);
    await written();
    tick(500);
    near([opacity(a), opacity(added)], [0.5, 0.5]);
    tick(500);
    await frames(1);
    list.prepend(b);
    await written();
    tick(1000);
    near(box(b)[1], 30);
    stop();
    isClean();
  },

  async "autoLayout reads nothing while nothing changes"(native) {
    const { list, a, b } = page(`${listOf("ab")}<ul id="other"><li></li></ul>`);
    const { tick, timing } = manual(native);
    const stops = [list, "#other"].map((parent) => autoLayout(parent, timing));
    b.remove();
    document.querySelector("#other li")!.remove();
    await frames(3);
    let reads = 0;
    a.getBoundingClientRect = () => (reads++, new DOMRect());
    tick(500);
    await frames(5);
    equal(reads, 0);
    stops.forEach((stop) => stop());
    isClean();
  },

  async "autoLayout calls back only for a mutation that moves something"(
    native,
  ) {
    const { list, a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const calls: string[] = [];
    const stop = autoLayout(list, {
      ...timing,
      onStart: () => calls.push("start"),
      onComplete: () => calls.push("complete"),
    });
    a.className = "chosen";
    await written();
    tick(1000);
    equal(calls, []);
    b.after(a);
    await written();
    tick(1000);
    equal(calls, ["start", "complete"]);
    stop();
  },

  "a crowd is handed to the browser at once"() {
    const { list } = page(`<ul id="list">${"<li></li>".repeat(40)}</ul>`);
    const move = animateLayout("li", () => list.append(list.firstChild!));
    const states = document.getAnimations().map(({ playState }) => playState);
    equal(states, Array(40).fill("running"));
    move.cancel();
  },

  async "a slow start does not skip the opening"(native) {
    const { a, b } = page(listOf("ab"));
    let starts = 0;
    const move = animateLayout("li", () => b.after(a), {
      native,
      duration: 300,
      ease: "linear",
      onStart: () => starts++,
    });
    const end = performance.now() + 400;
    while (performance.now() < end);
    await frames(1);
    // Only a frame's own lateness may count, not the 400 ms before it.
    const waited = performance.now() - end;
    near(move.time, 0, waited + 1);
    await move;
    equal([starts, box(a)[1] - box(b)[1]], [1, 40]);
    isClean();
  },

  async "a scope's revert ends autoLayout and a record"(native) {
    const { list, a, b } = page(listOf("ab"));
    const { timing: { scheduler, ...defaults } } = manual(native);
    const scope = createScope({ scheduler, defaults });
    autoLayout(list, { scope });
    const layout = recordLayout("li", { scope });
    a.remove();
    await written();
    scope.revert();
    list.prepend(document.createElement("li"));
    await written();
    equal([layout.animate().duration, a.isConnected], [0, false]);
    near(box(b)[1], 40);
    isClean();
  },
};
