import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler, discrete, spline, tween } from "@lissom/lissom";
import { Mesh, Vector3 } from "three";

Deno.test("a property that holds an array steps through a list of arrays", () => {
  const scheduler = createTestScheduler();
  const sprite = { cell: [0, 0] };
  const cells = [[0, 0], [32, 0], [0, 32]];
  tween(sprite, { cell: cells }, { mix: discrete, duration: 90, scheduler });
  const seen = [10, 30, 30].map((delta) => {
    scheduler.tick(delta);
    return [...sprite.cell];
  });
  assertEquals(seen, [[0, 0], [32, 0], [0, 32]]);
  assertEquals(cells, seen);
});

Deno.test("a mesh takes a smooth curve, by its parts or through points", () => {
  const scheduler = createTestScheduler();
  const timing = { mix: spline, duration: 100, scheduler };
  const [a, b] = [new Mesh(), new Mesh()];
  tween(a, { position: { x: 100, y: [0, 100, 0] } }, timing);
  const points = [new Vector3(), new Vector3(50, 100), new Vector3(100, 0)];
  tween(b, { position: points }, timing);
  scheduler.tick(25);
  assertEquals([a.position.toArray(), b.position.toArray()], [[25, 75, 0], [
    25,
    75,
    0,
  ]]);
});

Deno.test("text that is missing starts from zero", () => {
  const scheduler = createTestScheduler();
  const style: Record<string, string> = {};
  tween(style, { clip: "circle(40% at 8px 4px)", sprite: "frame8" }, {
    duration: 100,
    scheduler,
  });
  scheduler.tick(50);
  assertEquals(style, { clip: "circle(20% at 4px 2px)", sprite: "frame4" });
});

Deno.test("another library's keyframes are refused at the call", () => {
  const box = { x: 0 };
  const scheduler = createTestScheduler();
  assertThrows(
    () => tween(box, { x: [{ to: 50 }, { to: 100 }] as never }, { scheduler }),
    TypeError,
    "{ value, offset, ease }",
  );
  assertEquals([box.x, scheduler.active], [0, false]);
});
