import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { spring, timeline, tween } from "@lissom/timeline";

function setUp(options = {}) {
  const scheduler = createTestScheduler();
  const tl = timeline({ scheduler, defaults: { duration: 100 }, ...options });
  const box = { x: 0 };
  const sample = (...times) =>
    times.map((time) => {
      tl.seek(time);
      return box.x;
    });
  return { scheduler, tl, box, sample, log: [] };
}

Deno.test("a timeline waits for play(), and reads start values then", () => {
  const { scheduler, tl, box } = setUp();
  tl.to(box, { x: 100 });
  assertEquals([scheduler.tick(500), tl.state], [false, "idle"]);
  box.x = 50;
  tl.play();
  scheduler.tick(50);
  assertEquals(box.x, 75);
});

Deno.test("a property follows the last child to have started", () => {
  const { tl, box, sample } = setUp();
  tl.to(box, { x: 1000 }, { duration: 1000 }).to(box, { x: 0 }, {}, 200);
  assertEquals(sample(100, 250, 900, 200, 0), [100, 100, 0, 200, 0]);
});

Deno.test("before any child starts, a property has the first one's start value", () => {
  const { tl, box, sample } = setUp();
  tl.to(box, { x: 0 }, { from: { x: 500 } }, 300)
    .to(box, { x: 20 }, { from: { x: 10 } }, 100);
  assertEquals(sample(0, 250, 350, 50), [10, 20, 250, 10]);
});

Deno.test("a child put in earlier changes where a later one starts", () => {
  const { tl, box, sample } = setUp();
  tl.to(box, { x: "+=10" }, {}, 200);
  assertEquals(sample(300), [10]);
  tl.to(box, { x: 50 }, {}, 0);
  assertEquals(sample(300, 0), [60, 0]);
});

Deno.test("set() gives any value at an instant, and takes it back", () => {
  const { tl, box, sample } = setUp();
  tl.set(box, { x: "hidden" }, 50).set(box, { x: null }, 80);
  assertEquals(sample(49, 50, 80, 60, 0), [0, "hidden", null, "hidden", 0]);
});

Deno.test("a nested timeline keeps its own repeat and speed", () => {
  const { tl, box, sample } = setUp();
  const inner = timeline({ repeat: 1, yoyo: true, speed: 2 })
    .to(box, { x: 100 }, { duration: 100 });
  tl.add(inner, 100).to(box, { x: -100 });
  assertEquals(tl.duration, 300);
  assertEquals(sample(125, 190, 250, 0), [50, 20, -50, 0]);
  assertThrows(() => inner.play(), TypeError, "its timeline");
});

Deno.test("a running tween can be made a child", () => {
  const { scheduler, tl, box, sample } = setUp();
  tl.add(tween(box, { x: 100 }, { duration: 100, scheduler }), 100);
  assertEquals([scheduler.active, ...sample(50, 150)], [false, 0, 50]);
});

Deno.test("a spring child lasts and moves as it would alone", () => {
  const { scheduler, tl, box, sample } = setUp();
  const physics = { stiffness: 120, damping: 9 };
  const alone = spring({ to: 100, ...physics, scheduler });
  tl.to(box, { x: 100 }, { spring: physics });
  assertEquals(tl.duration, alone.duration);
  assertEquals(sample(1e6, 0), [100, 0]);
  assertEquals(sample(200)[0].toFixed(6), alone.seek(200).value.toFixed(6));
});

Deno.test("events fire in travel order, and see their own instant", () => {
  const { scheduler, tl, box, log } = setUp();
  const note = (name) => () => log.push(`${name} ${box.x}`);
  tl.to(box, { x: 100 }, { onStart: note("start"), onComplete: note("end") })
    .call(note("late"), 75)
    .call(note("early"), 25)
    .play();
  scheduler.tick(1000);
  assertEquals(log.splice(0), ["start 0", "early 25", "late 75", "end 100"]);
  tl.reverse();
  scheduler.tick(1000);
  assertEquals(log, ["start 100", "late 75", "early 25", "end 0"]);
});

Deno.test("a call on a frame boundary fires once, and seek() fires none", () => {
  const { scheduler, tl, log } = setUp();
  tl.add({}).call(() => log.push("call"), 50).seek(100).seek(0).play();
  for (const delta of [50, 0, 50]) scheduler.tick(delta);
  assertEquals(log, ["call"]);
});

Deno.test("an empty timeline starts and completes", async () => {
  const { scheduler, tl, log } = setUp({
    onStart: () => log.push("start"),
    onComplete: () => log.push("complete"),
  });
  tl.play();
  scheduler.tick(0);
  assertEquals([await tl, log], ["finished", ["start", "complete"]]);
});

Deno.test("seek() and reached() take labels, with the delay counted", async () => {
  const { scheduler, tl, box, sample } = setUp({ delay: 1000 });
  tl.to(box, { x: 100 }).label("middle", 50);
  assertEquals(sample("middle", "middle+=10", "middle -= 50"), [50, 60, 0]);
  const reached = tl.play().reached("middle");
  scheduler.tick(50);
  assertEquals(await reached, true);
});

Deno.test("revert() restores what the targets held before it played", () => {
  const { scheduler, tl, box } = setUp();
  tl.to(box, { x: 9 }, { from: { x: 5 } }).set(box, { extra: 1 }).play();
  scheduler.tick(100);
  tl.revert();
  assertEquals(box, { x: 0 });
});

Deno.test("an endless child makes the timeline endless", () => {
  const { tl, box, sample } = setUp();
  tl.to(box, { x: 100 }, { repeat: Infinity });
  assertEquals([tl.duration, ...sample(1_000_025)], [Infinity, 25]);
  assertThrows(() => tl.add({}), RangeError, "endless");
});

Deno.test("reduced motion runs every call once, and rests at the end", () => {
  const { scheduler, tl, box, log } = setUp({
    reducedMotion: "always",
    repeat: Infinity,
  });
  tl.to(box, { x: 100 }).call(() => log.push("call"), 50).play();
  assertEquals([scheduler.tick(1), box.x, log], [false, 100, ["call"]]);
});

Deno.test("the events of one instant share a render, however many they are", () => {
  const scheduler = createTestScheduler();
  const crowd = timeline({ scheduler });
  let writes = 0;
  let events = 0;
  const count = () => events++;
  for (let i = 0; i < 100; i++) {
    const target = {
      get x() {
        return 0;
      },
      set x(_) {
        writes++;
      },
    };
    crowd.to(target, { x: 1 }, { onStart: count, onComplete: count }, 0);
  }
  crowd.play();
  scheduler.tick(300);
  assertEquals(events, 200);
  // On playing, at the starts, at the ends, and for the frame.
  assertEquals(writes, 400);
});
