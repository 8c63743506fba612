import { assert, assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { animate, timeline, tween } from "@lissom/timeline";

const EVENTS = ["start", "update", "repeat", 150, "complete"];
const CONTROLS = {
  cancel: (playback) => playback.cancel(),
  finish: (playback) => playback.finish(),
  revert: (playback) => playback.revert(),
  restart: (playback) => playback.restart(),
  reverse: (playback) => playback.reverse(),
  seek: (playback) => playback.seek(130),
  "pause and play": (playback) => playback.pause().play(),
};

/** Two passes of x from 0 to 100, in each way that there is to say so. */
const MAKERS = {
  tween: (target, options) =>
    tween(target, { x: 100 }, { duration: 100, ...options }),
  "tween of many": (target, options) =>
    tween([target, { x: 0 }], { x: 100 }, { duration: 100, ...options }),
  timeline: (target, options) =>
    timeline(options).to(target, { x: 100 }, { duration: 100 }).play(),
};

function eachCase(check) {
  for (const [kind, make] of Object.entries(MAKERS)) {
    for (const event of EVENTS) {
      const errors = [];
      const scheduler = createTestScheduler({ onError: (e) => errors.push(e) });
      const target = { x: 0 };
      const playback = make(target, { scheduler, repeat: 1 });
      const name = `${kind}, on ${event}`;
      check({ playback, scheduler, target, event, errors, name });
    }
  }
}

for (const [control, act] of Object.entries(CONTROLS)) {
  Deno.test(`any callback may ${control} its own animation`, () => {
    eachCase(({ playback, scheduler, target, event, errors, name }) => {
      const stop = playback.on(event, () => {
        stop();
        act(playback);
      });
      for (let i = 0; i < 20; i++) scheduler.tick(70);
      const cancels = /cancel|revert/.test(control) && event !== "complete";
      assertEquals(errors, [], name);
      assertEquals(playback.state, cancels ? "cancelled" : "finished", name);
      assert(!scheduler.active, name);
      // These two leave the playhead part of the way.
      if (control === "cancel") return;
      if (control === "seek" && event === "complete") return;
      assertEquals(target.x, /revert|reverse/.test(control) ? 0 : 100, name);
    });
  });
}

Deno.test("a listener that stays may finish, revert or cancel without recursion", () => {
  for (const control of ["finish", "revert", "cancel"]) {
    eachCase(({ playback, scheduler, event, errors, name }) => {
      let ends = 0;
      playback.on("complete", () => ends++);
      playback.on("cancel", () => ends++);
      playback.on(event, () => playback[control]());
      for (let i = 0; i < 5; i++) scheduler.tick(70);
      assertEquals([errors, ends], [[], 1], `${control}: ${name}`);
    });
  }
});

Deno.test("a callback that throws fails its animation, and the error surfaces", async () => {
  const promises = [];
  eachCase(({ playback, scheduler, event, errors, name }) => {
    const other = animate({ duration: 300, scheduler });
    promises.push(playback.finished);
    playback.on(event, () => {
      throw name;
    });
    scheduler.tick(300);
    assertEquals([errors, playback.state], [[name], "failed"], name);
    assertEquals([other.state, scheduler.active], ["finished", false], name);
  });
  assertEquals(new Set(await Promise.all(promises)), new Set(["failed"]));
});

Deno.test("an error outside a frame is thrown to the caller", () => {
  const playback = animate({
    scheduler: createTestScheduler(),
    onUpdate: () => assert(false, "in update"),
  });
  assertThrows(() => playback.seek(10), Error, "in update");
  assertEquals(playback.state, "failed");
});

Deno.test("a throwing setter or ease fails only its own tween", () => {
  const errors = [];
  const scheduler = createTestScheduler({ onError: (e) => errors.push(e) });
  const strict = {
    get x() {
      return 0;
    },
    set x(value) {
      assert(value < 1);
    },
  };
  const eased = { x: 0 };
  const playbacks = [
    tween(strict, { x: 100 }, { scheduler }),
    tween(eased, { x: 100 }, { scheduler, ease: () => NaN }),
    tween({ x: 0 }, { x: 100 }, { scheduler }),
  ];
  scheduler.tick(100);
  assertEquals(playbacks.map((p) => p.state), ["failed", "failed", "playing"]);
  assertEquals([errors.length, eased.x], [2, 0]);
});

Deno.test("an animation cancelled earlier in a frame does not run in it", () => {
  const scheduler = createTestScheduler();
  const target = { x: 0 };
  animate({ scheduler, onUpdate: () => victim.cancel() });
  const victim = tween(target, { x: 100 }, { scheduler });
  scheduler.tick(100);
  assertEquals(target.x, 0);
});

Deno.test("a chain of instant animations takes one frame for each link", () => {
  const scheduler = createTestScheduler();
  let links = 0;
  const next = () => {
    links++;
    animate({ duration: 0, scheduler, onComplete: next });
  };
  next();
  for (let i = 0; i < 3; i++) scheduler.tick();
  assertEquals(links, 4);
});

Deno.test("a restart in onComplete resolves the old run and makes a new one", async () => {
  const scheduler = createTestScheduler();
  const playback = animate({ scheduler, onComplete: (p) => p.restart() });
  const first = playback.finished;
  scheduler.tick(300);
  assertEquals([await first, playback.state], ["finished", "playing"]);
  assert(playback.finished !== first);
});

Deno.test("a listener after one that cancels is not called", () => {
  const scheduler = createTestScheduler();
  const log = [];
  const playback = animate({ scheduler, onUpdate: (_, p) => p.cancel() });
  playback.on("update", () => log.push("update"));
  playback.on("cancel", () => log.push("cancel"));
  scheduler.tick(10);
  assertEquals(log, ["cancel"]);
});

Deno.test("a call that pauses holds the playhead at its own time", () => {
  const scheduler = createTestScheduler();
  const target = { x: 0 };
  let calls = 0;
  const tl = timeline({ scheduler })
    .to(target, { x: 100 }, { duration: 100 })
    .call((playback) => calls++ || playback.pause(), 40)
    .play();
  scheduler.tick(90);
  assertEquals([tl.time, target.x], [40, 40]);
  tl.play();
  scheduler.tick(10);
  assertEquals([target.x, calls], [50, 1]);
});

Deno.test("a call that seeks skips the calls that it jumps over", () => {
  const scheduler = createTestScheduler();
  const log = [];
  timeline({ scheduler })
    .call((playback) => playback.seek(60), 20)
    .call(() => log.push(40), 40)
    .call(() => log.push(80), 80)
    .play();
  scheduler.tick(50);
  scheduler.tick(50);
  assertEquals(log, [80]);
});

Deno.test("a call may add to its own timeline", () => {
  const scheduler = createTestScheduler();
  const target = { x: 0 };
  const tl = timeline({ scheduler })
    .to(target, { x: 100 }, { duration: 100 })
    .call(() => tl.to(target, { x: 0 }, { duration: 100 }))
    .play();
  scheduler.tick(100);
  scheduler.tick(25);
  assertEquals([target.x, tl.state], [75, "playing"]);
});

Deno.test("a child's callback may seek another timeline with listeners", () => {
  const scheduler = createTestScheduler();
  const log = [];
  const note = (name) => ({ duration: 100, onUpdate: () => log.push(name) });
  const other = timeline({ scheduler }).add(note("other"));
  timeline({ scheduler })
    .add({ duration: 100, onUpdate: (value) => other.seek(value * 100) })
    .add(note("sibling"), "<")
    .play();
  scheduler.tick(50);
  assertEquals(log, ["other", "sibling"]);
});
