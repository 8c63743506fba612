import { assertEquals } from "@std/assert";
import {
  animate,
  createTestScheduler,
  timeline,
  tween,
  wait,
} from "@lissom/lissom";

Deno.test("props may be nested, pairs, missing, text or relative", () => {
  const box = {
    style: { margin: "0px 10px 20px 0px" },
    pair: 99,
    sums: [10, 10, 10, 10],
  } as { style: { margin: string }; pair: number; sums: number[]; z?: number };
  tween(box, {
    style: { margin: "10px 30px 0px 8px" },
    pair: [2, 4],
    sums: ["+=10", "-=10", "*=3", "/=5"],
    z: 8,
  }).pause().seek("50%");
  assertEquals(box, {
    style: { margin: "5px 20px 10px 4px" },
    pair: 3,
    sums: [15, 5, 20, 6],
    z: 4,
  });
});

Deno.test("duration, delay and end are functions of index and target, and values round", () => {
  const bars = [{ height: 0, score: 10 }, { height: 0, score: 50 }];
  tween(bars, { height: (index, { score }) => score * 2 + index }, {
    duration: (_, { score }) => score * 10,
    delay: (index) => index * 10,
    round: true,
  }).pause().seek(67);
  assertEquals(bars.map(({ height }) => height), [13, 12]);
});

Deno.test("only a part of a curve is played, under a name of the user's", () => {
  const scheduler = createTestScheduler();
  const move = animate({
    to: 100,
    duration: 100,
    ease: "square",
    eases: { square: (t) => t * t },
    scheduler,
  });
  move.seek("20%").on(50, () => move.cancel());
  assertEquals(Math.round(move.value), 4);
  scheduler.tick(1000);
  assertEquals(move.value, 25);
});

Deno.test("a sequence holds a parallel group", () => {
  const box = { a: 0, b: 0, c: 0, d: 0 };
  const group = timeline()
    .to(box, { b: 1 }, { duration: 600 })
    .to(box, { c: 1 }, {}, "<");
  timeline().to(box, { a: 1 }).add(group).to(box, { d: 1 }).seek(600);
  assertEquals(box, { a: 1, b: 0.5, c: 1, d: 0 });
});

Deno.test("an async step loops, with a wait, until it is aborted", async () => {
  const scheduler = createTestScheduler();
  const controller = new AbortController();
  const options = { scheduler, signal: controller.signal };
  const box = { x: 0 };
  const looping = (async () => {
    while (await tween(box, { x: "+=10" }, options) === "finished") {
      await wait(300, options);
    }
  })();
  for (let step = 0; step < 5; step++) {
    scheduler.tick(300);
    while (!scheduler.active) await Promise.resolve();
  }
  controller.abort();
  await looping;
  assertEquals(box.x, 30);
});
