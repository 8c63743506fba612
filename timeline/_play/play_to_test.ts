import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { refresh, retime, timeline, tween } from "../mod.ts";

function start(options = {}) {
  const scheduler = createTestScheduler();
  const box = { x: 0 };
  const log = [];
  const onComplete = () => log.push("complete");
  const slide = timeline({ scheduler, onComplete, ...options })
    .to(box, { x: 100 }, { duration: 100 })
    .label("most", 80);
  const after = (ms) => {
    scheduler.tick(ms);
    return [box.x, slide.state];
  };
  return { slide, after, log };
}

Deno.test("playTo pauses exactly at a point, from either side", () => {
  const { slide, after } = start();
  slide.playTo("most");
  assertEquals([after(50), after(500)], [[50, "playing"], [80, "paused"]]);
  slide.playTo("25%");
  assertEquals([after(10), after(500)], [[70, "playing"], [25, "paused"]]);
});

Deno.test("playTo finishes at either end, and beyond one", () => {
  const { slide, after, log } = start();
  slide.playTo(5000);
  assertEquals(after(100), [100, "finished"]);
  slide.playTo(0);
  assertEquals(after(100), [0, "finished"]);
  assertEquals(log, ["complete", "complete"]);
});

Deno.test("playTo moves nothing when it is there already", async () => {
  const { slide, after, log } = start();
  assertEquals(await slide.playTo(0), "finished");
  assertEquals([after(50)[0], log], [0, []]);
  slide.playTo(40);
  after(40);
  slide.playTo(40);
  assertEquals(after(50), [40, "paused"]);
  slide.finish().playTo("100%");
  assertEquals([after(50), log], [[100, "finished"], ["complete"]]);
});

Deno.test("playTo and its opposite in one frame leave it where it was", () => {
  const { slide, after } = start();
  slide.playTo("100%").playTo(0);
  assertEquals(after(50), [0, "finished"]);
});

Deno.test("another control calls off the pause, and a change of speed does not", () => {
  const controls = [
    [(slide) => slide.play(), 100],
    [(slide) => slide.playTo(90), 90],
    [(slide) => slide.seek(20), 100],
    [(slide) => slide.pause().play(), 100],
    [(slide) => slide.restart(), 100],
    [(slide) => slide.speed = 3, 50],
  ];
  for (const [control, x] of controls) {
    const { slide, after } = start();
    slide.playTo(50);
    after(10);
    control(slide);
    assertEquals(after(500)[0], x, `${control}`);
  }
});

Deno.test("playTo stops at its point under reduced motion too", () => {
  const { slide, after } = start({ reducedMotion: "always" });
  slide.playTo(30);
  assertEquals(after(0), [30, "paused"]);
});

Deno.test("playTo refuses an unknown label, and changes nothing", () => {
  const { slide, after } = start();
  assertThrows(() => slide.playTo("all"), RangeError, "most");
  assertEquals(after(50), [0, "idle"]);
});

Deno.test("finish plays the rest of a cancelled playback", () => {
  const { slide, after, log } = start();
  slide.play();
  after(10);
  slide.cancel().finish();
  assertEquals([after(0), log], [[100, "finished"], ["complete"]]);
});

Deno.test("playTo toggles a playback of no length", () => {
  const makers = [
    (box, options) => tween(box, { x: 100 }, { ...options, duration: 0 }),
    (box, options) => timeline(options).set(box, { x: 100 }),
  ];
  for (const make of makers) {
    const scheduler = createTestScheduler();
    const box = { x: 0 };
    let completions = 0;
    const onComplete = () => completions++;
    const menu = make(box, { scheduler, autoplay: false, onComplete });
    const seen = [0, "100%", "100%", "0%", 0, "100%"].map((point) => {
      menu.playTo(point);
      scheduler.tick(16);
      return box.x;
    });
    assertEquals([seen, completions], [[0, 100, 100, 0, 0, 100], 3]);
    menu.playTo(0).playTo("100%").playTo(0);
    scheduler.tick(16);
    assertEquals([box.x, menu.state], [0, "finished"]);
  }
});

Deno.test("playTo goes on from where a finished endless playback rests", () => {
  for (const [point, x] of [[250, 50], [30, 30]]) {
    const { slide, after } = start({ repeat: Infinity });
    slide.finish().playTo(point);
    assertEquals([after(500), slide.time], [[x, "paused"], point]);
  }
});

Deno.test("playTo stops at its point when the duration changes on the way", () => {
  const changes = [
    (slide) => refresh(slide),
    (slide, duration) => retime(slide, { duration }),
  ];
  for (const change of changes) {
    for (const later of [20, 1000]) {
      const scheduler = createTestScheduler();
      const box = { x: 0 };
      let duration = 100;
      const options = { duration: () => duration, scheduler };
      const slide = tween(box, { x: 100 }, options).playTo("50%");
      scheduler.tick(15);
      change(slide, duration = later);
      scheduler.tick(2000);
      assertEquals([box.x, slide.state], [50, "paused"]);
    }
  }
});
