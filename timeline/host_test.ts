import { assertAlmostEquals, assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import {
  hostedScope,
  outlineOf,
  planOf,
  runOf,
  velocityOf,
  withHost,
} from "./host.ts";
import { retime, timeline, tween } from "./mod.ts";

function hosted(host) {
  const clock = createTestScheduler();
  return { tick: clock.tick, scheduler: withHost(clock, host) };
}

Deno.test("a host is told why each change came", () => {
  const reasons = [];
  const { scheduler } = hosted({ changed: (_, why) => reasons.push(why) });
  const dot = { x: 0, y: 0 };
  const film = timeline({ scheduler }).to(dot, { x: 1, y: 1 }).play();
  film.seek(10).pause().on("update", () => {});
  retime(film, { repeat: 1 });
  tween(dot, { x: 2 }, { scheduler: createTestScheduler() });
  film.cancel();
  assertEquals(
    reasons.join(" "),
    "structure start seek pace listeners timing takeover end",
  );
});

Deno.test("a host runs before callbacks, after frames and around a revert", () => {
  const log = [];
  const dot = { x: 0 };
  const { scheduler, tick } = hosted({
    beforeCallback: () => log.push("before"),
    afterFrame: () => log.push("after"),
    aroundRevert(_, revert) {
      log.push(dot.x);
      revert();
      log.push(dot.x);
    },
  });
  const onComplete = () => log.push("complete");
  const move = tween(dot, { x: 7 }, { scheduler, onComplete });
  tick(300);
  move.revert();
  assertEquals(log, ["before", "complete", "after", 7, 0]);
});

Deno.test("a host stands its own targets in for those of users", () => {
  const [known, view] = [{}, { x: 0 }];
  const { scheduler } = hosted({
    translate: (_, call) => ({ ...call, targets: view }),
    subjectOf: () => known,
  });
  const seen = [];
  timeline({ scheduler }).to(known, {
    x: (_, target) => seen.push(target === known),
  }, { onUpdate: (value) => seen.push(value === known) }).seek("100%");
  assertEquals([view.x, seen], [1, [true, true]]);
});

Deno.test("a suspended run misses frames, and resumes short of its event", () => {
  const { scheduler, tick } = hosted({});
  const dot = { x: 0 };
  const move = tween(dot, { x: 300 }, { scheduler });
  let heard = 0;
  move.on(200, () => heard++);
  tick(10);
  const run = runOf("test", move);
  const resume = run.suspend(run.nextEventTime(1000));
  tick(250);
  assertEquals([dot.x, run.timeShown, run.timeNow], [10, 10, 260]);
  resume();
  assertAlmostEquals(dot.x, 200, 0.01);
  assertEquals(heard, 0);
  tick(0);
  assertEquals([dot.x, heard], [260, 1]);
});

Deno.test("hold takes back what a tween has lost, even all of it", () => {
  const scheduler = createTestScheduler();
  for (const props of [{ x: 0 }, { x: 0, y: 0 }]) {
    const dot = { x: 0, y: 0 };
    const move = tween(dot, { x: 300, y: 300 }, { scheduler });
    const rival = tween(dot, props, { scheduler });
    runOf("test", move).hold();
    move.seek(30);
    assertEquals(dot, { x: 30, y: 30 });
    assertEquals([move.state, rival.state], ["paused", "replaced"]);
  }
});

Deno.test("a plan and an outline describe a timeline as plain data", () => {
  const dot = { x: 0 };
  const film = timeline({ delay: 50 })
    .to(dot, { x: 300 }).to(dot, { x: [1, 1, 2] }, { speed: 2 }).label("end");
  const run = runOf("test", film);
  const [{ key, writers, valueAt }] = planOf(run).properties;
  assertEquals([key, valueAt(80), dot.x], ["x", 30, 0]);
  assertEquals(
    writers.map((w) => [w.start, w.end, w.straight, w.selfContained]),
    [[50, 350, true, false], [350, 500, false, true]],
  );
  const { kind, labels, children } = outlineOf(run);
  assertEquals([kind, labels], ["timeline", [["end", 450]]]);
  assertEquals([...children()].map(({ position }) => position), [0, 300]);
});

Deno.test("velocityOf is that of whoever plays on a property", () => {
  const scheduler = createTestScheduler();
  const dot = { x: 0 };
  const move = tween(dot, { x: 300 }, { scheduler, speed: 2 });
  scheduler.tick(50);
  assertAlmostEquals(velocityOf(dot, "x")[0], 2000, 1e-3);
  move.pause();
  assertEquals(velocityOf(dot, "x"), []);
});

Deno.test("a scope's host hears of its pace, its cancel and its revert", () => {
  const log = [];
  const host = { changed: (_, why) => log.push(why) };
  const scope = hostedScope({ scheduler: createTestScheduler() }, {
    tween: (target, props, { scheduler }) =>
      tween(target, props, { scheduler: withHost(scheduler, host) }),
    timeline,
    beforeCancel: (force) => log.push(force),
    aroundRevert: (revert) => (log.push("revert"), revert()),
  });
  scope.tween({ x: 0 }, { x: 1 });
  scope.scheduler.speed = 2;
  scope.revert();
  assertEquals(log, ["start", "pace", true, "revert", "end"]);
});
