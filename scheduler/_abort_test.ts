import { getEventListeners } from "node:events";
import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler, wait } from "@lissom/scheduler";
import { onAbort } from "@lissom/scheduler/internal";

Deno.test("any number of waits share one listener on their signal", async () => {
  const scheduler = createTestScheduler();
  const controller = new AbortController();
  const { signal } = controller;
  const waits = Array.from(
    { length: 20 },
    (_, i) => wait(i < 10 ? 10 : 100, { scheduler, signal }),
  );
  scheduler.tick(10);
  assertEquals(getEventListeners(signal, "abort").length, 1);
  controller.abort();
  assertEquals(await Promise.all(waits), [
    ...Array(10).fill("finished"),
    ...Array(10).fill("cancelled"),
  ]);
  assertEquals(getEventListeners(signal, "abort").length, 0);
});

Deno.test("a signal that has served before cancels a later wait", async () => {
  const scheduler = createTestScheduler();
  const controller = new AbortController();
  const options = { scheduler, signal: controller.signal };
  wait(10, options);
  scheduler.tick(10);
  const later = wait(10, options);
  controller.abort();
  assertEquals(await later, "cancelled");
});

Deno.test("a callback that throws does not keep the abort from the rest", () => {
  let abort;
  const signal = { addEventListener: (_, listener) => abort = listener };
  let called = false;
  onAbort(signal, () => {
    throw new Error("first");
  });
  onAbort(signal, () => called = true);
  assertThrows(abort, Error, "first");
  assertEquals(called, true);
});
