import { assertEquals, assertThrows } from "@std/assert";
import { createScheduler } from "@lissom/scheduler";

function createHost() {
  const host = { time: 0, starts: 0, frame: undefined };
  const scheduler = createScheduler((frame) => {
    host.starts++;
    host.frame = frame;
    return () => host.frame = undefined;
  }, { now: () => host.time });
  return { host, scheduler };
}

Deno.test("the source runs once for all callbacks, and only while there are any", () => {
  const { host, scheduler } = createHost();
  assertEquals(host.starts, 0);
  const stops = [1, 2, 3].map(() => scheduler.onFrame(() => {}));
  stops.forEach((stop) => stop());
  assertEquals([host.starts, host.frame], [1, undefined]);
});

Deno.test("a frame's time is its number, else the clock's, and never runs back", () => {
  const { host, scheduler } = createHost();
  const times = [];
  scheduler.onFrame((now) => times.push(now));
  host.frame(10);
  host.time = 25;
  host.frame(new Event("render"));
  host.frame(20);
  assertEquals(times, [10, 25, 25]);
});

Deno.test("now() stands still in a frame and in one synchronous run", async () => {
  const { host, scheduler } = createHost();
  const times = [];
  scheduler.onFrame(() => {
    host.time += 5;
    times.push(scheduler.now());
  });
  host.time = 3;
  times.push(scheduler.now());
  await Promise.resolve();
  times.push(scheduler.now());
  host.frame(16);
  assertEquals(times, [0, 3, 16]);
});

Deno.test("a source that is no function, or returns none, is refused", () => {
  assertThrows(() => createScheduler(null), TypeError, "source");
  assertThrows(() => createScheduler(() => {}).onFrame(() => {}), TypeError);
});
