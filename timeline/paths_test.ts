/** Which path a call takes, by counts: the lead in speed depends on it. */
import { createTestScheduler } from "@lissom/scheduler";
import { assertEquals } from "@std/assert";
import { Runner } from "./_play/runner.ts";
import { Track } from "./_track/track.ts";
import { stagger, timeline, tween } from "./mod.ts";

/** How often a method is called while an action runs. */
function calls(prototype, name, action) {
  const original = prototype[name];
  let count = 0;
  prototype[name] = function (...args) {
    count++;
    return original.apply(this, args);
  };
  try {
    action();
  } finally {
    prototype[name] = original;
  }
  return count;
}

const points = (count) => Array.from({ length: count }, () => ({ x: 0, y: 0 }));

function frames(scheduler, count) {
  for (let i = 0; i < count; i++) scheduler.tick(10);
}

Deno.test("a tween of plain numbers starts with no tracks", () => {
  const scheduler = createTestScheduler();
  const start = (point) => tween(point, { x: 1, y: 2 }, { scheduler });
  // The first use of a key is checked the long way.
  start({ x: 0, y: 0 });
  assertEquals(calls(Track.prototype, "bind", () => points(50).map(start)), 0);
});

Deno.test("steady tweens are drawn from their rows", () => {
  const settings = [
    {},
    { ease: "cubicOut", delay: 15 },
    { spring: true },
    { from: { x: 5 }, reversed: true },
    { spring: { velocity: 50 } },
    { onUpdate() {} },
    { repeat: 1, onRepeat() {} },
    { signal: new AbortController().signal },
  ];
  for (const options of settings) {
    const scheduler = createTestScheduler();
    const [point] = points(1);
    tween(point, { x: 1, y: 2 }, { ...options, scheduler });
    frames(scheduler, 3);
    const before = point.x;
    const ticks = calls(Runner.prototype, "tick", () => frames(scheduler, 9));
    assertEquals([options, ticks, point.x === before], [options, 0, false]);
  }
});

Deno.test("the calls that people write cost no track a visit in a steady frame", () => {
  const long = { duration: 1000 };
  const sprites = () => points(20).map(() => ({ x: 0, scale: { x: 1, y: 1 } }));
  const starts = [
    (scheduler) =>
      tween(points(20), { x: (i) => i }, { delay: stagger(1), scheduler }),
    (scheduler) =>
      sprites().map((sprite) =>
        tween(sprite, { x: 1, scale: { x: 2, y: 2 } }, { scheduler })
      ),
    (scheduler) =>
      points(20).reduce(
        (parent, point, i) => parent.to(point, { x: 1 }, long, i),
        timeline({ scheduler }).call(() => {}, 500),
      ).play(),
    (scheduler) => {
      const dots = points(20);
      timeline({ scheduler }).to(dots, { x: 1 }).to(dots, { x: 2 }).play();
    },
  ];
  for (const start of starts) {
    const scheduler = createTestScheduler();
    start(scheduler);
    frames(scheduler, 4);
    for (const name of ["draw", "write"]) {
      const count = calls(Track.prototype, name, () => frames(scheduler, 9));
      assertEquals(count, 0, `${start}`);
    }
  }
});

Deno.test("numbers are retargeted in place, and stay in their row", () => {
  const scheduler = createTestScheduler();
  const follow = tween({ x: 0 }, { x: 1 }, { spring: true, scheduler });
  const chase = () => {
    for (let x = 0; x < 9; x++) {
      follow.retarget({ x });
      scheduler.tick(10);
    }
  };
  assertEquals(calls(Track.prototype, "bind", chase), 0);
  assertEquals(calls(Runner.prototype, "tick", chase), 0);
});

Deno.test("a tween that waits for an event is ticked by itself", () => {
  const scheduler = createTestScheduler();
  tween({ x: 0 }, { x: 1 }, { scheduler }).on(250, () => {});
  assertEquals(calls(Runner.prototype, "tick", () => frames(scheduler, 9)), 9);
});

Deno.test("rows keep their own eases, texts and listeners as others leave", () => {
  const scheduler = createTestScheduler();
  const options = { duration: 100, scheduler };
  const plain = points(30).map((point) => tween(point, { x: 1 }, options));
  const box = { x: 0, width: "0px" };
  const heard = [];
  tween(box, { x: 100, width: "200px" }, {
    ...options,
    ease: (t) => t * t,
    onUpdate: ({ x, width }) => heard.push([Math.round(x), width]),
  });
  const [last] = points(1);
  tween(last, { x: 100 }, options);
  frames(scheduler, 2);
  // The two that are left move to the first slots, which had none of those.
  for (const playback of plain) playback.cancel();
  const ticks = calls(Runner.prototype, "tick", () => frames(scheduler, 2));
  assertEquals(heard, [[1, "2px"], [4, "8px"], [9, "18px"], [16, "32px"]]);
  assertEquals([ticks, last.x], [0, 40]);
});

Deno.test("a tween leaves its row for each repeat, and for nothing between", () => {
  const scheduler = createTestScheduler();
  const times = [];
  const onRepeat = ({ time }) => times.push(time);
  const options = { duration: 95, repeat: Infinity, onRepeat, scheduler };
  tween({ x: 0 }, { x: 1 }, options);
  const ticks = calls(Runner.prototype, "tick", () => frames(scheduler, 18));
  assertEquals([times, ticks], [[95], 2]);
  scheduler.tick(300);
  assertEquals(times, [95, 190, 285, 380, 475]);
});
