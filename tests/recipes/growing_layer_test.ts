import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { createLayer, createTestScheduler } from "@lissom/lissom";

function timed() {
  const scheduler = createTestScheduler();
  return { timing: { duration: 100, scheduler }, tick: scheduler.tick };
}

Deno.test("a property is added to a layer that is already moving", () => {
  const { timing, tick } = timed();
  const first = createLayer({ x: 0 }, timing);
  const shown: object[] = [];
  first.subscribe((presentation) => shown.push(presentation));
  first.model.x = 8;
  tick(50);
  const layer = first.extend({ scale: 1, label: "new" }, {
    scale: { duration: 200 },
    label: false,
  });
  assertStrictEquals(layer, first as object);
  layer.model.scale = 5;
  tick(50);
  assertEquals(shown, [{ x: 0 }, { x: 4 }, { x: 8, scale: 2, label: "new" }]);
  assertEquals([layer.previous.scale, Object.keys(layer.model)], [1, [
    "x",
    "scale",
    "label",
  ]]);

  assertThrows(
    () => layer.extend({ y: 0, x: 1 }),
    TypeError,
    'new to the layer, received "x"',
  );
  assertEquals("y" in layer.presentation, false);
});

Deno.test("an implicit animation repeats and goes back and forth, then rests on the model", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ x: 0, y: 0, size: "0px" }, {
    ...timing,
    repeat: 2,
    overrides: { y: { repeatDelay: 100, repeat: 1 } },
    motionFor: ({ key }) => key === "y" ? undefined : { yoyo: true },
  });
  Object.assign(layer.model, { x: 8, y: 8, size: "8px" });
  const frames = [25, 100, 100, 100].map((delta) => {
    tick(delta);
    return Object.values(layer.presentation);
  });
  assertEquals(frames, [[2, 2, "2px"], [6, 8, "6px"], [2, 2, "2px"], [
    8,
    8,
    "8px",
  ]]);
  assertEquals(tick(), false);
});

Deno.test("a named animation holds its end until it is removed", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ y: 100 }, timing);
  const shown: number[] = [];
  layer.subscribe(({ y }) => shown.push(y));
  layer.add(
    "lift",
    (lift, offset) => lift.to(offset, { y: -10 }, { duration: 100 }),
    { hold: true },
  );
  assertEquals([tick(500), [...layer.animations.keys()]], [false, ["lift"]]);
  layer.model.y = 50;
  tick(100);
  layer.remove("lift");
  tick();
  assertEquals([shown, layer.animations.size], [[100, 90, 40, 50], 0]);
});
