import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { createSpring } from "@lissom/spring";
import { stagger, timeline, tween, tweensOf } from "../mod.ts";

function start(target, props, options = {}) {
  const scheduler = createTestScheduler();
  const playback = tween(target, props, {
    duration: 100,
    scheduler,
    ...options,
  });
  return { playback, scheduler, tick: scheduler.tick };
}

Deno.test("retarget heads for new ends from the present, for its whole duration", () => {
  const dot = { x: 0, y: 0, at: { z: 0 } };
  const { playback, tick } = start(dot, { x: 100, y: 100, at: { z: 100 } });
  tick(50);
  playback.retarget({ x: 0, at: { z: 250 } });
  tick(50);
  assertEquals(dot, { x: 25, y: 75, at: { z: 150 } });
  tick(50);
  assertEquals([dot.x, dot.y, playback.state], [0, 100, "finished"]);
});

Deno.test("a spring keeps its velocity, in a lone tween and in a group", () => {
  const first = createSpring({ from: 0, to: 100 });
  const second = createSpring({
    from: first.position(60),
    to: -50,
    velocity: first.velocity(60),
  });
  for (const wrap of [(dot) => dot, (dot) => [dot]]) {
    const dot = { x: 0 };
    const options = { spring: true, duration: undefined };
    const { playback, tick } = start(wrap(dot), { x: 100 }, options);
    tick(60);
    playback.retarget({ x: -50 });
    for (let ms = 20; ms < 200; ms += 20) {
      tick(20);
      assertAlmostEquals(dot.x, second.position(ms), 1e-4);
    }
  }
});

Deno.test("after the end it starts a new run, and leaves the rest alone", async () => {
  const dot = { x: 0, y: 0 };
  const { playback, tick } = start(dot, { x: 10, y: 10 }, { delay: 20 });
  tick(200);
  const first = playback.finished;
  dot.x = dot.y = 20;
  playback.retarget({ x: 40 });
  tick(50);
  assertEquals(dot, { x: 30, y: 20 });
  assertEquals([await first, playback.state], ["finished", "playing"]);
  playback.revert();
  assertEquals(dot.x, 0);
});

Deno.test("it takes text, relative ends, keyframes, functions and new keys", () => {
  const dots = [0, 1].map(() => ({ x: 0, y: 0, width: "0px", color: "red" }));
  const { playback, tick } = start(dots, { x: 100, width: "100px" }, {
    delay: stagger(0),
  });
  tick(50);
  playback.retarget({ x: (i) => `+=${i * 100}`, y: [null, 8, 0] });
  tick(50);
  assertEquals(dots.map(({ x, y, width }) => [x, y, width]), [
    [50, 8, "75px"],
    [100, 8, "75px"],
  ]);
});

Deno.test("all of the props may be one function", () => {
  const dot = { x: 0 };
  const { playback, tick } = start(dot, { x: 100 });
  playback.retarget((index) => ({ x: index - 10 }));
  tick(50);
  assertEquals(dot.x, -5);
});

Deno.test("it keeps overrides, and takes a lost property back", () => {
  const dot = { x: 0, y: 0 };
  const { playback, tick, scheduler } = start(dot, { x: 1, y: 1 }, {
    overrides: { y: { duration: 200 } },
  });
  const rival = tween(dot, { x: 5 }, { scheduler });
  playback.retarget({ x: 100, y: 100 });
  tick(50);
  assertEquals([dot, rival.state], [{ x: 50, y: 25 }, "replaced"]);
  assertEquals(tweensOf(dot), [playback]);
});

Deno.test("one that waits starts to play, and one that is paused stays so", () => {
  const dot = { x: 0 };
  const { playback, tick } = start(dot, { x: 0 }, { autoplay: false });
  playback.retarget({ x: 100 });
  tick(50);
  playback.pause().retarget({ x: 0 });
  tick(50);
  assertEquals([dot.x, playback.state], [50, "paused"]);
  assertEquals(playback.seek("50%").value.x, 25);
});

Deno.test("one that runs backwards turns to its new end", () => {
  const dot = { x: 0 };
  const { playback, tick } = start(dot, { x: 100 }, { reversed: true });
  tick(20);
  playback.retarget({ x: 180 });
  tick(50);
  assertEquals(dot.x, 130);
});

Deno.test("a bad end is refused, and the tween goes on as it was", () => {
  const dot = { x: 0, y: 0 };
  const { playback, tick } = start(dot, { x: 100, y: 100 });
  tick(50);
  assertThrows(() => playback.retarget({ x: 0, y: NaN }), Error, "y");
  assertThrows(() => playback.retarget(5), TypeError, "props");
  tick(25);
  assertEquals(dot, { x: 75, y: 75 });
});

Deno.test("a retargeted tween keeps its new end in a timeline", () => {
  const dot = { x: 0 };
  const { playback } = start(dot, { x: 100 });
  const parent = timeline().add(playback.retarget({ x: 40 })).seek("100%");
  assertEquals(dot.x, 40);
  assertThrows(() => playback.retarget({ x: 1 }), TypeError, "child");
  parent.cancel();
});

Deno.test("an idle tween plays when it is retargeted, and reverts to before its from", () => {
  const dot = { x: 0 };
  const options = { from: { x: 50 }, autoplay: false };
  const { playback, tick } = start(dot, { x: 100 }, options);
  playback.retarget({ x: 10 });
  tick(50);
  assertEquals(dot.x, 30);
  playback.revert();
  assertEquals(dot.x, 0);
});

Deno.test("revert restores what a retarget after the end did not name", () => {
  const dot = { x: 0, y: 0, z: 0 };
  const { playback, scheduler, tick } = start(dot, { x: 100, y: 100, z: 100 });
  tween(dot, { z: 7 }, { duration: 0, scheduler });
  tick(100);
  playback.retarget({ x: 10 });
  tick(50);
  playback.revert();
  assertEquals(dot, { x: 0, y: 0, z: 7 });
});
