import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  animate,
  createScope,
  createTestScheduler,
  spring,
  timeline,
  tween,
} from "@lissom/lissom";

/** Checks the error, and that a running tween of the same box is undisturbed. */
function assertRefused(attempt, type, part) {
  const scheduler = createTestScheduler();
  const box = { x: 0, pos: { x: 0 }, size: "1px", list: [0, 0] };
  const running = tween(box, { x: 100 }, { duration: 100, scheduler });
  scheduler.tick(25);
  const before = structuredClone(box);
  const error = assertThrows(() => attempt(box, scheduler), type, part);
  assertMatch(error.message, /^Cannot .+ must be .+, received /);
  assertEquals(box, before);
  assertEquals(scheduler.tick(75), false);
  assertEquals([box, running.state], [{ ...before, x: 100 }, "finished"]);
}

const BAD_OPTIONS = [
  ["duration", NaN, RangeError],
  ["duration", -1, RangeError],
  ["duration", Infinity, RangeError],
  ["duration", "fast", SyntaxError],
  ["duration", null, TypeError],
  ["delay", -1, RangeError],
  ["repeat", 1.5, RangeError],
  ["repeat", -2, RangeError],
  ["repeatDelay", NaN, RangeError],
  ["speed", -1, RangeError],
  ["ease", "cubicOtu", Error, "cubicOut"],
  ["yoyoEase", "nope", Error, "nope"],
  ["onUpdate", 5, TypeError, "onUpdate"],
  ["scheduler", {}, TypeError],
  ["signal", {}, TypeError],
  ["reducedMotion", "sometimes", Error],
  ["spring", { mass: 0 }, RangeError, "mass"],
];

for (const [name, value, type, part = name] of BAD_OPTIONS) {
  Deno.test(`${name}: ${Deno.inspect(value)} is refused, and nothing changes`, () => {
    const options = (scheduler) => ({ scheduler, [name]: value });
    const from = { x: -1 };
    for (
      const attempt of [
        (_, s) => animate(options(s)),
        (box, s) => tween(box, { x: 5 }, { from, ...options(s) }),
        (box, s) => tween([box, { x: 0 }], { x: 5 }, { from, ...options(s) }),
        (_, s) => tween([], { x: 5 }, options(s)),
      ]
    ) assertRefused(attempt, type, part);
  });
}

const cycle = { x: 1 };
cycle.self = cycle;

const BAD_PROPS = {
  "a NaN end": [{ pos: { x: NaN } }, Error, "pos.x"],
  "an infinite end": [{ pos: { x: Infinity } }, Error, "pos.x"],
  "a null end": [{ pos: { x: null } }, TypeError, "pos.x"],
  "an object for a number": [{ pos: { x: { y: 1 } } }, TypeError, "pos.x"],
  "a number for an object": [{ pos: 5 }, TypeError, "pos"],
  "a colour for a length": [{ size: "red" }, TypeError, "size"],
  "a longer array": [{ list: [1, 2, 3] }, TypeError, "list"],
  "no keyframes": [{ size: [] }, Error, "size"],
  "a division by zero": [{ pos: { x: "/=0" } }, Error, "pos.x"],
  "a cyclic value": [{ more: cycle }, RangeError, "64"],
  "text over 4 MB": [{ size: "1px ".repeat(1_100_000) }, RangeError, "4 MB"],
};

for (const [name, [bad, type, part]] of Object.entries(BAD_PROPS)) {
  Deno.test(`${name} is refused at creation, and nothing changes`, () => {
    const props = { x: 5, ...bad };
    for (
      const attempt of [
        (box, scheduler) => tween(box, props, { scheduler }),
        (box, scheduler) => tween([box], props, { scheduler }),
        (box, scheduler) => timeline({ scheduler }).to(box, props),
        (box, scheduler) => createScope({ scheduler }).tween(box, props),
      ]
    ) assertRefused(attempt, type, part);
  });
}

Deno.test("a target that is no object is refused, even among good ones", () => {
  for (const bad of [null, undefined, 5, "#box"]) {
    assertRefused(() => tween(bad, { x: 1 }), TypeError, "target");
    assertRefused((box) => tween([box, bad], { x: 1 }), TypeError, "target");
  }
});

Deno.test("unlike and cyclic values are refused by animate() and spring()", () => {
  for (const start of [animate, spring]) {
    const ends = { from: { pos: { x: 0 } }, to: { pos: { x: "red" } } };
    assertRefused(() => start(ends), TypeError, "pos.x");
    assertRefused(() => start({ from: cycle, to: cycle }), RangeError, "64");
    assertRefused(() => start(null), TypeError, "options");
  }
});

Deno.test("a refused child leaves its timeline as it was", () => {
  const box = { x: 0 };
  const inner = timeline().to(box, { x: 10 }, { duration: 100 });
  const outer = timeline().add(inner);
  assertRefused(() => outer.add(outer), TypeError, "child");
  assertRefused(() => inner.add(outer), TypeError, "child");
  assertRefused(() => timeline().add(inner), TypeError, "child");
  assertRefused(() => outer.to(box, { x: 1 }, {}, "nope"), RangeError, "label");
  assertRefused(() => outer.call(null), TypeError, "function");
  assertRefused(() => outer.add(null), TypeError, "null");
  outer.to(box, { x: 20 }, { duration: 100 }).seek(150);
  assertEquals([outer.duration, box.x], [200, 15]);
});

Deno.test("timelines nested over 64 deep are refused", () => {
  const nest = (depth) => depth ? timeline().add(nest(depth - 1)) : timeline();
  assertEquals(nest(63).duration, 0);
  assertRefused(() => nest(65), RangeError, "64");
});

Deno.test("a refused control leaves its playback running", () => {
  const scheduler = createTestScheduler();
  const [x, twin] = [1, 2].map(() => spring({ to: 100, scheduler }));
  scheduler.tick(50);
  assertThrows(() => x.seek(NaN), RangeError, "NaN");
  assertThrows(() => x.speed = NaN, RangeError, "speed");
  assertThrows(() => x.direction = 0, RangeError, "direction");
  assertThrows(() => x.retarget({ y: 1 }), TypeError);
  assertThrows(() => x.retarget(5, NaN), RangeError, "velocity");
  assertThrows(() => x.on("finish", () => {}), TypeError, "event");
  scheduler.tick(50);
  assertEquals([x.state, x.value], ["playing", twin.value]);
});

Deno.test("keys from JSON never reach a prototype", () => {
  const scheduler = createTestScheduler();
  for (
    const text of [
      '{"__proto__":{"polluted":1}}',
      '{"constructor":{"prototype":{"polluted":1}}}',
      '{"pos":{"__proto__":{"polluted":1}}}',
      '{"toString":{"polluted":1}}',
    ]
  ) {
    const json = JSON.parse(text);
    const box = { pos: {} };
    for (
      const attempt of [
        () => tween(box, json, { scheduler }),
        () => tween(box, {}, { from: json, scheduler }),
        () => timeline({ scheduler }).set(box, json).play(),
        () => animate({ from: json, to: json, scheduler }),
        () => spring({ from: json, to: json, scheduler }),
        () => createScope({ scheduler, defaults: json }).animate(json),
      ]
    ) {
      try {
        attempt().finish();
      } catch (error) {
        assertMatch(error.message, /^Cannot .+ must be /);
      }
      assertEquals(
        [{}.polluted, box.polluted, box.pos.polluted, {}.toString.polluted],
        [undefined, undefined, undefined, undefined],
      );
    }
  }
});
