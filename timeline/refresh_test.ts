import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { animate, refresh, timeline, tween } from "./mod.ts";

Deno.test("refresh reads functions again, keeps the progress and plays on", () => {
  const scheduler = createTestScheduler();
  let size = 100;
  const dots = [0, 1].map(() => ({ x: 0, at: { y: 0 } }));
  const props = { x: (i) => size * (i + 1), at: () => ({ y: -size }) };
  const move = tween(dots, props, { duration: 100, scheduler });
  scheduler.tick(50);
  size = 200;
  refresh(move);
  assertEquals(dots[1], { x: 200, at: { y: -100 } });
  scheduler.tick(25);
  assertEquals(dots[0], { x: 150, at: { y: -150 } });
  move.revert();
  assertEquals(dots[0], { x: 0, at: { y: 0 } });
});

Deno.test("a start stays as it was, unless someone has changed the property", () => {
  const dot = { x: 0, y: 0 };
  const move = tween(dot, { x: "+=100", y: "+=100" }).pause().seek("50%");
  dot.y = 1000;
  refresh(move);
  refresh(move);
  assertEquals(dot, { x: 50, y: 1050 });
  move.cancel();
});

Deno.test("in a timeline, later children start from the new ends", () => {
  let size = 100;
  const dot = { x: 0 };
  const film = timeline({ defaults: { duration: 100 } })
    .add(timeline().to(dot, { x: () => size }, { duration: 100 }))
    .to(dot, { x: "+=10" })
    .seek(150);
  size = 300;
  refresh(film);
  assertEquals(dot.x, 305);
  assertEquals((film.seek(0), dot.x), 0);
  film.cancel();
});

Deno.test("a duration that is a function stretches the playback about its progress", () => {
  const scheduler = createTestScheduler();
  let duration = 100;
  const dot = { x: 0 };
  const film = timeline({ scheduler })
    .to(dot, { x: 100 }, { duration: () => duration }).play();
  scheduler.tick(50);
  duration = 400;
  refresh(film);
  assertEquals([film.time, film.duration, dot.x], [200, 400, 50]);
  scheduler.tick(100);
  assertEquals(dot.x, 75);
});

Deno.test("one that has not played shows new given starts, and stays idle", () => {
  let start = 10;
  const [dot, other] = [{ x: 0 }, { x: 0 }];
  const options = { from: { x: () => start }, autoplay: false };
  const move = tween(dot, {}, options);
  const film = timeline().to(other, { x: () => start });
  start = 20;
  refresh(move);
  refresh(film);
  assertEquals([dot.x, other.x, move.state], [20, 0, "idle"]);
  move.finish();
  film.finish();
  assertEquals([dot.x, other.x], [0, 20]);
});

Deno.test("a finished one shows its new end, but not on another's property", () => {
  const scheduler = createTestScheduler();
  let size = 1;
  const dot = { x: 0, y: 0 };
  const move = tween(dot, { x: () => size, y: () => size }, { scheduler });
  move.finish();
  const rival = tween(dot, { y: 5 }, { scheduler });
  size = 2;
  refresh(move);
  assertEquals([dot, rival.state], [{ x: 2, y: 1 }, "playing"]);
});

Deno.test("a function that throws leaves the values as they were", () => {
  let end = () => 100;
  const dot = { x: 0 };
  const move = tween(dot, { x: () => end() }).pause().seek("50%");
  end = () => JSON.parse("{");
  assertThrows(() => refresh(move), SyntaxError);
  assertEquals([dot.x, move.state], [50, "paused"]);
  move.cancel();
});

Deno.test("a value has nothing to read, and is left as it is", () => {
  using fade = animate({ autoplay: false }).seek("50%");
  refresh(fade);
  assertEquals(fade.value, 0.5);
});

Deno.test("refresh writes nothing for a playback that was reverted", () => {
  const scheduler = createTestScheduler();
  const dot = { x: 0 };
  const options = { from: { x: 50 }, scheduler };
  const makers = [
    () => tween(dot, { x: 100 }, options),
    () => timeline({ scheduler }).to(dot, { x: 100 }, options),
  ];
  for (const make of makers) {
    const move = make().seek("50%").revert();
    refresh(move);
    assertEquals(dot.x, 0);
    assertEquals([move.restart().seek("50%").state, dot.x], ["playing", 75]);
    move.revert();
  }
});

Deno.test("refresh leaves a retargeted tween on its way", () => {
  for (const end of [250, "+=200", () => 250]) {
    const scheduler = createTestScheduler();
    const dot = { x: 0, width: "0px" };
    const props = typeof end === "number" ? {} : { width: "100px" };
    const move = tween(dot, { x: 100, ...props }, { duration: 100, scheduler });
    scheduler.tick(50);
    move.retarget({ x: end });
    scheduler.tick(50);
    const before = { ...dot };
    refresh(move);
    refresh(move);
    assertEquals([dot.x, dot], [150, before]);
    move.revert();
    assertEquals(dot, { x: 0, width: "0px" });
  }
});

Deno.test("refresh keeps the start of a value that is replaced in each frame", () => {
  const scheduler = createTestScheduler();
  const dot = { at: { x: 0 } };
  const move = tween(dot, { at: [null, { x: 10 }] }, { scheduler }).seek("50%");
  refresh(move);
  assertEquals(dot.at, { x: 5 });
  move.revert();
  assertEquals(dot.at, { x: 0 });
});
