import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import fc from "fast-check";
import { createTestScheduler, stagger, timeline } from "@lissom/lissom";

const SEED = 20261221;

// Times on a coarse grid make starts, ends and turns coincide, where the bugs are.
const time = (most) => fc.integer({ min: 0, max: most }).map((n) => n * 50);
const rarely = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const value = fc.integer({ min: -100, max: 100 });
const key = fc.constantFrom("x", "y");
const position = fc.oneof(
  time(10),
  fc.constantFrom(undefined, "<", ">", "<+50%", ">-100", "+=50", "-=150"),
);
const loop = fc.record({
  delay: rarely(time(3)),
  repeat: rarely(fc.nat(2)),
  repeatDelay: rarely(time(2)),
  yoyo: fc.boolean(),
  reversed: rarely(fc.boolean()),
  speed: rarely(fc.constantFrom(0.5, 2, 3)),
});
const pace = fc.oneof(
  fc.record({
    duration: time(6),
    ease: fc.constantFrom(undefined, "cubicInOut", "backOut"),
    yoyoEase: rarely(fc.constantFrom(true, "quadIn")),
  }),
  fc.record({ spring: fc.record({ damping: fc.constantFrom(20, 26, 40) }) }),
);
const kind = (name, fields) =>
  fc.record({ kind: fc.constant(name), position, ...fields });

const { score } = fc.letrec((tie) => ({
  score: kind("timeline", {
    loop,
    children: fc.array(tie("child"), { maxLength: 5 }),
  }),
  child: fc.oneof(
    { maxDepth: 2 },
    kind("to", {
      loop,
      pace,
      key,
      both: fc.boolean(),
      from: rarely(value),
      to: fc.oneof(value, fc.constant("+=7"), fc.tuple(value, value, value)),
    }),
    kind("set", { key, to: value }),
    kind("add", { loop, pace, to: value }),
    kind("call", {}),
    tie("score"),
  ),
}));

function build(plan, scheduler) {
  const targets = [{ x: 1, y: 2 }, { x: 3, y: 4 }];
  const reported = [];
  const events = [];
  let count = 0;
  const listeners = (id = count++) => ({
    onStart: () => events.push(`start ${id}`),
    onRepeat: () => events.push(`repeat ${id}`),
    onComplete: () => events.push(`complete ${id}`),
  });
  const make = (plan) => {
    const tl = timeline({ ...plan.loop, ...listeners(), scheduler });
    for (const child of plan.children) {
      const { kind, key, to, from, both, position } = child;
      const options = { ...child.loop, ...child.pace, ...listeners() };
      if (kind === "timeline") tl.add(make(child), position);
      if (kind === "set") tl.set(targets[0], { [key]: to }, position);
      if (kind === "call") tl.call(options.onComplete, position);
      if (kind === "to") {
        if (both) options.delay = stagger(50);
        if (from !== undefined) options.from = { [key]: from };
        tl.to(both ? targets : targets[0], { [key]: to }, options, position);
      }
      if (kind === "add") {
        const index = reported.push(options.reversed ? to : 0) - 1;
        const onUpdate = (value) => reported[index] = value;
        tl.add({ ...options, from: 0, to, onUpdate }, position);
      }
    }
    return tl;
  };
  const values = () => [...targets.flatMap(Object.values), ...reported];
  return { root: make(plan), events, values };
}

function assertClose(actual, expected) {
  actual.forEach((v, i) => assertAlmostEquals(v, expected[i], 1e-6, `[${i}]`));
}

const step = fc.oneof(
  fc.record({ tick: fc.oneof(time(8), fc.nat(900)) }),
  fc.record({ seek: fc.oneof(time(30), fc.nat(3000)) }),
  fc.record({ call: fc.constantFrom("reverse", "pause", "play", "restart") }),
);

function perform(root, scheduler, { tick, seek, call }) {
  if (call) root[call]();
  else if (seek !== undefined) root.seek(seek);
  else scheduler.tick(tick);
}

Deno.test("any route to a time leaves the same values as one seek to it", () => {
  fc.assert(
    fc.property(score, fc.array(step, { maxLength: 12 }), (plan, route) => {
      const scheduler = createTestScheduler();
      const walked = build(plan, scheduler);
      walked.root.play();
      for (const move of route) {
        perform(walked.root, scheduler, move);
        scheduler.tick(0);
        const jumped = build(plan, createTestScheduler());
        jumped.root.seek(walked.root.time);
        if (move.call === "restart" || walked.root.state === "paused") {
          walked.root.seek(walked.root.time);
        }
        assertEquals(walked.values(), jumped.values());
        assertEquals(jumped.events, []);
      }
    }),
    { seed: SEED, numRuns: 400 },
  );
});

Deno.test("24, 60 and 240 Hz and one long frame give the same values and events", () => {
  fc.assert(
    fc.property(score, fc.boolean(), (plan, backwards) => {
      const [first, ...others] = [4, 24, 60, 240].map((rate) => {
        const scheduler = createTestScheduler();
        const { root, events, values } = build(plan, scheduler);
        const samples = [];
        if (backwards) root.reverse();
        else root.play();
        for (let frame = 1; frame <= rate * 3; frame++) {
          scheduler.tick(1000 / rate);
          if (frame % (rate / 4)) continue;
          samples.push({ values: values(), events: [...events] });
        }
        root.finish();
        return { samples, events };
      });
      for (const { samples, events } of others) {
        samples.forEach((sample, i) => {
          assertClose(sample.values, first.samples[i].values);
          assertEquals(sample.events, first.samples[i].events);
        });
        assertEquals(events, first.events);
      }
      const whole = build(plan, createTestScheduler());
      (backwards ? whole.root.reverse() : whole.root).finish();
      assertEquals(whole.events, first.events);
    }),
    { seed: SEED, numRuns: 150 },
  );
});

Deno.test("every promise resolves, and no timer is left", async () => {
  const ending = fc.constantFrom("finish", "cancel", "revert", "play");
  await fc.assert(
    fc.asyncProperty(
      score,
      fc.array(step, { maxLength: 8 }),
      ending,
      async (plan, route, end) => {
        using time = new FakeTime();
        const { root } = build(plan, undefined);
        const promises = [root.finished, root.reached("50%")];
        for (const move of route) {
          perform(root, time, move);
          promises.push(root.finished);
        }
        root[end]();
        promises.push(root.finished);
        if (end === "play") time.tick(root.duration / root.speed + 50);
        assertEquals(time.next(), false);
        let settled = false;
        Promise.all(promises).then(() => settled = true);
        await time.runMicrotasks();
        assert(settled);
      },
    ),
    { seed: SEED, numRuns: 100 },
  );
});
