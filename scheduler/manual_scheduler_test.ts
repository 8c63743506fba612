import { assert, assertEquals, assertThrows } from "@std/assert";
import { createManualScheduler, createTestScheduler } from "@lissom/scheduler";

Deno.test("tick() runs one frame with the time and the delta", () => {
  const scheduler = createTestScheduler();
  const frames = [];
  scheduler.tick(5);
  scheduler.onFrame((now, delta) => frames.push([now, delta]));
  for (const delta of [10, 0, "1s"]) scheduler.tick(delta);
  assertEquals(frames, [[15, 10], [15, 0], [1015, 1000]]);
});

Deno.test("sixty default ticks make exactly one second", () => {
  const scheduler = createManualScheduler();
  for (let i = 0; i < 60; i++) scheduler.tick();
  assertEquals(scheduler.now(), 1000);
});

Deno.test("tick() and active say whether anything waits for a frame", () => {
  const scheduler = createManualScheduler();
  assertEquals([scheduler.active, scheduler.tick()], [false, false]);
  const stop = scheduler.onFrame((_, delta) => delta > 50 && stop());
  assertEquals([scheduler.active, scheduler.tick(1)], [true, true]);
  assertEquals([scheduler.tick(100), scheduler.active], [false, false]);
});

Deno.test("a callback added in a frame waits, and one removed is skipped", () => {
  const scheduler = createManualScheduler();
  const log = [];
  const stopFirst = scheduler.onFrame(() => {
    stopFirst();
    stopSecond();
    scheduler.onFrame((now) => log.push(`third ${now}`));
  });
  const stopSecond = scheduler.onFrame(() => log.push("second"));
  scheduler.tick(1);
  scheduler.tick(1);
  assertEquals(log, ["third 2"]);
});

Deno.test("one function can subscribe twice, and stopping twice is harmless", () => {
  const scheduler = createManualScheduler();
  let calls = 0;
  const count = () => calls++;
  const stop = scheduler.onFrame(count);
  scheduler.onFrame(count);
  scheduler.tick();
  stop();
  stop();
  scheduler.tick();
  assertEquals(calls, 3);
});

Deno.test("errors are rethrown after the frame, several as one", () => {
  const scheduler = createManualScheduler();
  let ran = 0;
  scheduler.onFrame(() => assert(false, "first"));
  scheduler.onFrame(() => ran++);
  assertThrows(() => scheduler.tick(), Error, "first");
  scheduler.onFrame(() => assert(false, "second"));
  const { errors } = assertThrows(() => scheduler.tick(), AggregateError);
  assertEquals([errors.length, ran], [2, 2]);
});

Deno.test("onError takes each error in place of a throw", () => {
  const errors = [];
  const scheduler = createManualScheduler({ onError: (e) => errors.push(e) });
  for (const error of ["a", "b"]) {
    scheduler.onFrame(() => {
      throw error;
    });
  }
  scheduler.tick();
  assertEquals(errors, ["a", "b"]);
});

Deno.test("a bad delta is refused, and time stays where it was", () => {
  const scheduler = createManualScheduler();
  for (const delta of [-1, NaN, Infinity]) {
    assertThrows(() => scheduler.tick(delta), RangeError, "delta");
  }
  assertThrows(() => scheduler.onFrame(null), TypeError, "callback");
  assertEquals([scheduler.now(), scheduler.active], [0, false]);
});
