import { assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { animate, timeline, tween } from "../mod.ts";

// Visiting each of these passes would never end.
const AGES = 2 ** 45;

Deno.test("passes that nobody hears are skipped, whatever else is heard", () => {
  const scheduler = createTestScheduler();
  const loop = { duration: 1, repeat: Infinity, scheduler };
  const heard = [];
  const pair = [{ x: 0 }, { x: 0 }];
  tween(pair, { x: 1 }, loop);
  animate(loop).on(5, () => heard.push("time"));
  animate(loop).on("repeat", () => heard.push("withdrawn"))();
  timeline({ scheduler })
    .add(timeline({ repeat: Infinity }).to({ x: 0 }, { x: 1 }, { duration: 1 }))
    .add({ ...loop, onStart: () => heard.push("start") }, 7)
    .call(() => heard.push("call"), 1000)
    .play();
  scheduler.tick(AGES + 0.5);
  assertEquals(heard, ["time", "start", "call"]);
  assertEquals(pair, [{ x: 0.5 }, { x: 0.5 }]);
});

Deno.test("a listener that withdraws or pauses ends the search for passes", () => {
  const scheduler = createTestScheduler();
  const loop = { duration: 1, repeat: Infinity, scheduler };
  let count = 0;
  const stop = animate(loop).on("repeat", () => ++count === 3 && stop());
  const held = animate({ ...loop, onRepeat: (playback) => playback.pause() });
  scheduler.tick(AGES);
  assertEquals([count, held.time], [3, 1]);
});

Deno.test("a group's repeats are heard by a listener that comes later", () => {
  const scheduler = createTestScheduler();
  const options = { duration: 10, repeat: 3, scheduler };
  const group = tween([{ x: 0 }, { x: 0 }], { x: 1 }, options);
  scheduler.tick(15);
  const passes = [];
  group.on("repeat", (playback) => passes.push(playback === group));
  scheduler.tick(100);
  assertEquals(passes, [true, true]);
});
