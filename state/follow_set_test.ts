import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { createKeyedSet, followSet, type FollowSetOptions } from "./mod.ts";

type Look = { y: number; alpha: number };

function setUp(
  initial: string[],
  options: Partial<FollowSetOptions<string, Look>> = {},
) {
  const scheduler = createTestScheduler();
  const set = createKeyedSet((name: string) => name);
  set.putAll(initial);
  const rows = followSet(set, {
    target: (_name, index) => ({ y: index * 10, alpha: 1 }),
    enter: { alpha: 0 },
    exit: () => ({ alpha: 0 }),
    duration: 100,
    scheduler,
    ...options,
  });
  const shown = () =>
    rows.get().map(({ id, phase, value }) =>
      `${id} ${phase} ${value.y} ${value.alpha}`
    );
  return { scheduler, set, rows, shown };
}

Deno.test("the first elements are simply there, and later ones enter", () => {
  const { scheduler, set, rows, shown } = setUp(["a"]);
  assert(!scheduler.active);
  const [first] = rows.get();
  set.put("b");
  assertEquals(shown(), ["a present 0 1", "b entering 10 0"]);
  scheduler.tick(50);
  assertEquals(shown()[1], "b entering 10 0.5");
  assertEquals(scheduler.tick(50), false);
  assertEquals(shown()[1], "b present 10 1");
  assertStrictEquals(rows.get()[0], first);
});

Deno.test("a removed element keeps its place until its exit ends, while the rest close up", () => {
  const { scheduler, set, shown } = setUp(["a", "b", "c"]);
  set.remove("b");
  scheduler.tick(50);
  assertEquals(shown(), [
    "a present 0 1",
    "b exiting 10 0.5",
    "c present 15 1",
  ]);
  scheduler.tick(50);
  assertEquals(shown(), ["a present 0 1", "c present 10 1"]);
});

Deno.test("an element that comes back turns round from where it is", () => {
  const { scheduler, set, shown } = setUp(["a"]);
  set.clear();
  scheduler.tick(50);
  set.put("a");
  assertEquals(shown(), ["a entering 0 0.5"]);
  scheduler.tick(50);
  assertEquals(shown(), ["a entering 0 0.75"]);
  scheduler.tick(500);
  assertEquals(shown(), ["a present 0 1"]);
});

Deno.test("on a spring, an element that comes back keeps its momentum", () => {
  const spring = { stiffness: 100, damping: 20 };
  const { scheduler, set, rows } = setUp(["a"], {
    spring,
    duration: undefined,
  });
  set.clear();
  scheduler.tick(100);
  set.put("a");
  scheduler.tick(100);
  // The sum of two critically damped steps, 100 ms apart.
  const left = (t: number) => (1 + 10 * t) * Math.exp(-10 * t);
  assertAlmostEquals(
    rows.get()[0]!.value.alpha,
    1 + left(0.2) - left(0.1),
    1e-5,
  );
});

Deno.test("an updated element moves to its new target", () => {
  const scheduler = createTestScheduler();
  const bars = createKeyedSet((bar: { id: number; size: number }) => bar.id);
  bars.put({ id: 1, size: 10 });
  using heights = followSet(bars, {
    target: ({ size }) => size,
    duration: 100,
    scheduler,
  });
  bars.put({ id: 1, size: 20 });
  scheduler.tick(50);
  assertEquals(heights.get(), [
    { id: 1, element: { id: 1, size: 20 }, phase: "present", value: 15 },
  ]);
  bars.clear();
  assertEquals([heights.get(), scheduler.active], [[], false]);
});

Deno.test("motionFor staggers entrances and can skip exits", () => {
  const { scheduler, set, shown } = setUp(["a", "b"], {
    appear: true,
    motionFor: (move, _name, index) => move !== "exit" && { delay: index * 50 },
  });
  scheduler.tick(75);
  assertEquals(shown(), ["a entering 0 0.75", "b entering 10 0.25"]);
  set.remove("b");
  assertEquals(shown(), ["a entering 0 0.75"]);
});

Deno.test("subscribers get one list a frame, and stop() leaves nothing running", () => {
  const { scheduler, set, rows } = setUp([]);
  const lengths: number[] = [];
  rows.subscribe((list) => lengths.push(list.length));
  set.putAll(["a", "b", "c"]);
  scheduler.tick(50);
  rows.stop();
  set.put("d");
  assertEquals([lengths, scheduler.active], [[0, 3, 3], false]);
});

Deno.test("a target of the wrong shape is refused, and no element moves", () => {
  const { scheduler, set, shown } = setUp(["a", "b"], {
    target: (name, index) => ({ y: name === "bad" ? NaN : index, alpha: 1 }),
  });
  assertThrows(() => set.replaceAll(["b", "bad"]), RangeError, "y must be");
  assertEquals(shown(), ["a present 0 1", "b present 1 1"]);
  assert(!scheduler.active);
  assertThrows(() => setUp([], { duration: -1 }), RangeError, "duration");
  assertThrows(() => setUp([], { target: undefined }), TypeError, "target");
});
