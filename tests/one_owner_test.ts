import { assertAlmostEquals, assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  createTestScheduler,
  stagger,
  timeline,
  tween,
  whole,
} from "@lissom/lissom";

const SEED = 20261222;
const KEYS = ["x", "y", "z"];

const time = (most) => fc.integer({ min: 1, max: most }).map((n) => n * 50);
const number = fc.integer({ min: -100, max: 100 });
/** Both ends are given, so what a playback writes does not depend on the others. */
const move = fc.record({
  keys: fc.subarray(KEYS, { minLength: 1 }),
  ends: fc.tuple(number, number),
  duration: time(8),
  at: time(6),
});
const plan = fc.record({
  isTimeline: fc.boolean(),
  moves: fc.array(move, { minLength: 1, maxLength: 3 }),
});
const step = fc.oneof(
  { arbitrary: fc.record({ tick: fc.nat(200) }), weight: 3 },
  { arbitrary: fc.record({ plan }), weight: 2 },
  fc.record({ which: fc.nat(), seek: fc.nat(700) }),
  fc.record({ which: fc.nat(), call: fc.constantFrom("restart", "reverse") }),
);

function create({ isTimeline, moves }, target, scheduler) {
  const propsOf = ({ keys, ends }) =>
    Object.fromEntries(keys.map((key) => [key, ends]));
  if (!isTimeline) {
    const [{ duration }] = moves;
    return tween(target, propsOf(moves[0]), { duration, scheduler });
  }
  const parent = timeline({ scheduler });
  for (const move of moves) {
    parent.to(target, propsOf(move), { duration: move.duration }, move.at);
  }
  return parent.play();
}

Deno.test("by any route, each property shows its newest writer as one seek would", () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const scheduler = createTestScheduler();
      const target = { x: 0, y: 0, z: 0 };
      const writers = [];
      const newest = {};
      const take = (writer) => {
        const { isTimeline, moves } = writer.plan;
        for (const { keys } of isTimeline ? moves : moves.slice(0, 1)) {
          for (const key of keys) newest[key] = writer;
        }
      };
      for (const { tick, plan, which, seek, call } of steps) {
        if (plan) {
          writers.push({ plan, playback: create(plan, target, scheduler) });
          take(writers.at(-1));
        } else if (tick === undefined && writers.length) {
          const writer = writers[which % writers.length];
          // A tween takes properties back only in a new run.
          if (!writer.plan.isTimeline && call !== "restart") continue;
          if (call) writer.playback[call]();
          else writer.playback.seek(seek);
          take(writer);
        }
        scheduler.tick(tick ?? 0);
        for (const [key, { plan, playback }] of Object.entries(newest)) {
          const alone = { x: 0, y: 0, z: 0 };
          create(plan, alone, createTestScheduler()).seek(playback.time);
          assertEquals(target[key], alone[key], key);
        }
      }
    }),
    { seed: SEED, numRuns: 300 },
  );
});

const child = fc.record({
  targets: fc.constantFrom("one", "all"),
  index: fc.nat(11),
  props: fc.record({
    x: number,
    scale: fc.record({ x: number, y: number }),
    width: number.map((n) => `${n}px`),
  }, { requiredKeys: [] }),
  options: fc.record({
    duration: time(10),
    ease: fc.constantFrom("quadIn", "backOut"),
    spring: fc.constant({ velocity: 300 }),
    repeat: fc.nat(2),
    yoyo: fc.boolean(),
    speed: fc.constantFrom(0.7, 3),
  }, { requiredKeys: [] }),
  nesting: fc.constantFrom(undefined, {}, { speed: 1.3 }, { repeat: 1 }),
  at: fc.nat(400).map((n) => n / 3),
});

function crowd(children, scheduler) {
  const targets = Array.from({ length: 12 }, (_, x) => ({
    x,
    scale: { x: 1, y: 1 },
    width: "0px",
  }));
  const root = timeline({ scheduler });
  for (
    const { targets: which, index, props, options, nesting, at } of children
  ) {
    const given = which === "all" ? targets : targets[index];
    const settings = { ...options, delay: stagger(7.1) };
    if (nesting) root.add(timeline(nesting).to(given, props, settings), at);
    else root.to(given, props, settings, at);
  }
  return { root, targets };
}

Deno.test("children that are drawn from a table have exactly the values of a seek", () => {
  const route = fc.array(
    fc.oneof(
      { arbitrary: fc.record({ tick: fc.nat(60) }), weight: 6 },
      fc.record({ seek: fc.nat(900) }),
      fc.record({ call: fc.constant("reverse") }),
    ),
    { maxLength: 15, size: "max" },
  );
  const children = fc.array(child, { maxLength: 12, size: "max" });
  fc.assert(
    fc.property(children, route, (children, route) => {
      const scheduler = createTestScheduler();
      const { root, targets } = crowd(children, scheduler);
      root.play();
      for (const { tick = 0, seek, call } of route) {
        if (call) root[call]();
        if (seek !== undefined) root.seek(seek);
        scheduler.tick(tick);
        const jumped = crowd(children, createTestScheduler());
        jumped.root.seek(root.time);
        assertEquals(targets, jumped.targets);
      }
    }),
    { seed: SEED, numRuns: 100 },
  );
});

Deno.test("one of many targets can be taken over in mid-flight, and given back", () => {
  const scheduler = createTestScheduler();
  const dots = Array.from({ length: 20 }, () => ({ x: 0 }));
  const options = { duration: 1000, scheduler };
  const wave = timeline({ scheduler }).to(dots, { x: 1000 }, options).play();
  const group = tween(dots, { y: 1000 }, options);
  scheduler.tick(50);
  scheduler.tick(50);
  tween(dots[7], { x: 0, y: 0 }, { duration: 100, scheduler });
  scheduler.tick(50);
  assertEquals([dots[7], dots[8]], [{ x: 50, y: 50 }, { x: 150, y: 150 }]);
  wave.seek(500);
  scheduler.tick(50);
  assertAlmostEquals(dots[7].x, 550);
  assertEquals([dots[7].y, group.state], [0, "playing"]);
});

Deno.test("a tween of one part takes over from keyframes of the whole object", () => {
  const scheduler = createTestScheduler();
  const timing = { duration: 100, scheduler };
  const stops = [{ x: 0, y: 0 }, { x: 80, y: 40 }];
  const dot = { at: { x: 0, y: 0 } };
  const walk = tween(dot, { at: stops }, timing);
  scheduler.tick(25);
  const back = tween(dot, { at: { x: 0 } }, timing);
  scheduler.tick(50);
  assertEquals([dot.at, walk.state], [{ x: 10, y: 10 }, "replaced"]);
  tween(dot, { at: stops }, timing);
  scheduler.tick(100);
  assertEquals([dot.at, back.state], [{ x: 80, y: 40 }, "finished"]);
});

Deno.test("a timeline's nested props reach into what an earlier child puts there", () => {
  const first = [1, 2, 3];
  const chart = { bars: first, at: { x: 0, y: 0 } };
  const film = timeline({ defaults: { duration: 100 } })
    .to(chart, { at: [{ x: 0, y: 0 }, { x: 80, y: 40 }] })
    .set(chart, { bars: [10, 20] })
    .to(chart, { bars: [30, 40], at: { x: 0 } })
    .to(chart, { at: { y: 0 } });
  const at = (time) => (film.seek(time), structuredClone(chart));
  assertEquals([150, 50, 250, 150].map(at), [
    { bars: [20, 30], at: { x: 40, y: 40 } },
    { bars: [1, 2, 3], at: { x: 40, y: 20 } },
    { bars: [30, 40], at: { x: 0, y: 20 } },
    { bars: [20, 30], at: { x: 40, y: 40 } },
  ]);
  film.revert();
  assertEquals([chart.at, first], [{ x: 0, y: 0 }, [1, 2, 3]]);
  assertEquals(chart.bars === first, true);
});

Deno.test("values that set swaps in one after another stay as they were given", () => {
  const lists = [[9], [4, 5], [6, 7]];
  const items = [{ id: 1 }, { id: 2 }, { id: 3 }];
  const view = { list: [1, 2], item: null };
  const film = timeline();
  lists.forEach((list, i) => film.set(view, { list, item: items[i] }, i + 1));
  film.finish();
  assertEquals([view.list === lists[2], view.item === items[2]], [true, true]);
  assertEquals(lists, [[9], [4, 5], [6, 7]]);
  assertEquals(items, [{ id: 1 }, { id: 2 }, { id: 3 }]);
});

Deno.test("a tween of a part leaves a timeline its later swap of the whole", () => {
  const scheduler = createTestScheduler();
  const night = { glow: 5 };
  const scene = { theme: { glow: 0 } };
  timeline({ scheduler }).set(scene, { theme: whole(night) }, 500).play();
  scheduler.tick(100);
  tween(scene, { theme: { glow: 1 } }, { duration: 100, scheduler });
  scheduler.tick(1000);
  assertEquals(scene.theme === night, true);
});
