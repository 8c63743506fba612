import { assert, assertEquals } from "@std/assert";
import {
  createClock,
  createKeyedSet,
  createLayer,
  createStore,
  createTestScheduler,
  createTimerScheduler,
  follow,
  followSet,
  wait,
} from "@lissom/lissom";
import { FakeTime } from "@std/testing/time";
import { reactive, ref } from "vue";

const WRAPPERS = {
  "Vue's reactive": (value) => reactive(value),
  "Vue's ref": (value) => ref({ held: value }).value.held,
  "a bare Proxy": (value) => new Proxy(value, {}),
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  Deno.test(`schedulers and clocks work through ${name}`, async () => {
    const scheduler = wrap(createTestScheduler());
    const clock = wrap(createClock({ scheduler }));
    const errors = [];
    scheduler.onError = (error) => errors.push(error);
    const waited = wait(100, wrap({ scheduler: clock }));
    const stop = clock.onFrame(() => JSON.parse(""));
    clock.speed = 2;
    clock.pause();
    assertEquals([clock.paused, scheduler.active], [true, false]);
    clock.play();
    scheduler.tick(50);
    stop();
    assertEquals([await waited, clock.now(), errors.length], [
      "finished",
      100,
      1,
    ]);
    assertEquals(scheduler.active, false);

    using time = new FakeTime();
    const timed = wait(50, { scheduler: wrap(createTimerScheduler()) });
    time.tick(50);
    assertEquals(await timed, "finished");
  });

  Deno.test(`a follower works through ${name}`, async () => {
    const ball = wrap(
      follow(
        wrap({ at: [0, 0] }),
        wrap({ duration: 100, scheduler: "manual" }),
      ),
    );
    const heard = [];
    ball.subscribe(({ at }) => heard.push(at[0]));
    ball.on("end", () => heard.push("end"));
    ball.to(wrap({ at: [10, 20] }));
    ball.update(50);
    assertEquals([
      ball.value.at[1],
      ball.target.at[1],
      Math.round(ball.velocity.at[1]),
      ball.moving,
    ], [10, 20, 200, true]);
    const settled = ball.settled();
    ball.stop();
    await settled;
    ball[Symbol.dispose]();
    assertEquals(heard, [0, 5, "end"]);
  });

  Deno.test(`a layer works through ${name}`, () => {
    const scheduler = wrap(createTestScheduler());
    const layer = wrap(
      createLayer(wrap({ x: 0, at: { y: 0 } }), { duration: 100, scheduler }),
    );
    const heard = [];
    layer.subscribe(({ x }) => heard.push(x));
    layer.model.x = 10;
    layer.model.at.y = 20;
    layer.extend({ z: 0 }).add(
      "lift",
      (t, own) => t.to(own, { z: 8 }, { duration: 100 }),
    );
    scheduler.tick(50);
    const { x, at, z } = layer.presentation;
    assertEquals([x, at.y, z, layer.previous.x, layer.model.at.y], [
      5,
      10,
      4,
      0,
      20,
    ]);
    assertEquals([...layer.animations.keys()], ["lift"]);
    layer.remove("lift");
    layer.redraw();
    layer[Symbol.dispose]();
    assertEquals([heard, layer.get().z, scheduler.active], [
      [0, 5, 10],
      0,
      false,
    ]);
  });

  Deno.test(`a store works through ${name}`, () => {
    const store = wrap(createStore(wrap({ x: 0, tags: new Set(["a"]) })));
    const cursor = wrap(
      follow({ x: 0 }, {
        duration: 100,
        scheduler: "manual",
        overrides: wrap({}),
      }),
    );
    const heard = [];
    wrap(store.observe("tags")).subscribe((tags) => heard.push(tags.size));
    cursor.track(wrap(store.observe("x", "x")));
    store.set(wrap({ tags: new Set(["a"]) }));
    store.apply(({ x }) => ({ x: x + 10, tags: new Set() }));
    cursor.update(50);
    assertEquals([heard, store.get().x, cursor.value.x], [[1, 0], 10, 5]);
  });

  Deno.test(`a keyed set and its follower work through ${name}`, () => {
    const scheduler = createTestScheduler();
    const set = wrap(createKeyedSet(({ id }) => id));
    const rows = wrap(
      followSet(set, {
        target: () => ({ opacity: 1 }),
        exit: { opacity: 0 },
        duration: 100,
        scheduler,
      }),
    );
    set.putAll(wrap([{ id: 1 }, { id: 2 }]));
    set.remove(1);
    scheduler.tick(50);
    assertEquals(rows.get().map(({ value }) => value.opacity), [0.5, 1]);
    assertEquals([set.size, set.has(2), set.elements.get().length], [
      1,
      true,
      1,
    ]);
    rows.stop();
    assert(!scheduler.active);
  });
}
