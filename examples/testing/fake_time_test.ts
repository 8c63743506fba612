import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { showToast } from "./toast.ts";

Deno.test("a toast is half faded in after 100 ms", async () => {
  using time = new FakeTime();
  const toast = { opacity: 0 };
  const shown = showToast(toast);

  time.tick(100);
  assertEquals(toast.opacity, 0.5);

  // Whatever is left running would go on in the next test.
  while (time.next()) await time.runMicrotasks();
  await shown;
});

Deno.test("a toast stays for two seconds, then fades out", async () => {
  using time = new FakeTime();
  const toast = { opacity: 0 };
  const shown = showToast(toast);

  // `tickAsync` lets waiting code go on before it moves time, and not while it
  // does. So each `await` in the code under test takes a tick of its own.
  await time.tickAsync(200);
  await time.tickAsync(2000);
  assertEquals(toast.opacity, 1);
  await time.tickAsync(100);
  assertEquals(toast.opacity, 0.75);
  await time.tickAsync(300);
  await shown;
  assertEquals([toast.opacity, time.next()], [0, false]);
});
