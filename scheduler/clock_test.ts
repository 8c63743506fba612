import { assert, assertEquals, assertThrows } from "@std/assert";
import { createClock, createTestScheduler } from "@lissom/scheduler";

Deno.test("a clock starts at 0, and a change of speed makes no jump", () => {
  const scheduler = createTestScheduler();
  scheduler.tick(5000);
  const clock = createClock({ scheduler, speed: 2 });
  const frames = [];
  clock.onFrame((now, delta) => frames.push([now, delta]));
  scheduler.tick(100);
  clock.speed = 0.5;
  scheduler.tick(100);
  assertEquals(frames, [[200, 200], [250, 50]]);
});

Deno.test("a paused clock holds its time and asks for no frames", () => {
  const scheduler = createTestScheduler();
  const clock = createClock({ scheduler });
  clock.onFrame(() => {});
  scheduler.tick(10);
  clock.pause();
  assertEquals([clock.paused, scheduler.tick(1000)], [true, false]);
  clock.play();
  assertEquals([scheduler.tick(10), clock.now()], [true, 20]);
});

Deno.test("the speeds of nested clocks multiply", () => {
  const scheduler = createTestScheduler();
  const outer = createClock({ scheduler, speed: 3 });
  const inner = createClock({ scheduler: outer, speed: 0.5 });
  const stop = inner.onFrame(() => {});
  scheduler.tick(100);
  assertEquals(inner.now(), 150);
  stop();
  assert(!scheduler.active);
});

Deno.test("maxDelta makes a long gap count for little", () => {
  const scheduler = createTestScheduler();
  const clock = createClock({ scheduler, maxDelta: "50ms" });
  const times = [];
  clock.onFrame((now) => times.push(now));
  for (const delta of [20, 60_000, 20]) scheduler.tick(delta);
  assertEquals(times, [20, 70, 90]);
});

Deno.test("a clock's errors go to its own onError, else to its parent's", () => {
  const log = [];
  const scheduler = createTestScheduler({ onError: () => log.push("parent") });
  for (const onError of [undefined, () => log.push("own")]) {
    createClock({ scheduler, onError }).onFrame(() => assert(false));
  }
  scheduler.tick();
  assertEquals(log.sort(), ["own", "parent"]);
});

Deno.test("a bad speed is refused, and the old one stays", () => {
  const clock = createClock({ scheduler: createTestScheduler() });
  assertThrows(() => clock.speed = -1, RangeError, "speed");
  assertThrows(() => createClock({ speed: NaN }), RangeError, "speed");
  assertThrows(() => createClock({ maxDelta: -1 }), RangeError, "maxDelta");
  assertEquals(clock.speed, 1);
});
