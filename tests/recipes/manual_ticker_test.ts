import { assertAlmostEquals, assertEquals } from "@std/assert";
import { createManualScheduler, createScope, tween } from "@lissom/lissom";

Deno.test("ticks of 1/60 s move many targets, by an own table of eases", () => {
  const scheduler = createManualScheduler();
  const eases = { lazy: (t: number) => t ** 3 };
  const scope = createScope({ scheduler, defaults: { eases } });
  const boxes = [{ x: 0 }, { x: 80 }];
  scope.tween(boxes, { x: 8 }, { duration: "1s", ease: "lazy" });
  for (let i = 0; i < 30; i++) scheduler.tick();
  assertAlmostEquals(boxes[0]!.x, 1);
  assertAlmostEquals(boxes[1]!.x, 71);
});

Deno.test("an animation of the user's own runs on the same ticker", () => {
  const scheduler = createManualScheduler();
  const rocket = { fuel: 30 };
  const stop = scheduler.onFrame((_, delta) => {
    rocket.fuel -= delta;
    if (rocket.fuel <= 0) stop();
  });
  assertEquals([10, 10, 10].map((dt) => scheduler.tick(dt)), [
    true,
    true,
    false,
  ]);
});

Deno.test("start, update, cancel and complete are heard", () => {
  const scheduler = createManualScheduler();
  const log: string[] = [];
  const move = tween({ x: 0 }, { x: 1 }, { scheduler });
  move.on("update", () => log.push("update"));
  for (const event of ["start", "cancel", "complete"] as const) {
    move.on(event, () => log.push(event));
  }
  scheduler.tick();
  move.cancel().play();
  scheduler.tick(300);
  assertEquals(log.join(" "), "start update cancel start update complete");
});
