import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import {
  animate,
  createScope,
  spring,
  timeline,
  tween,
  wait,
} from "@lissom/lissom";

// At 60 frames a second, a frame falls on every multiple of 50 ms.
async function playEverything() {
  using time = new FakeTime();
  const box = { x: 0 };
  const value = animate({ to: 100, duration: 1000 });
  const sprung = spring({ to: 1, stiffness: 100, damping: 20 });
  const tl = timeline().to(box, { x: 10 }, { duration: 500 }, 250).play();
  let waited;
  wait(600).then((outcome) => waited = outcome);

  await time.tickAsync(500);
  await time.runMicrotasks();
  assertEquals([value.value, box.x, waited], [50, 5, undefined]);
  assertAlmostEquals(sprung.value, 1 - 6 * Math.exp(-5), 1e-3);
  time.tick(5000);
  assertEquals([value.value, box.x, sprung.value], [100, 10, 1]);
  for (const one of [value, sprung, tl]) assertEquals(await one, "finished");
  assertEquals(waited, "finished");
  return time.next();
}

Deno.test("everything advances on time.tick(), and leaves no timer", async () => {
  assertEquals(await playEverything(), false);
});

Deno.test("every run sees the same frames, wherever fake time starts", () => {
  const [first, ...others] = [0, 2e12, 12_345].map((start) => {
    using time = new FakeTime(start);
    const values = [];
    animate({ duration: 200, onUpdate: (value) => values.push(value) });
    time.tick(1000);
    return values;
  });
  assertEquals(first.length, 12);
  assertEquals(others, [first, first]);
});

Deno.test("a test that ends mid-animation does not stall the next", async () => {
  for (const elapsed of [0, 7, 333]) {
    let abandoned;
    {
      using time = new FakeTime();
      abandoned = animate({ repeat: Infinity });
      time.tick(elapsed);
    }
    await playEverything();
    abandoned.cancel();
  }
});

Deno.test("an animation on real timers does not stall fake ones", async () => {
  const real = animate({ repeat: Infinity });
  await playEverything();
  real.cancel();
});

Deno.test("real timers work again after fake ones", async () => {
  let abandoned;
  {
    using _ = new FakeTime();
    abandoned = animate({ repeat: Infinity });
  }
  await Promise.resolve();
  assertEquals(await animate({ duration: 0 }), "finished");
  abandoned.cancel();
});

Deno.test("timers may be swapped within one synchronous run", () => {
  const abandon = () => {
    using _ = new FakeTime();
    return animate({ repeat: Infinity });
  };
  const abandoned = abandon();
  using time = new FakeTime();
  using next = animate({ duration: 100 });
  time.tick(100);
  abandoned.cancel();
  assertEquals(next.state, "finished");
});

Deno.test("an animation started between ticks starts at the fake present", () => {
  using time = new FakeTime();
  using _first = animate({ duration: 1000 });
  time.tick(110);
  using second = animate({ to: 100, duration: 100 });
  time.tick(40);
  assertEquals(second.value, 40);
});

Deno.test("a scope follows fake time", () => {
  using time = new FakeTime();
  using scope = createScope({ speed: 0.5 });
  const box = { x: 0 };
  scope.tween(box, { x: 100 }, { duration: 100 });
  time.tick(100);
  scope.pause();
  assertEquals([box.x, time.next()], [50, false]);
});

Deno.test("a target that is redirected between all frames still moves", () => {
  using time = new FakeTime();
  const box = { x: 0 };
  for (let i = 0; i < 100; i++) {
    tween(box, { x: 100 }, { duration: 100 });
    time.tick(5);
  }
  // Each covers a twentieth of what is left, and the last frame is at 500.
  assertAlmostEquals(box.x, 100 * (1 - 0.95 ** 100), 0.1);
  time.tick(200);
  assert(!time.next());
});
