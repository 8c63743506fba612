import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { createTestScheduler } from "@lissom/scheduler";
import { cancelTweens, retime, tween, tweensOf } from "../mod.ts";

const number = fc.integer({ min: -100, max: 100 });
const ms = fc.nat(12).map((n) => n * 50);
const control = fc.constantFrom(
  (playback) => playback.pause(),
  (playback) => playback.play(),
  (playback) => playback.reverse(),
  (playback) => playback.restart(),
  (playback) => playback.seek(120),
  (playback) => playback.finish(),
  (playback) => playback.cancel(),
  (playback) => playback.revert(),
  (playback) => playback.speed = 2,
  (playback) => retime(playback, { repeat: 1 }),
  (playback) => cancelTweens(playback.value),
  (playback, log) => log.push(playback.time, playback.pass),
);
const start = fc.record({
  target: fc.nat(3),
  props: fc.oneof(
    fc.record({ x: number, y: number }, { requiredKeys: [] }),
    fc.record({
      x: number,
      y: fc.oneof(number, fc.constant("+=5")),
      width: number.map((n) => `${n}px`),
      list: fc.tuple(number, number),
    }, { requiredKeys: [] }),
  ),
  options: fc.record({
    duration: ms,
    delay: ms,
    ease: fc.constantFrom("quadIn", "backOut"),
    repeat: fc.constantFrom(1, 2, Infinity),
    repeatDelay: ms,
    yoyo: fc.boolean(),
    reversed: fc.boolean(),
    speed: fc.constantFrom(0, 0.5, 3),
    spring: fc.boolean(),
    hears: fc.subarray(["onStart", "onRepeat", "onComplete", "onCancel"]),
    onUpdate: fc.record({ nth: fc.nat(5), control }),
  }, { requiredKeys: [] }).filter(({ duration }) => duration !== 0),
});
const step = fc.oneof(
  { arbitrary: fc.record({ tick: fc.oneof(ms, fc.nat(90)) }), weight: 3 },
  { arbitrary: fc.record({ start }), weight: 2 },
  fc.record({ which: fc.nat(), control }),
);

function run(steps, { outside = false, ...extra }) {
  const scheduler = createTestScheduler();
  const targets = [0, 1, 2, 3].map((x) => ({
    x,
    y: 0,
    width: "0px",
    list: [0, 1],
  }));
  const playbacks = [];
  const log = [];
  for (const { tick, start, which, control } of steps) {
    if (start) {
      const { hears = [], onUpdate, ...options } = start.options;
      for (const name of hears) {
        options[name] = () => log.push(name, structuredClone(targets));
      }
      let updates = 0;
      if (onUpdate) {
        options.onUpdate = (value, playback) => {
          log.push(structuredClone(value), playback.progress);
          if (updates++ === onUpdate.nth) onUpdate.control(playback, log);
        };
      }
      const playback = tween(targets[start.target], start.props, {
        ...options,
        ...extra,
        scheduler,
      });
      // This keeps a tween out of the table, and changes nothing else.
      if (outside && playback.content.pack) playback.content.pack = () => {};
      playbacks.push(playback);
    } else if (!control) scheduler.tick(tick);
    else if (playbacks.length) {
      control(playbacks[which % playbacks.length], log);
    }
    log.push(structuredClone(targets), playbacks.map(({ state }) => state));
  }
  return log;
}

Deno.test("a tween does the same inside the packed table and outside it", () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      assertEquals(run(steps, {}), run(steps, { outside: true }));
    }),
    { seed: 7, numRuns: 500 },
  );
});

Deno.test("a tween does the same whether it starts the short way or the long", () => {
  const plain = step.map(({ start, ...rest }) => {
    if (!start) return rest;
    const { spring: _spring, reversed: _reversed, ...options } = start.options;
    return { start: { ...start, options } };
  });
  fc.assert(
    fc.property(fc.array(plain, { maxLength: 40, size: "max" }), (steps) => {
      // Any `from` means the long way.
      assertEquals(run(steps, {}), run(steps, { from: {}, outside: true }));
    }),
    { seed: 11, numRuns: 500 },
  );
});

Deno.test("a reversed tween that its listener puts into its delay still ends", () => {
  const scheduler = createTestScheduler();
  const playback = tween({ x: 0 }, { x: 1 }, { delay: 100, scheduler });
  scheduler.tick(200);
  const stop = playback.reverse().on("update", () => {
    stop();
    playback.seek(50);
  });
  scheduler.tick(10);
  scheduler.tick(50);
  assertEquals(playback.state, "finished");
});

Deno.test("a tween that its listener puts into its delay goes on writing its start", () => {
  const scheduler = createTestScheduler();
  const target = { x: 0 };
  const playback = tween(target, { x: 1 }, { delay: 100, scheduler });
  scheduler.tick(200);
  const stop = playback.on("update", () => {
    stop();
    playback.seek(50);
  });
  scheduler.tick(10);
  target.x = 7;
  scheduler.tick(10);
  assertEquals(target.x, 0);
});

Deno.test("the short way refuses and ignores what the long way does", () => {
  const scheduler = createTestScheduler();
  const options = { duration: 100, scheduler };
  tween({ x: 0, y: 0 }, { x: 1, y: 1 }, options).cancel();
  const target = { x: 0, y: 0 };
  for (const bad of [{ from: null }, { duration: -1 }, { onStart: 1 }]) {
    assertThrows(
      () => tween(target, { x: 10 }, { ...options, ...bad }),
      Error,
      Object.keys(bad)[0],
    );
  }
  assertThrows(
    () => tween(Object.freeze({ x: 0 }), { x: 10 }, options),
    TypeError,
    "writable",
  );
  assertEquals(tweensOf(target), []);
  tween(target, { __proto__: { y: 10 }, x: 10 }, options);
  scheduler.tick(50);
  assertEquals(target, { x: 5, y: 0 });
});

Deno.test("a getter may start a tween while its own is being read", () => {
  const scheduler = createTestScheduler();
  const options = { duration: 100, scheduler };
  tween({ x: 0, y: 0 }, { x: 1, y: 1 }, options).cancel();
  const [outer, inner] = [{ x: 0, y: 0 }, { x: 100, y: 0 }];
  tween(outer, {
    x: 10,
    get y() {
      tween(inner, { x: 200 }, options);
      return 20;
    },
  }, options);
  scheduler.tick(50);
  assertEquals([outer, inner], [{ x: 5, y: 10 }, { x: 150, y: 0 }]);
});

Deno.test("tweens keep their values while thousands around them come and go", () => {
  const scheduler = createTestScheduler();
  const targets = [];
  for (let time = 0; time < 4096; time += 64) {
    for (let i = 0; i < 50; i++) {
      // More names than have a store of their own.
      const key = `key${(time + i) % 101}`;
      const duration = 64 << i % 5;
      const target = { [key]: 0 };
      targets.push({ target, key, duration, time });
      tween(target, { [key]: 1024 }, { duration, scheduler });
    }
    const now = time + 64;
    scheduler.tick(64);
    for (const { target, key, duration, time } of targets) {
      assertEquals(target[key], Math.min((now - time) / duration, 1) * 1024);
    }
  }
});

Deno.test("a setter that cancels, starts or throws does not disturb the frame", () => {
  const errors = [];
  const scheduler = createTestScheduler({ onError: (e) => errors.push(e) });
  const options = { duration: 100, scheduler };
  const [cancelled, started, last] = [{ x: 0 }, { x: 0 }, { x: 0 }];
  const meddler = tween(
    {
      get x() {
        return 0;
      },
      set x(value) {
        if (!value) return;
        victim.cancel();
        tween(started, { x: 10 }, options);
        throw "from a setter";
      },
    },
    { x: 10 },
    options,
  );
  const victim = tween(cancelled, { x: 10 }, options);
  tween(last, { x: 10 }, options);
  scheduler.tick(50);
  assertEquals([meddler.state, errors], ["failed", ["from a setter"]]);
  assertEquals([cancelled.x, started.x, last.x], [0, 0, 5]);
  scheduler.tick(50);
  assertEquals([cancelled.x, started.x, last.x], [0, 5, 10]);
});
