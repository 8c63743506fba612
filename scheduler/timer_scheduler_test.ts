import { assert, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { createTimerScheduler } from "@lissom/scheduler";

Deno.test("the frame rate holds although timers take whole milliseconds", () => {
  for (const fps of [1, 24, 60, 144]) {
    using time = new FakeTime();
    let frames = 0;
    const stop = createTimerScheduler({ fps }).onFrame(() => frames++);
    time.tick(10_000);
    stop();
    assertEquals([frames, time.next()], [fps * 10, false]);
  }
});

Deno.test("its time does not run backwards with the system clock", () => {
  const scheduler = createTimerScheduler();
  const times = [2e12, 1e12].map((start) => {
    using time = new FakeTime(start);
    const before = scheduler.now();
    time.tick(100);
    return [before, scheduler.now()];
  });
  assertEquals(times, [[0, 100], [100, 200]]);
});

Deno.test("frames go on after a callback throws", () => {
  using time = new FakeTime();
  let frames = 0;
  const stop = createTimerScheduler({ fps: 10 })
    .onFrame(() => assert(frames++, "first frame"));
  assertThrows(() => time.tick(100), Error, "first frame");
  time.tick(200);
  stop();
  assertEquals(frames, 3);
});

Deno.test("new fake timers keep their own timers when it re-arms", () => {
  const scheduler = createTimerScheduler();
  let stop;
  {
    using _abandoned = new FakeTime();
    stop = scheduler.onFrame(() => {});
  }
  using time = new FakeTime();
  let fired = 0;
  for (let i = 0; i < 5; i++) setTimeout(() => fired++, 10);
  stop();
  time.tick(10);
  assertEquals(fired, 5);
});

Deno.test("a frame rate that is not positive and finite is refused", () => {
  for (const fps of [0, -1, NaN, Infinity]) {
    assertThrows(() => createTimerScheduler({ fps }), RangeError, "fps");
  }
});

Deno.test("time passes on timers while the date is held still", async () => {
  const { now } = Date;
  Date.now = () => 5;
  try {
    const scheduler = createTimerScheduler();
    const time = await new Promise((resolve) => {
      const stop = scheduler.onFrame((time) => {
        stop();
        resolve(time);
      });
    });
    assertEquals(time, 17);
  } finally {
    Date.now = now;
  }
});
