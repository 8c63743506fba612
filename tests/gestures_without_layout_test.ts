/** Gestures in the DOMs that unit tests use, under fake time, and on a server. */
import { assertAlmostEquals, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { drag, getValue, hover, linkDrag, press, tween } from "@lissom/dom";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";

const HTML = '<div id="board"><div id="card"></div></div>';

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  "happy-dom": () => new Window(),
};

/** Makes a window the page, until the end of the block. */
function install(window) {
  const { document } = window;
  const globals = {
    document,
    getComputedStyle: (element) => window.getComputedStyle(element),
    DOMMatrix: window.DOMMatrix,
    ResizeObserver: window.ResizeObserver,
  };
  const before = Object.keys(globals).map((name) => [name, globalThis[name]]);
  Object.assign(globalThis, globals);
  document.body.innerHTML = HTML;
  const card = document.querySelector("#card");
  return {
    card,
    fire(type, init = {}) {
      const Event = type.startsWith("key")
        ? window.KeyboardEvent
        : window.PointerEvent ?? window.MouseEvent;
      card.dispatchEvent(new Event(type, { bubbles: true, ...init }));
    },
    async [Symbol.asyncDispose]() {
      Object.assign(globalThis, Object.fromEntries(before));
      await (window.happyDOM ?? window).close();
    },
  };
}

for (const [name, createWindow] of Object.entries(WINDOWS)) {
  Deno.test(`a fling under fake time goes as far as its velocity says, in ${name}`, async () => {
    await using page = install(createWindow());
    using time = new FakeTime();
    const stop = drag(page.card, { bounds: "#board" });
    page.fire("pointerdown");
    for (let x = 10; x <= 100; x += 10) {
      time.tick(10);
      page.fire("pointermove", { clientX: x });
    }
    assertEquals(getValue(page.card, "x"), 100);
    page.fire("pointerup");
    time.runAll();
    assertAlmostEquals(getValue(page.card, "x"), 100 + 325);
    page.fire("keydown", { key: "ArrowDown" });
    assertEquals(getValue(page.card, "y"), 10);
    stop();
  });

  Deno.test(`hover, press and linkDrag work in ${name}`, async () => {
    await using page = install(createWindow());
    using time = new FakeTime();
    const stops = [
      hover(page.card, { scale: 2 }),
      press(page.card, { scale: 3 }),
    ];
    const scales = ["pointerenter", "pointerdown", "pointerup", "pointerleave"]
      .map((type) => {
        page.fire(type);
        time.runAll();
        return getValue(page.card, "scale");
      });
    assertEquals(scales, [2, 3, 2, 1]);
    stops.forEach((stop) => stop());
    assertEquals(document.body.innerHTML, HTML);

    const door = { angle: 0 };
    const stop = linkDrag(tween(door, { angle: 90 }), page.card, {
      distance: 200,
    });
    page.fire("pointerdown");
    page.fire("pointermove", { clientX: 100 });
    assertEquals(door.angle, 45);
    stop();
  });
}

Deno.test("on a server, gestures do nothing, and a linked playback is held", () => {
  const opening = tween(".sheet", { y: [0, 100] });
  const stops = [
    drag(".card"),
    hover(".card", { x: 1 }),
    press(".card", { x: 1 }),
    linkDrag(opening, ".sheet"),
  ];
  stops.forEach((stop) => stop());
  assertEquals(opening.state, "paused");
  opening.cancel();
});
