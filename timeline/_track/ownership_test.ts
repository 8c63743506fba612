import { assertAlmostEquals, assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { timeline, tween, tweensOf } from "../mod.ts";

/** A timeline that takes x and y to 1,000 in a second, 100 ms in. */
function start(options = {}) {
  const scheduler = createTestScheduler();
  const box = { x: 0, y: 0 };
  const long = timeline({ scheduler, ...options })
    .to(box, { x: 1000, y: 1000 }, { duration: 1000 })
    .play();
  scheduler.tick(100);
  const short = (x, duration = 100) =>
    tween(box, { x }, { duration, scheduler });
  return { scheduler, box, long, short };
}

Deno.test("a short closing timeline wins over a long opening one", () => {
  const { scheduler, box, long } = start();
  timeline({ scheduler }).to(box, { x: 0 }, { duration: 100 }).play();
  scheduler.tick(50);
  assertEquals(box, { x: 50, y: 150 });
  scheduler.tick(2000);
  assertEquals([box, long.state], [{ x: 0, y: 1000 }, "finished"]);
});

Deno.test("a timeline that has lost every property plays on for its calls", () => {
  const { scheduler, box, long } = start();
  let called = false;
  long.call(() => called = true, 500);
  tween(box, { x: 0, y: 0 }, { duration: 0, scheduler });
  scheduler.tick(2000);
  assertEquals([box, called], [{ x: 0, y: 0 }, true]);
});

Deno.test("a timeline takes a property back when sought, restarted or turned", () => {
  const controls = [
    [(long) => long.seek(500), 510],
    [(long) => long.restart(), 10],
    [(long) => long.reverse(), 140],
    [(long) => long.playTo(0), 140],
  ];
  for (const [control, x] of controls) {
    const { scheduler, box, long, short } = start();
    const rival = short(-100);
    scheduler.tick(50);
    control(long);
    scheduler.tick(10);
    assertEquals([box, rival.state], [{ x, y: x }, "replaced"]);
  }
});

Deno.test("pausing, playing on and changing speed take nothing back", () => {
  const { scheduler, box, long, short } = start();
  short(0);
  long.pause().play().speed = 2;
  scheduler.tick(200);
  assertEquals(box, { x: 0, y: 500 });
});

Deno.test("a new pass takes a property back, unless something is moving it", () => {
  const { scheduler, box, short } = start({ repeat: 2 });
  short(100, 1400);
  scheduler.tick(1000);
  assertEquals(box, { x: 100, y: 100 });
  scheduler.tick(500);
  assertEquals(box, { x: 100, y: 600 });
  scheduler.tick(600);
  assertEquals(box, { x: 200, y: 200 });
});

Deno.test("a finished timeline that is sought writes what another has changed", () => {
  const { scheduler, box, long, short } = start();
  long.label("after", 1000).call(() => {}, 2000).finish();
  const rival = short(0);
  scheduler.tick(50);
  long.seek(1500);
  assertEquals([box.x, rival.state], [1000, "replaced"]);
  assertEquals(tweensOf(box), []);
});

Deno.test("a child added later takes its property back", () => {
  const { scheduler, box, long, short } = start();
  short(0);
  long.to(box, { x: 7 }, { duration: 100 });
  scheduler.tick(2000);
  assertEquals(box.x, 7);
});

Deno.test("a tween starts where a timeline is due, and a spring as fast", () => {
  const scheduler = createTestScheduler();
  const box = { x: 0 };
  timeline({ scheduler, speed: 2 })
    .add(timeline({ reversed: true }).to(box, { x: 100 }, { duration: 1000 }))
    .play();
  scheduler.tick(100);
  tween(box, { x: 80 }, { spring: true, scheduler });
  scheduler.tick(0.01);
  assertAlmostEquals((box.x - 80) * 1e5, -200, 0.5);
});

Deno.test("a property named only in from ends where it was going", () => {
  const scheduler = createTestScheduler();
  const options = { from: { opacity: 0 }, scheduler };
  const starts = [
    (target) => tween(target, {}, options),
    (target) => tween([target], {}, options),
    (target) => timeline({ scheduler }).to(target, {}, options).play(),
  ];
  for (const first of starts) {
    for (const second of starts) {
      for (const ms of [0, 100]) {
        const card = { opacity: 1 };
        first(card);
        scheduler.tick(ms);
        second(card);
        scheduler.tick(1000);
        assertEquals(card.opacity, 1);
      }
    }
  }
});

Deno.test("a tween that starts just after a playing timeline gains a child is newer", () => {
  const scheduler = createTestScheduler();
  const options = { duration: 100, scheduler };
  const dot = { x: 0, y: 0 };
  const older = tween(dot, { y: 0 }, options);
  const intro = timeline({ scheduler, autoplay: true })
    .to(dot, { x: 100, y: 100 }, { duration: 100 });
  const newer = tween(dot, { x: -100 }, options);
  scheduler.tick(50);
  assertEquals(dot, { x: -50, y: 50 });
  assertEquals([older.state, newer.state], ["replaced", "playing"]);
  intro.seek(100);
  assertEquals([dot.x, newer.state], [100, "replaced"]);
});

Deno.test("a timeline that has a target to itself moves a property that it gains", () => {
  const scheduler = createTestScheduler();
  const dot = { x: 0, y: 0 };
  const intro = timeline({ scheduler, defaults: { duration: 100 } });
  intro.to(dot, { x: 100 }).play();
  scheduler.tick(50);
  intro.to(dot, { y: 100 });
  scheduler.tick(100);
  assertEquals(dot, { x: 100, y: 50 });
});
