import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import {
  animate,
  createTestScheduler,
  retime,
  spring,
  timeline,
} from "@lissom/lissom";

Deno.test("an animation takes a new end from where it is, also after it has finished", async () => {
  const scheduler = createTestScheduler();
  const width = animate({ from: "0px", to: "100px", duration: 100, scheduler });
  scheduler.tick(40);
  width.retarget("20px");
  scheduler.tick(50);
  assertEquals(width.value, "30px");
  scheduler.tick(50);
  assertEquals(await width, "finished");
  width.retarget("+=10");
  scheduler.tick(50);
  assertEquals([width.state, width.value], ["playing", "25px"]);
  assertThrows(() => width.retarget([1]), TypeError);
  assertEquals(width.finish().value, "30px");
});

Deno.test("one that runs backwards, by an ease or a spring, arrives at its new end", () => {
  for (const options of [{}, { spring: true }]) {
    const scheduler = createTestScheduler();
    const back = animate({ to: 100, reversed: true, scheduler, ...options });
    scheduler.tick(100);
    const { value } = back;
    back.retarget(500);
    scheduler.tick(0);
    assertEquals([back.value, back.finish().value], [value, 500]);
  }
});

Deno.test("each value of an animation has an ease and times of its own", () => {
  const scheduler = createTestScheduler();
  const seen = [];
  const move = animate({
    from: [0, 0, 0],
    to: [100, 100, 100],
    duration: 100,
    overrides: { 1: { ease: "quadIn" }, 2: { delay: 50, duration: 200 } },
    onUpdate: (value) => seen.push(value),
    onComplete: () => seen.push("done"),
    scheduler,
  });
  assertEquals([move.duration, move.value], [250, [0, 0, 0]]);
  for (const step of [50, 100, 100]) scheduler.tick(step);
  assertEquals(seen, [[50, 25, 0], [100, 100, 50], [100, 100, 100], "done"]);
  assertEquals(move.seek(50).value, [50, 25, 0]);
});

Deno.test("overrides go with keyframes, springs, timelines, retime and retarget", () => {
  const scheduler = createTestScheduler();
  const options = {
    keyframes: [{ x: 0, y: 0 }, { x: 10, y: 10 }, { x: 0, y: 0 }],
    duration: 100,
    overrides: { y: { duration: 200 } },
  };
  let shown;
  timeline().add({ ...options, onUpdate: (value) => shown = value }, 100).seek(
    150,
  );
  assertEquals(shown, { x: 10, y: 5 });

  const hop = animate({ ...options, scheduler });
  scheduler.tick(50);
  hop.retarget({ x: 20, y: 25 });
  scheduler.tick(50);
  assertEquals(hop.value, { x: 15, y: 10 });
  retime(hop, { duration: 100 });
  assertEquals(hop.value, { x: 15, y: 15 });

  const mixed = animate({
    from: { x: 0, y: 0 },
    to: { x: 1, y: 1 },
    overrides: { y: { spring: true } },
    scheduler,
  });
  const alone = spring({ scheduler });
  scheduler.tick(150);
  assertEquals(mixed.value.x, 0.5);
  assertAlmostEquals(mixed.value.y, alone.value);
  assertThrows(
    () => animate({ ...options, overrides: { z: {} } }),
    TypeError,
    "overrides",
  );
});

Deno.test("a listener tells the first and last frame of each pass, and the frame rate", () => {
  const scheduler = createTestScheduler();
  const frames = [];
  let before = { pass: -1, time: 0 };
  animate({
    duration: 100,
    repeat: 1,
    onUpdate(_, { pass, time, duration }) {
      const step = time - before.time;
      // The last frame of a pass is the one that another such step would leave it from.
      const next = time + step;
      const last = pass < 1 ? next >= 100 * (pass + 1) : time === duration;
      frames.push([pass !== before.pass, last, 1000 / step]);
      before = { pass, time };
    },
    scheduler,
  });
  for (let i = 0; i < 5; i++) scheduler.tick(40);
  assertEquals(frames, [
    [true, false, 25],
    [false, true, 25],
    [true, false, 25],
    [false, false, 25],
    [false, true, 25],
  ]);
});
