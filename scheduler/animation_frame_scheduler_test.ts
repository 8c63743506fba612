import { assert, assertEquals } from "@std/assert";
import {
  createAnimationFrameScheduler,
  createClock,
  defaultScheduler,
  wait,
} from "@lissom/scheduler";
import { FakeTime } from "@std/testing/time";

function fakeDisplay() {
  const requests = new Map();
  let id = 0;
  globalThis.requestAnimationFrame = (callback) => {
    requests.set(++id, callback);
    return id;
  };
  globalThis.cancelAnimationFrame = (id) => requests.delete(id);
  return {
    requests,
    paint(time) {
      const callbacks = [...requests.values()];
      requests.clear();
      callbacks.forEach((callback) => callback(time));
    },
    [Symbol.dispose]() {
      delete globalThis.requestAnimationFrame;
      delete globalThis.cancelAnimationFrame;
    },
  };
}

Deno.test("there is one request for all callbacks, and none while idle", () => {
  using display = fakeDisplay();
  const scheduler = createAnimationFrameScheduler();
  const times = [];
  const stops = [1, 2].map(() => scheduler.onFrame((now) => times.push(now)));
  assertEquals(display.requests.size, 1);
  display.paint(1e9);
  assertEquals([times, display.requests.size], [[1e9, 1e9], 1]);
  stops.forEach((stop) => stop());
  assertEquals(display.requests.size, 0);
});

Deno.test("the default scheduler uses animation frames where they exist", () => {
  const onTimers = defaultScheduler();
  {
    using display = fakeDisplay();
    const stop = defaultScheduler().onFrame(() => {});
    assertEquals(display.requests.size, 1);
    stop();
  }
  assert(defaultScheduler() === onTimers);
});

Deno.test("stamps on a clock that is far behind do not hold time back", () => {
  using display = fakeDisplay();
  const scheduler = createAnimationFrameScheduler();
  const times = [];
  const stop = scheduler.onFrame((now) => times.push(now));
  const start = scheduler.now();
  while (performance.now() < start + 1);
  display.paint(start - 6000);
  stop();
  assert(times[0] >= start + 1);
});

Deno.test("where no frames come, a wait still ends, and a clock with a limit holds", async () => {
  using display = fakeDisplay();
  const scheduler = createAnimationFrameScheduler();
  const held = createClock({
    scheduler: createClock({ scheduler }),
    maxDelta: 100,
  });
  const deltas = [];
  const stop = held.onFrame((_, delta) => deltas.push(delta));
  assertEquals(await wait(300, { scheduler }), "finished");
  assertEquals(deltas, []);
  display.paint(performance.now());
  stop();
  assertEquals(deltas.map(Math.round), [100]);
  assertEquals(display.requests.size, 0);
});

Deno.test("one scheduler follows each new set of fake timers, and real ones after", async () => {
  using display = fakeDisplay();
  const scheduler = createAnimationFrameScheduler();
  // What an earlier test left running keeps the loop awake throughout.
  const stop = scheduler.onFrame(() => {});
  for (const date of [2e12, 0, 5e11]) {
    using time = new FakeTime(date);
    const start = scheduler.now();
    let elapsed;
    const leave = scheduler.onFrame((now) => elapsed = now - start);
    time.tick(100);
    leave();
    assertEquals(elapsed, 100);
  }
  const waited = wait(0, { scheduler });
  display.paint(performance.now());
  assertEquals(await waited, "finished");
  stop();
  assertEquals(display.requests.size, 0);
});

Deno.test("in a browser whose clock and frames are both faked, only those frames come", () => {
  using display = fakeDisplay();
  using time = new FakeTime();
  // A browser's classes are native code, and a simulated DOM's are not.
  globalThis.Element = Object;
  try {
    const times = [];
    const stop = createAnimationFrameScheduler().onFrame((now) => {
      times.push(now);
    });
    for (const stamp of [16, 32, 48]) {
      time.tick(16);
      display.paint(1e9 + stamp);
    }
    stop();
    assertEquals(times, [1e9 + 16, 1e9 + 32, 1e9 + 48]);
  } finally {
    delete globalThis.Element;
  }
});
