import { assertEquals, assertThrows } from "@std/assert";
import {
  callAfter,
  createClock,
  createTestScheduler,
  wait,
} from "@lissom/scheduler";

Deno.test("wait() ends in the first frame at or past its time", async () => {
  const scheduler = createTestScheduler();
  const waited = wait("0.5s", { scheduler });
  let frames = 1;
  while (scheduler.tick()) frames++;
  assertEquals([frames, await waited], [30, "finished"]);
});

Deno.test("a signal cancels a wait, before or after it begins", async () => {
  const scheduler = createTestScheduler();
  const controller = new AbortController();
  const options = { scheduler, signal: controller.signal };
  const first = wait(100, options);
  controller.abort();
  const second = wait(100, options);
  assertEquals(scheduler.active, false);
  assertEquals([await first, await second], ["cancelled", "cancelled"]);
});

Deno.test("callAfter() follows its clock, calls once, and can be cancelled", () => {
  const parent = createTestScheduler();
  const scheduler = createClock({ scheduler: parent, speed: 0.5 });
  const log = [];
  callAfter(100, () => log.push(parent.now()), { scheduler });
  callAfter(100, () => log.push("cancelled"), { scheduler })();
  for (let i = 0; i < 4; i++) parent.tick(100);
  assertEquals([log, parent.active], [[200], false]);
});

Deno.test("bad arguments throw at once, and leave nothing waiting", () => {
  const scheduler = createTestScheduler();
  assertThrows(() => wait(-1, { scheduler }), RangeError, "time");
  assertThrows(() => callAfter(1, null, { scheduler }), TypeError, "callback");
  assertThrows(
    () => callAfter(1, () => {}, { scheduler, signal: new AbortController() }),
    TypeError,
    "signal must be",
  );
  assertEquals(scheduler.active, false);
});
