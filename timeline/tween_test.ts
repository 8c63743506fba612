import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import {
  cancelTweens,
  stagger,
  timeline,
  tween,
  tweensOf,
} from "@lissom/timeline";

function setUp() {
  const scheduler = createTestScheduler();
  const run = (target, props, options) =>
    tween(target, props, { duration: 100, scheduler, ...options });
  return { scheduler, tick: scheduler.tick, run };
}

Deno.test("a new tween takes over only the properties that it names", async () => {
  const { tick, run } = setUp();
  const box = { x: 0, y: 0 };
  let cancels = 0;
  const first = run(box, { x: 100, y: 100 }, { onCancel: () => cancels++ });
  tick(20);
  run(box, { x: 0 });
  tick(50);
  assertEquals([box, first.state], [{ x: 10, y: 70 }, "playing"]);
  run(box, { y: 0 });
  assertEquals([await first, cancels], ["replaced", 1]);
});

Deno.test("a tween of many is replaced only when all its targets are taken", () => {
  const { tick, run } = setUp();
  const [a, b] = [{ x: 0 }, { x: 0 }];
  const both = run([a, b], { x: 100 });
  run(a, { x: -100 });
  tick(50);
  assertEquals([a.x, b.x, both.state], [-50, 50, "playing"]);
  run(b, { x: 0 });
  assertEquals(both.state, "replaced");
});

Deno.test("a nested property has one owner, however it is reached", () => {
  const { run } = setUp();
  const mesh = { position: { x: 0 } };
  const outer = run(mesh, { position: { x: 100 } });
  run(mesh.position, { x: 5 });
  assertEquals(outer.state, "replaced");
});

Deno.test("a replay takes its properties back", () => {
  const { tick, run } = setUp();
  const box = { x: 0 };
  const first = run(box, { x: 100 });
  const second = run(box, { x: -100 });
  first.restart();
  tick(50);
  assertEquals([box.x, second.state], [50, "replaced"]);
});

Deno.test("a timeline that plays takes over from a tween", () => {
  const { tick, run, scheduler } = setUp();
  const box = { x: 0 };
  const loose = run(box, { x: 100 });
  const tl = timeline({ scheduler }).to(box, { x: 0 }, { duration: 100 });
  tick(40);
  assertEquals(loose.state, "playing");
  tl.play();
  tick(50);
  assertEquals([box.x, loose.state], [20, "replaced"]);
});

Deno.test("a spring takes over a tween's velocity", () => {
  const { tick, run } = setUp();
  const box = { x: 0, width: "0px" };
  run(box, { x: 100, width: "100px" }, { duration: 1000 });
  tick(500);
  const spring = { stiffness: 100, damping: 20 };
  run(box, { x: 60, width: "60px" }, { spring, duration: undefined });
  tick(50);
  // Critical damping from 10 short at 100 a second: 60 - 10 e^(-10 t).
  const expected = 60 - 10 * Math.exp(-0.5);
  assertAlmostEquals(box.x, expected, 1e-4);
  assertAlmostEquals(parseFloat(box.width), expected, 1e-2);
});

Deno.test("a spring tween made anew in every frame follows the unbroken path", () => {
  const { tick, scheduler } = setUp();
  const [whole, broken] = [{ x: 0 }, { x: 0 }];
  const options = { spring: { damping: 10 }, scheduler };
  tween(whole, { x: 100 }, options);
  for (let frame = 0; frame < 40; frame++) {
    tween(broken, { x: 100 }, options);
    tick();
    assertAlmostEquals(broken.x, whole.x, 1e-3);
  }
  assertEquals(tweensOf(broken).length, 1);
});

Deno.test("an array is keyframes for a number, and the value for an array", () => {
  const { tick, run } = setUp();
  const box = { x: 5, y: 40, size: [0, 0] };
  run(box, { x: [0, 100, 0], y: [null, 0], size: [100, 200] });
  tick(25);
  assertEquals(box, { x: 50, y: 30, size: [25, 50] });
});

Deno.test("given start values show at once, even through a delay", () => {
  const { tick, run } = setUp();
  const box = { x: 100, y: 0 };
  run(box, { y: 10 }, { from: { x: 0, y: -10 }, delay: 50 });
  assertEquals(box, { x: 0, y: -10 });
  tick(100);
  assertEquals(box, { x: 50, y: 0 });
});

Deno.test("without autoplay it reads and claims its properties when played", () => {
  const { tick, run } = setUp();
  const box = { x: 0 };
  const first = run(box, { x: 50 });
  const later = run(box, { x: "+=100" }, { autoplay: false });
  tick(100);
  later.play();
  tick(50);
  assertEquals([box.x, first.state], [100, "finished"]);
});

Deno.test("revert() restores what was there, and removes what was not", () => {
  const { tick, run } = setUp();
  const box = { x: 7, color: "RED" };
  const playback = run(box, { x: 100, color: "blue", z: 1 }, {
    from: { x: 0 },
  });
  tick(100);
  playback.revert();
  assertEquals(box, { x: 7, color: "RED" });
});

Deno.test("it alters no object but its target, and adds nothing to that", () => {
  const { tick, run } = setUp();
  const box = { at: { x: 0 }, duration: 0 };
  const props = Object.freeze({ at: Object.freeze({ x: 1 }), duration: 5 });
  run(Object.freeze([box]), props, { from: Object.freeze({ duration: 1 }) });
  tick(100);
  assertEquals(Reflect.ownKeys(box), ["at", "duration"]);
  assertEquals(box, props);
  assert(box.at !== props.at);
});

Deno.test("no targets and no props take the ordinary lifecycle", () => {
  for (const [target, props] of [[[], { x: 1 }], [{}, {}]]) {
    const { tick, run } = setUp();
    const log = [];
    run(target, props, {
      onStart: () => log.push("start"),
      onComplete: () => log.push("complete"),
    });
    assertEquals([tick(100), log], [false, ["start", "complete"]]);
  }
});

Deno.test("staggered targets each repeat by their own time", () => {
  const { tick, run } = setUp();
  const dots = [{ x: 0 }, { x: 0 }];
  const playback = run(dots, { x: 100 }, { delay: stagger(30), repeat: 1 });
  tick(110);
  assertEquals([dots, playback.duration], [[{ x: 10 }, { x: 80 }], 230]);
});

Deno.test("cancelTweens() stops one target, and spares the rest", () => {
  const { tick, run } = setUp();
  const [a, b] = [{ x: 0, at: { y: 0 } }, { x: 0 }];
  const both = run([a, b], { x: 100 });
  const deep = run(a, { at: { y: 100 } });
  tick(10);
  assertEquals(tweensOf(a).length, 2);
  cancelTweens(a);
  tick(10);
  assertEquals([a, b], [{ x: 10, at: { y: 10 } }, { x: 20 }]);
  assertEquals([both.state, deep.state], ["playing", "cancelled"]);
  tick(100);
  assertEquals([tweensOf(a), tweensOf(b)], [[], []]);
});

Deno.test("hundreds of property names each get their own value", () => {
  const { tick, run } = setUp();
  const fill = (scale) =>
    Object.fromEntries(
      Array.from({ length: 300 }, (_, i) => [`key${i}`, (i + 1) * scale]),
    );
  const target = fill(0);
  run(target, fill(2));
  tick(50);
  assertEquals(target, fill(1));
});

Deno.test("any number of animations share one frame request", () => {
  const inner = createTestScheduler();
  let requests = 0;
  const scheduler = {
    now: inner.now,
    onFrame(callback) {
      requests++;
      return inner.onFrame(callback);
    },
  };
  for (let i = 0; i < 100; i++) tween({ x: 0 }, { x: 1 }, { scheduler });
  assertEquals([requests, inner.tick(300)], [1, false]);
});

Deno.test("ends too far apart for their distance to be a number still mix", () => {
  const far = { x: -Number.MAX_VALUE };
  using across = tween(far, { x: Number.MAX_VALUE });
  across.seek(0);
  assertEquals(far.x, -Number.MAX_VALUE);
  across.seek("50%");
  assertEquals(far.x, 0);
});

Deno.test("a tween that waits to be played shows its first keyframe", () => {
  const card = { opacity: 1, y: 7 };
  tween(card, { opacity: [0, 1], y: [null, 0] }, { autoplay: false });
  assertEquals(card, { opacity: 0, y: 7 });
});

Deno.test("lists for an array are its items' keyframes, where they can be", () => {
  const cases = [
    [[[0, 10, 0], [5, 20, 5]], [10, 20]],
    [[[0, 10], [20, 40]], [5, 30]],
    [[8, [0, 4]], [4, 2]],
    [[[0, 4]], [2, 0]],
    // Each of these is a list of whole arrays.
    [[[0, 0], [8, 6], [0, 0]], [8, 6]],
    [[null, [8, 6]], [4, 3]],
    [[{ value: [2, 2] }, { value: [8, 6] }], [5, 4]],
  ];
  for (const [at, half] of cases) {
    const dot = { at: [0, 0] };
    tween(dot, { at }, { autoplay: false }).seek("50%");
    assertEquals(dot.at, half);
  }
});

Deno.test("a tween reads only the properties that it names", () => {
  const read = new Set();
  const strict = new Proxy({ x: 0 }, {
    get: (target, key) => (read.add(key), target[key]),
  });
  tween(strict, { x: "+=1" }, { scheduler: createTestScheduler() }).finish();
  assertEquals([...read].filter((key) => typeof key === "string"), ["x"]);
});
