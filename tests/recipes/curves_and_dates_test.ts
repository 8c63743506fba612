import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  animate,
  createTestScheduler,
  discrete,
  slerp,
  spline,
  springKeyframes,
  tween,
} from "@lissom/lissom";

Deno.test("a smooth curve runs through keyframes", () => {
  const scheduler = createTestScheduler();
  const timing = { duration: 100, mix: spline, scheduler };
  const ball = { x: 0, y: 0 };
  tween(ball, { x: 100, y: [0, 100, 0] }, timing);
  // These lie on 100 t², at uneven times.
  const fall = animate({
    keyframes: [0, { value: 1, offset: 0.1 }, 100],
    ...timing,
  });
  scheduler.tick(25);
  assertEquals(ball, { x: 25, y: 75 });
  assertAlmostEquals(fall.value, 6.25);
});

Deno.test("a date moves through time", () => {
  const scheduler = createTestScheduler();
  const [from, to] = [new Date("2020-01-01"), new Date("2020-01-05")];
  const chart = { day: from };
  tween(chart, { day: to }, { duration: 100, scheduler });
  const day = animate({ from, to, duration: 100, scheduler });
  scheduler.tick(50);
  assertEquals([
    chart.day.getUTCDate(),
    day.value.getUTCDate(),
    from.getUTCDate(),
  ], [3, 3, 1]);
});

Deno.test("a quaternion in an array turns on the sphere", () => {
  const scheduler = createTestScheduler();
  const body = { turn: [0, 0, 0, 1] };
  tween(body, { turn: [0, 1, 0, 0] }, { duration: 100, mix: slerp, scheduler });
  scheduler.tick(25);
  assertAlmostEquals(body.turn[1]!, Math.sin(Math.PI / 8));
});

Deno.test("a value steps through a list of arrays", () => {
  const scheduler = createTestScheduler();
  const cells = [[0, 0], [32, 0], [0, 32]];
  const cell = animate({
    keyframes: cells,
    mix: discrete,
    duration: 90,
    scheduler,
  });
  const seen = [10, 30, 30].map((delta) => {
    scheduler.tick(delta);
    return cell.value;
  });
  assertEquals(seen, cells);
});

Deno.test("keyframes are sampled from an ease that is no spring", () => {
  assertEquals(
    springKeyframes(["0px", "160px"], {
      ease: "quadIn",
      duration: "1s",
      points: 5,
    }),
    { frames: ["0px", "10px", "40px", "90px", "160px"], duration: 1000 },
  );
  assertEquals(springKeyframes([0, 1], { ease: (t) => t }).frames.length, 19);
});
