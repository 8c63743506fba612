import { assertEquals } from "@std/assert";
import {
  animate,
  createTestScheduler,
  retime,
  timeInPass,
  timeline,
  timingOf,
  toRgba,
  tween,
} from "@lissom/lissom";

Deno.test("each value has its own ease, and colour text becomes numbers", () => {
  const [r, g, b] = toRgba("#c86400");
  const color = { r, g, b };
  tween(color, { r: 0, g: 0, b: 100 }, {
    overrides: { r: { ease: "quadIn" }, g: { ease: "quadOut" } },
  }).pause().seek("50%");
  assertEquals(color, { r: 150, g: 25, b: 50 });
});

Deno.test("yoyo and reversed make the four directions", () => {
  const passes = (yoyo: boolean, reversed: boolean) => {
    const swing = animate({ yoyo, reversed, repeat: 1, autoplay: false });
    return [0, 1].map((n) => swing.seek(timeInPass(swing, n, "25%")).value);
  };
  assertEquals(passes(false, false), [0.25, 0.25]);
  assertEquals(passes(false, true), [0.75, 0.75]);
  assertEquals(passes(true, false), [0.25, 0.75]);
  assertEquals(passes(true, true), [0.75, 0.25]);
});

Deno.test("it plays or reverses from a point, and stops at one", () => {
  const scheduler = createTestScheduler();
  const move = animate({ to: 100, duration: 100, autoplay: false, scheduler });
  move.on(60, () => move.pause());
  move.seek(20).play();
  scheduler.tick(500);
  assertEquals([move.value, move.state], [60, "paused"]);
  move.seek("40%").reverse();
  scheduler.tick(10);
  assertEquals(move.value, 30);
});

Deno.test("a frame knows its pass, progress, time and rate, and a pass its edges", () => {
  const scheduler = createTestScheduler();
  const log: unknown[] = [];
  let fps = 0;
  scheduler.onFrame((_, delta) => fps = 1000 / delta);
  const loop = animate({
    duration: 100,
    repeat: 1,
    scheduler,
    onStart: () => log.push("first"),
    onRepeat: () => log.push("first"),
    onUpdate: (_, { pass, progress, time }) => log.push([pass, progress, time]),
  });
  for (const pass of [0, 1]) {
    loop.on(timeInPass(loop, pass, "100%"), () => log.push("last"));
  }
  for (let i = 0; i < 2; i++) scheduler.tick(80);
  scheduler.tick(40);
  assertEquals(fps, 25);
  assertEquals(log.filter(Array.isArray), [[0, 0.4, 80], [1, 0.8, 160], [
    1,
    1,
    200,
  ]]);
  assertEquals(log.filter((entry) => !Array.isArray(entry)), [
    "first",
    "last",
    "first",
    "last",
  ]);
});

Deno.test("follow-on steps share options, and start where the last ended", () => {
  const box = { x: 0 };
  timeline({ defaults: { duration: 100, ease: "quadIn" } })
    .to(box, { x: 100 })
    .to(box, { x: 200 })
    .seek(150);
  assertEquals(box.x, 125);
});

Deno.test("a listener and a promise wait for a point in a given pass", async () => {
  const scheduler = createTestScheduler();
  const loop = animate({ duration: 100, repeat: Infinity, scheduler });
  const point = timeInPass(loop, 2, "50%");
  const heard: number[] = [];
  loop.on(point, ({ pass, value }) => heard.push(pass, value));
  const reached = loop.reached(point);
  scheduler.tick(1000);
  assertEquals([await reached, heard], [true, [2, 0.5]]);
});

Deno.test("the options of an existing animation can be read and changed", () => {
  const fade = animate({ duration: 100, autoplay: false });
  retime(fade, { duration: timingOf(fade).duration * 2, ease: "quadIn" });
  assertEquals(fade.seek(100).value, 0.25);
});
