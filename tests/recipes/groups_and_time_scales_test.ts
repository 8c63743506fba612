import { assertEquals } from "@std/assert";
import {
  createScope,
  createTestScheduler,
  timeline,
  tween,
} from "@lissom/lissom";

Deno.test("a tween goes to, from, or from and to, and can be sought", () => {
  const box = { to: 10, from: 10, both: 10 };
  tween(box, { to: 20, both: 4 }, { from: { from: 0, both: 2 } }).pause().seek(
    150,
  );
  assertEquals(box, { to: 15, from: 5, both: 3 });
});

Deno.test("a shorter array changes only the first items of a typed one", () => {
  const node = { position: new Float32Array([0, 0, 7]) };
  const color = new Float32Array([0, 1]);
  tween(node, { position: [2, 4] }).finish();
  tween(color, [0.5]).finish();
  assertEquals([...node.position, ...color], [2, 4, 7, 0.5, 1]);
});

Deno.test("a label groups steps that run side by side", () => {
  const box = { x: 0, y: 0, z: 0 };
  timeline()
    .to(box, { x: 1 })
    .label("open")
    .to(box, { y: 2 }, {}, "open")
    .to(box, { z: 4 }, {}, "open")
    .seek("open+=150");
  assertEquals(box, { x: 1, y: 1, z: 2 });
});

Deno.test("global and own time scales multiply, and delayed calls follow the clock", () => {
  const scheduler = createTestScheduler();
  const world = createScope({ scheduler, speed: 0.5 });
  const fast = world.animate({ duration: 400, speed: 4 });
  const seen: number[] = [];
  world.callAfter(50, () => seen.push(scheduler.now(), fast.value));
  for (let i = 0; i < 4; i++) scheduler.tick(50);
  assertEquals(seen, [100, 0.5]);
});

Deno.test("a group pauses, resumes and cancels as one, sparing what is protected", () => {
  const scheduler = createTestScheduler();
  const level = createScope({ scheduler });
  const all = [level.animate({}), level.animate({ protected: true })];
  level.pause();
  scheduler.tick(1000);
  level.play();
  scheduler.tick(75);
  level.cancel();
  scheduler.tick(75);
  assertEquals(all.map(({ value }) => value), [0.25, 0.5]);
  level.cancel({ force: true });
  assertEquals(all.map(({ state }) => state), ["cancelled", "cancelled"]);
});
