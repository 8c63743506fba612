import { assert, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { animate } from "@lissom/timeline/lite";

// The size of this import is held to its budget by scripts/size.ts.
Deno.test("one pair of numbers, or many, end exactly, on a server's timers", async () => {
  assert(!("requestAnimationFrame" in globalThis));
  using time = new FakeTime();
  const one = animate({ from: 0.1, to: 0.3, duration: 100 });
  const many = animate({ from: [0, 10, -4], to: [1, 0, 4], duration: 100 });
  time.tick(50);
  assertEquals(many.value, [0.5, 5, 0]);
  time.tick(50);
  assertEquals([await one, one.value, many.value], ["finished", 0.3, [
    1,
    0,
    4,
  ]]);
});
