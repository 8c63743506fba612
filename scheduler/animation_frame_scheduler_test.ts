import { assert, assertEquals } from "@std/assert";
import {
  createAnimationFrameScheduler,
  defaultScheduler,
} from "@lissom/scheduler";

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
