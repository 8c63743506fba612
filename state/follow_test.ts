import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { discrete, shortestAngle } from "@lissom/interpolate";
import { createTestScheduler } from "@lissom/scheduler";
import fc from "fast-check";
import { BehaviorSubject } from "rxjs";
import { createStore, follow, withMotion } from "./mod.ts";

const manual = { duration: 100, scheduler: "manual" } as const;

/** Critically damped at 10 radians a second. */
const critical = { stiffness: 100, damping: 20 };

Deno.test("to() moves the parts that it names, and leaves the caller's objects alone", () => {
  const initial = { at: { x: 0, y: 0 }, size: [1, 1], tint: "red" };
  const box = follow(initial, manual);
  box.to({ at: { x: 10 }, size: [undefined, 3], tint: "blue" });
  box.update(50);
  assertEquals(box.value, {
    at: { x: 5, y: 0 },
    size: [1, 2],
    tint: "rgb(128, 0, 128)",
  });
  assertEquals(box.target, { at: { x: 10, y: 0 }, size: [1, 3], tint: "blue" });
  box.update(50);
  assertEquals(box.value, box.target);
  assertEquals(initial, { at: { x: 0, y: 0 }, size: [1, 1], tint: "red" });
});

Deno.test("snapshots never change, and branches at rest keep their identity", () => {
  const box = follow({ at: { x: 0 }, size: { width: 1 } }, manual);
  const before = box.value;
  box.to({ at: { x: 10 } });
  assertStrictEquals(box.get(), before);
  box.update(50);
  assertEquals(before.at.x, 0);
  assertStrictEquals(box.value.size, before.size);
});

Deno.test("typed arrays and instances keep their classes", () => {
  class Vector {
    x = 0;
    twice() {
      return this.x * 2;
    }
  }
  const mesh = follow({ at: new Vector(), uv: new Float32Array(2) }, manual);
  mesh.to({ at: { x: 4 }, uv: [2, 4] });
  mesh.update(50);
  assertEquals(mesh.value.at.twice(), 4);
  assertEquals(mesh.value.uv, new Float32Array([1, 2]));
});

Deno.test("relative ends count from the destination, and a bare number takes the unit", () => {
  const box = follow({ x: 0, width: "10px" }, manual);
  box.to({ x: "+=10", width: 30 });
  box.update(50);
  box.to({ x: "+=10" });
  assertEquals(box.target, { x: 20, width: "30px" });
  box.update(100);
  assertEquals(box.value, { x: 20, width: "30px" });
});

Deno.test("the same destination again does not start the way afresh", () => {
  const x = follow(0, manual);
  for (let frame = 0; frame < 4; frame++) {
    x.to(100);
    x.update(25);
  }
  assertEquals([x.value, x.moving], [100, false]);
});

Deno.test("a branch's settings reach the parts within it, and a call's go on top", () => {
  const box = follow({ at: { x: 0, y: 0 }, alpha: 0, z: 0, open: false }, {
    ...manual,
    overrides: {
      at: { duration: 200, overrides: { y: { ease: "quadIn" } } },
      z: false,
    },
  });
  box.to({ at: { x: 100, y: 100 }, alpha: 1, z: 5, open: true });
  assertEquals([box.value.z, box.value.open], [5, true]);
  box.update(100);
  assertEquals([box.value.at, box.value.alpha], [{ x: 50, y: 25 }, 1]);
  box.to({ alpha: 0 }, { duration: 400, delay: 100 });
  box.update(200);
  assertEquals(box.value.alpha, 0.75);
});

Deno.test("what starts as null is carried along, and takes any value", () => {
  const box = follow({ x: 0, id: null as string | null }, manual);
  for (const id of ["a", "b", null]) {
    box.to({ id });
    assertEquals(box.value.id, id);
  }
});

Deno.test("a mixer moves its branch as one value", () => {
  const ship = follow({ heading: 350, pose: "sit", at: { x: 0, y: 0 } }, {
    ...manual,
    overrides: {
      heading: { mix: shortestAngle() },
      pose: { mix: discrete },
      at: { mix: (_, to) => (t) => ({ x: to.x * t, y: to.y * t * t }) },
    },
  });
  ship.to({ heading: 10, pose: "stand", at: { x: 16, y: 16 } });
  ship.update(25);
  assertEquals(ship.value, { heading: 355, pose: "sit", at: { x: 4, y: 1 } });
  assertAlmostEquals(ship.velocity.heading, 200, 1e-3);
});

Deno.test("velocity is the slope of the ease, and 0 at rest", () => {
  const box = follow({ x: 0, y: 0 }, { ...manual, ease: "quadIn" });
  box.to({ x: 10 });
  box.update(50);
  assertAlmostEquals(box.velocity.x, 100, 1e-3);
  assertEquals(box.velocity.y, 0);
  box.update(50);
  assertEquals(box.velocity, { x: 0, y: 0 });
});

Deno.test("a spring takes over the velocity of an ease", () => {
  const x = follow(0, manual);
  x.to(10);
  x.update(50);
  x.to(5, { spring: critical });
  assertAlmostEquals(x.velocity, 100, 1e-3);
  x.update(100);
  // From rest position with velocity v, the offset is v t exp(-10 t).
  assertAlmostEquals(x.value, 5 + 10 / Math.E, 1e-4);
  assertAlmostEquals(x.velocity, 0, 1e-3);
});

Deno.test("a spring that is sent about at random follows its equation of motion", () => {
  const legs = fc.array(
    fc.tuple(
      fc.integer({ min: -99, max: 99 }),
      fc.integer({ min: 0, max: 80 }),
    ),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(legs, (legs) => {
      const x = follow(0, { spring: critical, scheduler: "manual" });
      let [position, velocity] = [0, 0];
      for (const [to, ms] of legs) {
        x.to(to);
        x.update(ms);
        const t = ms / 1000;
        const push = velocity + 10 * (position - to);
        position = to + (position - to + push * t) * Math.exp(-10 * t);
        velocity = (velocity - 10 * push * t) * Math.exp(-10 * t);
        assertAlmostEquals(x.value, position, 1e-4);
        assertAlmostEquals(x.velocity, velocity, 1e-3);
      }
    }),
    { seed: 6 },
  );
});

Deno.test("subscribers get one value a frame, however many leaves move", () => {
  const scheduler = createTestScheduler();
  const box = follow({ x: 0, y: 0 }, { duration: 100, scheduler });
  const seen: object[] = [];
  box.subscribe((value) => seen.push(value));
  box.to({ x: 2 });
  box.to({ y: 4 });
  while (scheduler.tick(50));
  assertEquals(seen, [{ x: 0, y: 0 }, { x: 1, y: 2 }, { x: 2, y: 4 }]);
});

Deno.test("a subscriber that throws stops neither the motion nor the others", () => {
  const errors: unknown[] = [];
  const scheduler = createTestScheduler({ onError: (e) => errors.push(e) });
  const x = follow(0, { duration: 100, scheduler });
  const seen: number[] = [];
  x.subscribe((value) => {
    if (value === 5) throw "oops";
  });
  x.subscribe((value) => seen.push(value));
  x.to(10);
  while (scheduler.tick(50));
  assertEquals([seen, errors], [[0, 5, 10], ["oops"]]);
});

Deno.test("an ease that throws leaves the follower at rest where it was", () => {
  const x = follow(0, manual);
  x.to(10, {
    ease: (t) => {
      if (t > 0.6) throw new Error("oops");
      return t;
    },
  });
  x.update(50);
  assertThrows(() => x.update(25), Error, "oops");
  assertEquals([x.value, x.target, x.moving, x.update()], [5, 5, false, false]);
});

Deno.test("a jump shows at once, and ends in the next frame", () => {
  const x = follow(0, manual);
  const log: unknown[] = [];
  x.to(10);
  x.update(50);
  x.subscribe((value) => log.push(value));
  x.on("end", () => log.push("end"));
  x.to(10, false);
  assertEquals(log, [5, 10]);
  assertEquals(x.update(), false);
  assertEquals(log, [5, 10, "end"]);
});

Deno.test("an end listener can send the follower on", () => {
  const x = follow(0, manual);
  const stop = x.on("end", () => {
    stop();
    x.to(0);
  });
  x.to(10);
  assertEquals([x.update(100), x.value], [true, 10]);
  assertEquals([x.update(100), x.value], [false, 0]);
});

Deno.test("stop() holds the value, settles and leaves nothing running", async () => {
  const scheduler = createTestScheduler();
  const x = follow(0, { duration: 100, scheduler });
  x.to(10);
  const settled = x.settled();
  scheduler.tick(50);
  x.stop();
  await settled;
  assertEquals([x.value, x.target, scheduler.active], [5, 5, false]);
});

Deno.test("track() follows a store's keys, and unsubscribing stops only what it started", () => {
  const scheduler = createTestScheduler();
  const store = createStore({ x: 0, y: 0, name: "" });
  const box = follow({ x: 0, y: 0, z: 0 }, { duration: 100, scheduler });
  const untrack = box.track(store.observe("x", "y"));
  store.set({ x: 10, name: "box" });
  box.to({ z: 10 });
  scheduler.tick(50);
  untrack();
  store.set({ y: 10 });
  assertEquals(scheduler.tick(50), false);
  assertEquals(box.value, { x: 5, y: 0, z: 10 });
});

Deno.test("disposing of a follower unsubscribes it from an RxJS source", () => {
  const scheduler = createTestScheduler();
  const source = new BehaviorSubject(10);
  {
    using x = follow(0, { duration: 100, scheduler });
    x.track(source);
    scheduler.tick(50);
    assertEquals(x.value, 5);
  }
  assert(!source.observed && !scheduler.active);
});

Deno.test("withMotion() reaches a follower through a store", () => {
  const store = createStore({ x: 0 });
  const x = follow(0, manual);
  x.track(store.observe("x"));
  withMotion(false, () => store.set({ x: 10 }));
  assertEquals(x.value, 10);
  withMotion({ duration: 1000 }, () => store.set({ x: 20 }));
  x.update(100);
  assertEquals(x.value, 11);
});

Deno.test("reduced motion arrives in the first frame", () => {
  const x = follow(0, { ...manual, reducedMotion: "always" });
  x.to(10);
  assertEquals([x.update(1), x.value], [false, 10]);
});

for (const run of ["once", "again after ending in flight"]) {
  Deno.test(`a follower on the default scheduler runs under FakeTime, ${run}`, () => {
    using time = new FakeTime();
    const x = follow(0, { duration: 200 });
    x.to(100);
    time.tick(100);
    assertEquals(x.value, 50);
    if (run !== "once") time.runAll();
  });
}

Deno.test("a bad patch is refused whole, by name, and the motion goes on", () => {
  const box = follow({ a: 0, at: { x: 0 }, size: [1, 1], tint: "red" }, manual);
  box.to({ a: 10 });
  const refuses = (patch: object, type: ErrorConstructor, text: string) =>
    assertThrows(() => box.to({ a: -10, ...patch }), type, text);
  refuses(
    { at: { z: 1 } },
    TypeError,
    'key of at must be one of [x], received "z"',
  );
  refuses({ at: 5 }, TypeError, "at must be an object, received 5");
  refuses({ at: { x: NaN } }, RangeError, "at.x must be a finite number");
  refuses({ at: { x: "5px" } }, TypeError, "at.x must be a finite number");
  refuses({ size: [1] }, TypeError, "size must be an array of 2");
  refuses({ tint: "bleu" }, Error, "tint");
  refuses(JSON.parse('{"__proto__":{"a":1}}'), TypeError, "__proto__");
  assertThrows(
    () => box.to({ a: -10 }, { duration: -1 }),
    RangeError,
    "duration",
  );
  box.update(100);
  assertEquals(box.value, { a: 10, at: { x: 0 }, size: [1, 1], tint: "red" });
});

Deno.test("bad options and paths are refused at once, and by the compiler", () => {
  const cyclic: { self?: object } = {};
  cyclic.self = cyclic;
  assertThrows(() => follow(cyclic), RangeError, "no cycle");
  assertThrows(() => follow({ x: NaN }), RangeError, "x must be");
  assertThrows(
    () => follow({ x: 0 }, { overrides: { x: { ease: "nope" } } }),
    SyntaxError,
  );
  assertThrows(
    // @ts-expect-error: there is no such key.
    () => follow({ x: 0 }, { overrides: { y: false } }),
    TypeError,
    'received "y"',
  );
  const box = follow({ at: { x: 0 } });
  // @ts-expect-error: there is no such path.
  assertThrows(() => box.on("end", () => {}, "at.y"), TypeError, "at.y");
  // @ts-expect-error: the shape differs.
  assertThrows(() => box.to({ at: [1] }), TypeError);
  // @ts-expect-error: only a manual follower has it.
  assertEquals(box.update, undefined);
});

Deno.test("options that would do nothing are refused, with where they belong", () => {
  const refuses = (options: object, text: string) => {
    assertThrows(() => follow(0, options), TypeError, text);
    assertThrows(() => follow(0).to(1, options), TypeError, text);
  };
  refuses({ stiffness: 500 }, "spring: { stiffness }");
  refuses({ easing: "quadIn" }, "given as ease");
  refuses({ onUpdate() {} }, "onUpdate must be left out");
  refuses({ repeat: 2 }, "repeat must be left out");
});

Deno.test("a rounded number has the velocity of the way that it is on", () => {
  const count = follow(0, { duration: 1000, round: true, scheduler: "manual" });
  count.to(10);
  for (const value of [1, 3, 4]) {
    count.update(130);
    assertEquals(count.value, value);
    assertAlmostEquals(count.velocity, 10, 1e-3);
  }
});
