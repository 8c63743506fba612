import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { discrete } from "@lissom/interpolate";
import { createScheduler, createTestScheduler } from "@lissom/scheduler";
import fc from "fast-check";
import { createLayer, type LayerOptions, withMotion } from "./mod.ts";

function setUp<Model extends object>(
  model: Model,
  options?: NoInfer<LayerOptions<Model>>,
) {
  const scheduler = createTestScheduler();
  const layer = createLayer(model, { duration: 100, scheduler, ...options });
  return { layer, scheduler, tick: scheduler.tick };
}

Deno.test("rapid assignments sum their animations, never jump, and end exactly on the model", () => {
  const steps = fc.array(
    fc.tuple(
      fc.double({ min: -1e3, max: 1e3, noNaN: true }),
      fc.integer({ min: 0, max: 60 }),
    ),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(steps, (steps) => {
      const { layer, scheduler, tick } = setUp({ x: 0 }, { ease: "quadIn" });
      const moves: [start: number, distance: number][] = [];
      for (const [x, ms] of steps) {
        const before = layer.presentation.x;
        moves.push([scheduler.now(), x - layer.model.x]);
        layer.model.x = x;
        assertAlmostEquals(layer.presentation.x, before, 1e-9);
        tick(ms);
        const due = moves.reduce(
          (sum, [start, distance]) =>
            sum + distance * Math.min((scheduler.now() - start) / 100, 1) ** 2,
          0,
        );
        assertAlmostEquals(layer.presentation.x, due, 1e-9);
      }
      assertEquals(tick(100), false);
      assertEquals(layer.presentation.x, steps.at(-1)![0]);
    }),
    { seed: 6 },
  );
});

Deno.test("text sets off from the moving value, and ends on the model", () => {
  const { layer, tick } = setUp({ width: "0px" });
  layer.model.width = "100px";
  tick(50);
  layer.model.width = "0px";
  assertEquals(layer.presentation.width, "50px");
  tick(25);
  // A quarter of the way from the first animation's 75px.
  assertEquals(layer.presentation.width, "56.25px");
  tick(50);
  assertEquals(layer.presentation.width, "25px");
  assertEquals([tick(25), layer.presentation.width], [false, "0px"]);
});

Deno.test("a short move of text ends a longer one under it", () => {
  const { layer, tick } = setUp({ tint: "red" }, { duration: 1000 });
  layer.model.tint = "blue";
  withMotion({ duration: 10 }, () => layer.model.tint = "lime");
  assertEquals([tick(10), layer.presentation.tint], [false, "lime"]);
});

Deno.test("an assignment deep in the model animates, and alters no snapshot", () => {
  const initial = { at: { x: 0, y: 0, on: false }, path: [[0, 0]] };
  const { layer, tick } = setUp(initial);
  const { presentation } = layer;
  const { at } = layer.model;
  at.x = 10;
  at.on = true;
  layer.model.path[0]![1] = 4;
  assertEquals({ ...at }, { x: 10, y: 0, on: true });
  tick(50);
  assertEquals(layer.presentation.path, [[0, 2]]);
  tick(50);
  assertEquals(layer.presentation.at, { x: 10, y: 0, on: true });
  assertEquals([presentation, initial.at.x], [initial, 0]);
});

Deno.test("booleans switch at once, and words with a mixer half-way", () => {
  const { layer, tick } = setUp({ open: false, pose: "sit" }, {
    overrides: { pose: { mix: discrete } },
  });
  Object.assign(layer.model, { open: true, pose: "stand" });
  assertEquals(layer.presentation, { open: true, pose: "sit" });
  tick(50);
  assertEquals(layer.presentation.pose, "stand");
});

Deno.test("a property that is never animated takes null, and lists of any length", () => {
  const { layer } = setUp(
    { tags: ["a"], id: "a" as string | null, owner: null as string | null },
    { overrides: { tags: false, id: false } },
  );
  const tags = ["b", "c"];
  Object.assign(layer.model, { tags, id: null, owner: "one" });
  layer.model.owner = "two";
  layer.model.tags[0] = "d";
  assertEquals(layer.presentation, {
    tags: ["d", "c"],
    id: null,
    owner: "two",
  });
  assertEquals(tags, ["b", "c"]);
});

Deno.test("an instance's methods animate the model like any assignment", () => {
  class Vector {
    x = 0;
    shift(by: number) {
      this.x += by;
    }
  }
  const { layer, tick } = setUp({ at: new Vector() });
  layer.model.at.shift(10);
  tick(50);
  assertEquals([layer.model.at.x, layer.presentation.at.x], [10, 5]);
  assert(layer.presentation.at instanceof Vector);
});

Deno.test("additive springs keep their velocity", () => {
  const spring = { stiffness: 100, damping: 20 };
  const { layer, tick } = setUp({ x: 0 }, { spring, duration: undefined });
  layer.model.x = 1;
  tick(100);
  layer.model.x = 0;
  tick(100);
  const left = (t: number) => (1 + 10 * t) * Math.exp(-10 * t);
  assertAlmostEquals(layer.presentation.x, left(0.1) - left(0.2));
});

Deno.test("an absolute value that is assigned just before each frame still moves", () => {
  let time = 0;
  let frame = () => {};
  const scheduler = createScheduler((run) => {
    frame = run;
    return () => {};
  }, { now: () => time });
  const layer = createLayer({ x: 0 }, {
    blend: "absolute",
    duration: 100,
    scheduler,
  });
  layer.model.x = 100;
  frame();
  time = 50;
  layer.model.x = 200;
  frame();
  assertEquals(layer.presentation.x, 50);
});

Deno.test("the presentation is the same object until it changes", () => {
  const { layer, tick } = setUp({ x: 0 }, { delay: 50 });
  const before = layer.get();
  layer.model.x = 8;
  tick(25);
  assertStrictEquals(layer.get(), before);
});

Deno.test("a subscriber's assignment and redraw wait for the next frame", () => {
  const { layer, tick } = setUp({ x: 0 });
  const seen: number[] = [];
  layer.subscribe(({ x }) => {
    if (seen.push(x) > 2) return;
    withMotion(false, () => layer.model.x++);
    layer.redraw();
  });
  tick();
  assertEquals(seen, [0, 1]);
  assertEquals([tick(), seen], [false, [0, 1, 2]]);
});

Deno.test("all layers share one frame request, and none once they are stopped", () => {
  let requests = 0;
  const scheduler = {
    now: () => 0,
    onFrame() {
      requests++;
      return () => requests--;
    },
  };
  const layers = [1, 2, 3].map(() => createLayer({ x: 0 }, { scheduler }));
  for (const layer of layers) {
    layer.model.x = 1;
    layer.add("hum", (t, own) => t.to(own, { x: 1 }), { repeat: Infinity });
  }
  assertEquals(requests, 1);
  for (const layer of layers) layer.stop();
  assertEquals([requests, layers[0]!.presentation.x], [0, 1]);
});

Deno.test("a named animation can be paused, sought, replaced and played again", () => {
  const { layer, scheduler, tick } = setUp({ at: { x: 5, y: 5 } });
  const nudge = (x: number) =>
    layer.add("nudge", (t, own) => t.to(own, { at: { x } }, { duration: 100 }));
  const first = nudge(10).pause().seek(50);
  tick();
  assertEquals([layer.presentation.at, scheduler.active], [
    { x: 10, y: 5 },
    false,
  ]);
  const second = nudge(20);
  tick(50);
  assertEquals([first.state, layer.presentation.at.x], ["cancelled", 15]);
  tick(50);
  assertEquals([layer.animations.size, layer.presentation.at.x], [0, 5]);
  second.restart();
  tick(25);
  assertEquals(layer.animations.size, 1);
  assertAlmostEquals(layer.presentation.at.x, 10);
});

Deno.test("a layer on the default scheduler runs under FakeTime", () => {
  using time = new FakeTime();
  const layer = createLayer({ x: 0 }, { duration: 200 });
  layer.model.x = 100;
  time.tick(100);
  assertEquals(layer.presentation.x, 50);
  time.runAll();
  assertEquals(layer.presentation.x, 100);
});

Deno.test("a bad assignment is refused by name, and the layer stays as it was", () => {
  const initial = { x: 0, at: { x: 0, y: 0 }, list: [1], tint: "red" };
  const { layer, scheduler } = setUp(initial);
  const { model } = layer;
  // @ts-expect-error: there is no such key.
  assertThrows(() => model.z = 1, TypeError, 'received "z"');
  // @ts-expect-error: nor this one.
  assertThrows(() => model.at.z = 1, TypeError, "key of at");
  // @ts-expect-error: a part is missing.
  assertThrows(() => model.at = { x: 1 }, TypeError, "at.y must be");
  // @ts-expect-error: keys stay.
  assertThrows(() => delete model.x, TypeError, "x can only be assigned");
  assertThrows(() => model.x = NaN, RangeError, "x must be a finite number");
  assertThrows(() => model.list.push(2), TypeError, "key of list");
  assertThrows(() => model.tint = "bleu", Error, "tint");
  assertThrows(
    () => withMotion({ duration: -1 }, () => model.x = 1),
    RangeError,
  );
  assertEquals(JSON.stringify(model), JSON.stringify(initial));
  assertEquals([layer.presentation, layer.previous], [initial, initial]);
  assert(!scheduler.active);
});

Deno.test("a bad named animation is refused, and the one of its name plays on", () => {
  const { layer } = setUp({ x: 0, tint: "red" });
  const old = layer.add("a", (t, own) => t.to(own, { x: 1 }));
  assertThrows(
    // @ts-expect-error: there is no such key.
    () => layer.add("a", (t, own) => t.to(own, { z: 1 })),
    TypeError,
    'received "z"',
  );
  assertThrows(
    () => layer.add("a", (t, own) => t.to(own, { tint: "blue" })),
    TypeError,
    '"absolute" for tint',
  );
  assertEquals(old.state, "playing");
});

Deno.test("bad options are refused at creation", () => {
  const refuses = (options: object, text: string) =>
    assertThrows(() => createLayer({ x: 0 }, options), Error, text);
  refuses({ overrides: { y: {} } }, 'received "y"');
  refuses({ overrides: { x: { duration: -1 } } }, "duration");
  refuses({ overrides: { x: { add: Math.max } } }, "overrides.x.zero");
  refuses({ blend: "sum" }, '"additive" or "absolute"');
  refuses({ motionFor: 1 }, "motionFor");
  refuses({ scheduler: {} }, "scheduler.now");
});

Deno.test("parts of the model swap, sort and come back as plain objects do", () => {
  const scheduler = createTestScheduler();
  const initial = {
    a: { x: 0 },
    b: { x: 1 },
    list: [{ x: 3 }, { x: 1 }, { x: 2 }],
  };
  const change = (model: typeof initial) => {
    [model.a, model.b] = [model.b, model.a];
    model.list.sort((p, q) => p.x - q.x).reverse();
    const home = model.a;
    model.a = { x: 9 };
    home.x += 4;
    assertEquals(model.a.x, 9);
    model.a = home;
    assertEquals(model.list.indexOf(model.list[1]!), 1);
    return model;
  };
  const layer = createLayer(initial, { scheduler });
  change(layer.model);
  scheduler.tick(300);
  assertEquals(layer.presentation, change(structuredClone(initial)));
});
