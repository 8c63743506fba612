import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  createLayer,
  createTestScheduler,
  type ValueType,
  withMotion,
} from "@lissom/lissom";

function timed() {
  const scheduler = createTestScheduler();
  return { timing: { duration: 100, scheduler }, tick: scheduler.tick };
}

Deno.test("assignment starts an animation, with model, presentation and previous values", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ x: 2 }, timing);
  layer.model.x += 8;
  tick(25);
  assertEquals(
    [layer.previous.x, layer.presentation.x, layer.model.x],
    [2, 4, 10],
  );
});

Deno.test("each property has defaults, and a hook picks the animation per key, or none", () => {
  const { timing, tick } = timed();
  const changes: object[] = [];
  const layer = createLayer({ x: 0, y: 0, z: 0, label: "one" }, {
    ...timing,
    overrides: { y: { duration: 200 }, z: { duration: 200 } },
    motionFor(change) {
      changes.push(change);
      if (change.key === "label") return false;
      if (change.key === "z") return { duration: change.value * 50 };
    },
  });
  Object.assign(layer.model, { x: 8, y: 8, z: 8, label: "two" });
  tick(50);
  assertEquals(layer.presentation, { x: 4, y: 2, z: 1, label: "two" });
  layer.model.x = 1;
  assertEquals(changes.at(-1), {
    key: "x",
    value: 1,
    previous: 8,
    presentation: 4,
  });
});

Deno.test("animations blend additively, or replace one another", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ sum: 0, last: 0 }, {
    ...timing,
    overrides: { last: { blend: "absolute" } },
  });
  Object.assign(layer.model, { sum: 100, last: 100 });
  tick(50);
  Object.assign(layer.model, { sum: 0, last: 0 });
  assertEquals(layer.presentation, { sum: 50, last: 50 });
  tick(50);
  // The way out and the way back have cancelled each other so far.
  assertEquals(layer.presentation, { sum: 50, last: 25 });
  tick(50);
  assertEquals(layer.presentation, { sum: 0, last: 0 });
});

Deno.test("a value type of one's own has its zero, sum, difference and interpolation", () => {
  const ratio: ValueType<number> = {
    zero: () => 1,
    add: (value, factor) => value * factor,
    subtract: (value, origin) => value / origin,
    mix: (from, to) => (t) => from * (to / from) ** t,
  };
  const { timing, tick } = timed();
  const layer = createLayer({ zoom: 1 }, {
    ...timing,
    overrides: { zoom: ratio },
  });
  layer.model.zoom = 16;
  tick(50);
  assertAlmostEquals(layer.presentation.zoom, 4);
  layer.model.zoom = 256;
  tick(25);
  assertAlmostEquals(layer.presentation.zoom, 8 * 2);
});

Deno.test("values are transformed on their way in and out", () => {
  const note: ValueType<string, number> = {
    input: (name) => "CDEFGAB".indexOf(name),
    output: (step) => "CDEFGAB"[Math.round(step)]!,
  };
  const { timing, tick } = timed();
  const layer = createLayer({ note: "C", pitch: 110, count: 0 }, {
    ...timing,
    overrides: {
      note,
      pitch: { input: Math.log, output: Math.exp },
      count: { output: Math.floor },
    },
  });
  Object.assign(layer.model, { note: "G", pitch: 440, count: 5 });
  tick(50);
  assertEquals([layer.presentation.note, layer.presentation.count], ["E", 2]);
  assertAlmostEquals(layer.presentation.pitch, 220);
  tick(50);
  assertEquals(layer.presentation, { note: "G", pitch: 440, count: 5 });
});

Deno.test("named animations are added, read and removed, and leave the model alone", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ x: 100, tint: "black" }, timing);
  const shake = layer.add(
    "shake",
    (timeline, offset) =>
      timeline.to(offset, { x: [0, 8, 0] }, { duration: 100 }),
    { repeat: Infinity },
  );
  layer.add(
    "flash",
    (timeline, value) => timeline.to(value, { tint: "red" }, { duration: 100 }),
    { blend: "absolute" },
  );
  layer.model.x = 200;
  tick(50);
  assertEquals(layer.presentation, { x: 158, tint: "rgb(128, 0, 0)" });
  assertEquals([...layer.animations.keys()], ["shake", "flash"]);
  assertEquals(layer.animations.get("shake")?.time, 50);
  layer.remove("shake");
  assertEquals([shake.state, layer.presentation.x], ["cancelled", 150]);
  assertEquals(tick(50), false);
  assertEquals(layer.presentation, { x: 200, tint: "black" });
});

Deno.test("a named animation holds keyframes, groups and chains", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ x: 0, y: 0 }, timing);
  layer.add("hop", (timeline, offset) =>
    timeline
      .to(offset, { x: 10 })
      .to(offset, { y: [0, -20, 0] }, {}, "<")
      .to(offset, { x: 0 }), { defaults: { duration: 100 } });
  const path = [1, 2, 3, 4].map(() => {
    tick(50);
    return Object.values(layer.presentation);
  });
  assertEquals(path, [[5, -20], [10, 0], [5, 0], [0, 0]]);
});

Deno.test("the display is called once a frame, and on request", () => {
  const { timing, tick } = timed();
  const layer = createLayer({ x: 0, y: 0 }, timing);
  const shown: number[][] = [];
  layer.subscribe(({ x, y }) => shown.push([x, y]));
  layer.model.x = 1;
  layer.model.x = 2;
  layer.model.y = 4;
  while (tick(50));
  tick(50);
  assertEquals(shown.splice(0), [[0, 0], [1, 2], [2, 4]]);
  layer.redraw();
  layer.redraw();
  assertEquals([tick(50), shown], [false, [[2, 4]]]);
});

Deno.test("a transaction turns animation off, or changes it, for every layer", () => {
  const { timing, tick } = timed();
  const layers = [0, 1].map(() => createLayer({ x: 0 }, timing));
  const move = (x: number) => layers.forEach(({ model }) => model.x = x);
  const shown = () => layers.map(({ presentation }) => presentation.x);
  move(10);
  withMotion(false, () => move(10));
  assertEquals(shown(), [10, 10]);
  withMotion({ duration: 1000 }, () => move(20));
  tick(100);
  assertEquals(shown(), [11, 11]);
  withMotion(false, () => move(0));
  move(8);
  tick(50);
  assertEquals(shown(), [4, 4]);
});
