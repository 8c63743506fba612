import { assertAlmostEquals, assertEquals } from "@std/assert";
import { follow } from "@lissom/lissom";

const createBall = () =>
  follow({ position: { x: 0, y: 0 }, color: { r: 0, g: 0, b: 0 } }, {
    duration: 100,
    overrides: { color: { duration: 200 } },
    scheduler: "manual",
  });

Deno.test("nested state is given only a new destination, whole or in part", () => {
  const ball = createBall();
  const whole = { position: { x: 8, y: 4 }, color: { r: 200, g: 0, b: 40 } };
  ball.to(whole);
  ball.update(50);
  assertEquals(ball.value, {
    position: { x: 4, y: 2 },
    color: { r: 50, g: 0, b: 10 },
  });
  ball.update(150);
  assertEquals(ball.value, whole);
  ball.to({ position: { y: 0 } });
  ball.update(100);
  assertEquals(ball.value, { ...whole, position: { x: 8, y: 0 } });
});

Deno.test("an interruption keeps the position, and disturbs no other part", () => {
  const ball = createBall();
  ball.to({ position: { x: 100, y: 100 } });
  ball.update(20);
  ball.to({ position: { x: 0 } });
  ball.update(0);
  assertEquals(ball.value.position, { x: 20, y: 20 });
  ball.update(50);
  assertEquals(ball.value.position, { x: 10, y: 70 });
});

Deno.test("on a spring, an interruption keeps the velocity too", () => {
  const ball = follow({ x: 0 }, { spring: true, scheduler: "manual" });
  ball.to({ x: 100 });
  ball.update(50);
  const { value, velocity } = ball;
  ball.to({ x: -100 });
  ball.update(0.01);
  assertAlmostEquals((ball.value.x - value.x) * 1e5, velocity.x, 1);
});

Deno.test("start and end are heard on any branch, once however often it is redirected", () => {
  const ball = createBall();
  const log: string[] = [];
  for (const path of [undefined, "position", "position.x", "color"] as const) {
    for (const event of ["start", "end"] as const) {
      ball.on(event, () => log.push(`${event} ${path ?? "all"}`), path);
    }
  }
  ball.to({ position: { x: 1 }, color: { r: 1 } });
  ball.to({ position: { x: 2 } });
  assertEquals(log.splice(0), [
    "start all",
    "start position",
    "start position.x",
    "start color",
  ]);
  ball.update(100);
  assertEquals(log.splice(0), ["end position.x", "end position"]);
  ball.update(100);
  assertEquals(log, ["end color", "end all"]);
});

Deno.test("a draw loop wakes at the start, and sleeps when update() says so", () => {
  const ball = createBall();
  const requests: (() => void)[] = [];
  const drawn: number[] = [];
  const frame = () => {
    if (ball.update(50)) requests.push(frame);
    drawn.push(ball.value.position.x);
  };
  ball.on("start", () => requests.push(frame));
  for (const x of [10, 0]) {
    ball.to({ position: { x } });
    while (requests.length) requests.shift()!();
  }
  assertEquals(drawn, [5, 10, 5, 0]);
});
