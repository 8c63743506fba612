import { assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { timeline, tween } from "../mod.ts";

/** A preference that can be changed, until it is disposed of. */
function prefer(matches) {
  const query = Object.assign(new EventTarget(), { matches });
  globalThis.matchMedia = () => query;
  return {
    set(matches) {
      query.matches = matches;
      query.dispatchEvent(new Event("change"));
    },
    [Symbol.dispose]: () => delete globalThis.matchMedia,
  };
}

function sample(make, ...ticks) {
  const scheduler = createTestScheduler();
  const toast = { opacity: 0 };
  const playback = make(toast, { scheduler, reducedMotion: "user" });
  const seen = ticks.map((ms) => (scheduler.tick(ms), toast.opacity));
  return [...seen, playback.state];
}

const show = (toast, options) =>
  timeline(options).to(toast, { opacity: 1 }).to(toast, { opacity: 0 }, "+=3s");

Deno.test("a gap between children is kept, so a toast is seen", () => {
  using _ = prefer(true);
  const ways = [
    (toast, options) => show(toast, options).play(),
    (toast, options) => show(toast, options).reverse(),
    (toast, options) => timeline(options).add(show(toast)).play(),
    (toast, options) => show(toast, { ...options, repeat: Infinity }).play(),
    (toast, options) =>
      timeline(options).to(toast, { opacity: 1 })
        .to(toast, { opacity: 0 }, { delay: 3000 }).play(),
    (toast, options) =>
      tween(toast, { opacity: [1, 0] }, { ...options, delay: 3000 }),
  ];
  for (const make of ways) {
    assertEquals(sample(make, 0, 2999, 2), [1, 1, 0, "finished"]);
    assertEquals(sample(make, 3001), [0, "finished"]);
  }
});

Deno.test('"always" stays instant', () => {
  const make = (toast, options) =>
    show(toast, { ...options, reducedMotion: "always" }).play();
  assertEquals(sample(make, 0), [0, "finished"]);
});

Deno.test("a loop rests when the preference is turned on", () => {
  using preference = prefer(false);
  const scheduler = createTestScheduler();
  const dot = { x: 0 };
  const loop = tween(dot, { x: 300 }, {
    repeat: Infinity,
    reducedMotion: "user",
    scheduler,
  });
  scheduler.tick(400);
  preference.set(true);
  scheduler.tick(16);
  assertEquals([dot.x, loop.state], [300, "finished"]);
});

Deno.test("motion is back when the preference is turned off", () => {
  using preference = prefer(true);
  const scheduler = createTestScheduler();
  const toast = { opacity: 0 };
  show(toast, { scheduler, reducedMotion: "user" }).play();
  scheduler.tick(1000);
  preference.set(false);
  scheduler.tick(2150);
  assertEquals(toast.opacity, 0.5);
});

Deno.test("a tween that takes over before the first frame starts from the skipped end", () => {
  using _ = prefer(true);
  for (const reducedMotion of ["user", "always"]) {
    const scheduler = createTestScheduler();
    const slide = { x: 0 };
    tween(slide, { x: "+=100" }, { scheduler, reducedMotion });
    tween(slide, { x: "+=100" }, { scheduler, reducedMotion });
    scheduler.tick(1);
    assertEquals(slide.x, 200, reducedMotion);
  }
});

Deno.test("a timeline that plays before it has children keeps their gaps", () => {
  using _ = prefer(true);
  const make = (toast, options) => show(toast, { ...options, autoplay: true });
  assertEquals(sample(make, 100, 3000), [1, 0, "finished"]);
});
