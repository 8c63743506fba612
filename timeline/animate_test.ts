import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { animate } from "@lissom/timeline";

/** 0 to 100 over 100 ms, with a log of its lifecycle and another of its values. */
function start(options = {}) {
  const scheduler = createTestScheduler();
  const events = [];
  const values = [];
  const playback = animate({
    to: 100,
    duration: 100,
    scheduler,
    onUpdate: (value) => values.push(value),
    ...options,
  });
  for (const event of ["start", "repeat", "complete", "cancel"]) {
    playback.on(event, () => events.push(event));
  }
  const sample = (...deltas) =>
    deltas.map((delta) => {
      scheduler.tick(delta);
      return playback.value;
    });
  return { playback, scheduler, events, values, sample };
}

Deno.test("by default it goes from 0 to 1, linearly, in 300 ms", () => {
  const { sample } = start({ to: undefined, duration: undefined });
  assertEquals(sample(75, 150, 75), [0.25, 0.75, 1]);
});

Deno.test("it starts at the scheduler's present, and writes the exact end", () => {
  const scheduler = createTestScheduler();
  scheduler.tick(12_345);
  const playback = animate({ from: 0.1, to: 0.3, duration: 100, scheduler });
  scheduler.tick(50);
  assertEquals(playback.progress, 0.5);
  assertEquals([scheduler.tick(51), playback.value], [false, 0.3]);
});

Deno.test("start waits for the delay, and nothing is reported before it", () => {
  const { sample, events, values, playback } = start({ delay: "50ms" });
  sample(49);
  assertEquals([events, values, playback.duration], [[], [], 150]);
  sample(11);
  assertEquals([events, values], [["start"], [10]]);
});

Deno.test("passes, gaps and directions follow from the total time", () => {
  const at = (options) => start(options).sample(25, 100, 50, 1000);
  assertEquals(at({ repeat: 1 }), [25, 25, 75, 100]);
  assertEquals(at({ repeat: 1, yoyo: true }), [25, 75, 25, 0]);
  assertEquals(at({ repeat: 1, repeatDelay: 50 }), [25, 100, 25, 100]);
  assertEquals(at({ repeat: 1, reversed: true }), [75, 75, 25, 0]);
  assertEquals(at({ repeat: -1 }), [25, 25, 75, 75]);
  assertEquals(at({ speed: 2 }), [50, 100, 100, 100]);
});

Deno.test("one long frame fires each event once, in order", () => {
  const { sample, events, values } = start({ repeat: 3, delay: 10 });
  sample(1e6, 1e6);
  assertEquals(events, ["start", "repeat", "repeat", "repeat", "complete"]);
  assertEquals(values, [100]);
});

Deno.test("seek() renders, clamps and fires no lifecycle event", () => {
  const { playback, events, values } = start({ repeat: 1, autoplay: false });
  for (const point of [30, "75%", "0.12s", 1e9, -5]) playback.seek(point);
  assertEquals([values, events], [[30, 50, 20, 100, 0], []]);
  assertEquals(playback.state, "paused");
});

Deno.test("setting time or progress seeks, and playing goes on from there", () => {
  const { playback, sample } = start();
  playback.time = 40;
  assertEquals(sample(10), [50]);
  playback.progress = 0.1;
  assertEquals(sample(10), [20]);
});

Deno.test("pause() holds the playhead and frees the scheduler", () => {
  const { playback, sample, scheduler, events } = start();
  sample(20);
  playback.pause();
  assertEquals([scheduler.active, ...sample(500)], [false, 20]);
  playback.play();
  assertEquals([sample(10), events], [[30], ["start"]]);
});

Deno.test("a change of speed makes no jump, and speed 0 holds", () => {
  const { playback, sample } = start();
  sample(20);
  playback.speed = 0;
  assertEquals(sample(500), [20]);
  playback.speed = 3;
  assertEquals(sample(10), [50]);
});

Deno.test("reverse() turns round in the same run, which completes at 0", async () => {
  const { playback, sample, events } = start();
  const { finished } = playback;
  sample(60);
  playback.reverse();
  assertEquals([playback.direction, ...sample(20, 100)], [-1, 40, 0]);
  assertEquals([await finished, events], ["finished", ["start", "complete"]]);
});

Deno.test("reverse() before any play, or after the end, plays from the end", () => {
  const { playback, sample } = start({ autoplay: false });
  playback.reverse();
  assertEquals(sample(25), [75]);
  playback.restart().finish().reverse();
  assertEquals(sample(25), [75]);
});

Deno.test("a replay is a new run with a new promise", async () => {
  const { playback, sample, events } = start();
  const first = playback.finished;
  sample(100);
  const second = playback.play().finished;
  assertEquals(sample(10), [10]);
  playback.cancel();
  assertEquals([await first, await second], ["finished", "cancelled"]);
  assertEquals(events, ["start", "complete", "start", "cancel"]);
});

Deno.test("finish() plays the rest at once, and only once", () => {
  const { playback, events, scheduler } = start({ repeat: 1 });
  playback.pause().finish().finish().cancel();
  assertEquals(events, ["start", "repeat", "complete"]);
  assertEquals([playback.value, scheduler.active], [100, false]);
});

Deno.test("finish() rests an endless animation at the end of a pass", () => {
  const { playback, sample } = start({ repeat: Infinity });
  sample(250);
  playback.finish();
  assertEquals([playback.value, playback.state], [100, "finished"]);
});

Deno.test("cancel() leaves the value, and revert() reports the start", () => {
  const { playback, sample, events, values } = start();
  sample(40);
  playback.cancel().cancel();
  assertEquals(sample(40), [40]);
  playback.revert();
  assertEquals([values, events], [[40, 0], ["start", "cancel"]]);
});

Deno.test("using and a signal cancel it", async () => {
  const { playback } = start();
  {
    using _ = playback;
  }
  const controller = new AbortController();
  const running = start({ signal: controller.signal }).playback;
  controller.abort();
  const late = start({ signal: controller.signal });
  late.sample(10);
  assertEquals(late.values, []);
  for (const ended of [playback, running, late.playback]) {
    assertEquals(await ended, "cancelled");
  }
});

Deno.test("reached() says whether the playhead got to a point", async () => {
  const { playback, sample } = start();
  const points = [playback.reached("30%"), playback.reached(80)];
  sample(50);
  points.push(playback.reached(10));
  playback.cancel();
  assertEquals(await Promise.all(points), [true, false, true]);
});

Deno.test("a listener on a time sees the value of that instant", () => {
  const { playback, sample } = start();
  const seen = [];
  playback.on(30, ({ value }) => seen.push(value));
  playback.on(20, () => seen.push("removed"))();
  sample(90);
  playback.reverse();
  sample(90);
  assertEquals(seen, [30, 30]);
});

Deno.test("reduced motion takes the ordinary lifecycle to the end", () => {
  const { sample, events } = start({ reducedMotion: "always", delay: 500 });
  assertEquals([sample(1), events], [[100], ["start", "complete"]]);
});

Deno.test('reducedMotion "user" follows the preference, and the default does not', () => {
  assertEquals(start({ reducedMotion: "user" }).sample(10), [10]);
  globalThis.matchMedia = () => ({ matches: true });
  try {
    assertEquals(start({ reducedMotion: "user" }).sample(10), [100]);
    assertEquals(start().sample(10), [10]);
  } finally {
    delete globalThis.matchMedia;
  }
});

Deno.test("each frame's value is fresh, and the ends are left alone", () => {
  const from = Object.freeze({ at: Object.freeze([0, 0]) });
  const to = Object.freeze({ at: Object.freeze([10, 20]) });
  const values = start({ from, to }).sample(50, 50);
  assertEquals(values, [{ at: [5, 10] }, to]);
  assert(values[1] !== to && values[1].at !== to.at);
});

Deno.test("keyframes take the place of from and to", () => {
  const { sample } = start({ keyframes: [0, { value: 80, offset: 0.2 }, 0] });
  assertEquals(sample(10, 10, 80), [40, 80, 0]);
});

Deno.test("physics beside the spring option add to it", () => {
  const physics = { stiffness: 100, damping: 20 };
  using pushed = animate({ to: 0, spring: physics, velocity: 10 });
  // Critically damped from rest at its end: v t exp(-10 t).
  assertAlmostEquals(pushed.seek(100).value, Math.exp(-1), 1e-6);
});

Deno.test("a spring paces keyframes", () => {
  const spring = { stiffness: 100, damping: 20 };
  using paced = animate({ keyframes: [0, 5, 10], spring });
  // Critically damped, what is left of the way is (1 + 10 t) exp(-10 t).
  assertAlmostEquals(paced.seek(100).value, 10 * (1 - 2 * Math.exp(-1)), 1e-6);
});
