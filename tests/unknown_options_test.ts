/** Calls outside the engine tell of options that they do not know, and go on. */
import { assertEquals } from "@std/assert";
import * as lissom from "@lissom/lissom";
import { warningsOf } from "./_warnings.ts";

const scheduler = lissom.createTestScheduler();
const set = lissom.createKeyedSet((id) => id);
set.put(1);

/** A call, the options that it needs, a mistake, and the advice for it. */
const CASES = [
  ["wait", (o) => lissom.wait(1, o), { scheduler }, { singal: 1 }, "signal"],
  ["callAfter", (o) => lissom.callAfter(1, () => {}, o), { scheduler }, {
    schedular: 1,
  }, "scheduler"],
  ["createClock", lissom.createClock, { speed: 1, maxDelta: 1 }, {
    timeScale: 2,
  }, "speed"],
  ["createTimerScheduler", lissom.createTimerScheduler, { fps: 1 }, {
    frameRate: 24,
  }, "fps"],
  [
    "createManualScheduler",
    lissom.createManualScheduler,
    {},
    { onerror: 1 },
    "onError",
  ],
  ["createAnimationFrameScheduler", lissom.createAnimationFrameScheduler, {}, {
    onEror: 1,
  }, "onError"],
  ["createScheduler", (o) => lissom.createScheduler(() => () => {}, o), {}, {
    Now: 1,
  }, "now"],
  ["toCssLinear", (o) => lissom.toCssLinear("linear", o), { tolerance: 1 }, {
    quality: 1,
  }, "tolerance"],
  [
    "mixColor",
    (o) => lissom.mixColor("red", "blue", 0.5, o),
    { hue: "longer" },
    { mode: "lab" },
    "space",
  ],
  ["interpolate", (o) => lissom.interpolate(0, 1, 0.5, o), { round: 1 }, {
    rond: 1,
  }, "round"],
  [
    "interpolator",
    (o) => lissom.interpolator(0, 1, o),
    {},
    { mixer: 1 },
    "mix",
  ],
  ["keyframes", (o) => lissom.keyframes([0, 1], o), { eases: {} }, {
    times: [0, 1],
  }, "keyframes of the form { value, offset, ease }"],
  ["alongPath", (o) => lissom.alongPath("M0 0H1", o), { end: 1 }, {
    autoRotate: true,
  }, "rotate"],
  [
    "createSpring",
    lissom.createSpring,
    { from: 0, to: 1 },
    { tension: 1 },
    "stiffness",
  ],
  [
    "springEasing",
    lissom.springEasing,
    { direction: "in" },
    { friction: 1 },
    "damping",
  ],
  ["createDecay", lissom.createDecay, { from: 0, spring: { mass: 1 } }, {
    spring: { dampng: 1 },
  }, "damping"],
  [
    "springKeyframes",
    (o) => lissom.springKeyframes([0, 1], o),
    { points: 2, round: 1, spring: { direction: "in" } },
    { numPoints: 2 },
    "points",
  ],
  [
    "follow",
    (o) => lissom.follow({ x: 0 }, o),
    { scheduler, round: 1, spring: "wobbly" },
    { duraton: 1 },
    "duration",
  ],
  [
    "follow",
    (o) => lissom.follow({ x: 0 }, o),
    {},
    { spring: { stifness: 1 } },
    "stiffness",
  ],
  ["follow", (o) => lissom.follow({ at: { x: 0 } }, o), {}, {
    overrides: { at: { overrides: { x: { dealy: 1 } } } },
  }, "delay"],
  [
    "follower.to",
    (o) => lissom.follow(0, { scheduler }).to(1, o),
    { ease: "quadIn" },
    { type: "spring" },
    "spring",
  ],
  ["withMotion", (o) => lissom.withMotion(o, () => {}), { delay: 1 }, {
    esae: 1,
  }, "ease"],
  [
    "followSet",
    (o) => lissom.followSet(set, o),
    { target: () => 1, appear: true, scheduler },
    { entre: 0 },
    "enter",
  ],
  [
    "followSet",
    (o) =>
      lissom.followSet(set, { target: () => 1, motionFor: () => o, scheduler }),
    {},
    { dely: 0 },
    "delay",
  ],
  [
    "createLayer",
    (o) => lissom.createLayer({ x: 0 }, o),
    { blend: "absolute", yoyo: true },
    { loop: true },
    "repeat, on a layer",
  ],
  [
    "createLayer",
    (o) => lissom.createLayer({ x: 0 }, o),
    { overrides: { x: { output: Math.round } } },
    { overrides: { x: { ouput: 1 } } },
    "output",
  ],
  [
    "motionFor",
    (o) =>
      lissom.createLayer({ x: 0 }, { motionFor: () => o, scheduler }).model.x =
        1,
    { repeat: 1 },
    { blnd: 1 },
    "blend",
  ],
  [
    "createStore",
    (o) => lissom.createStore({}, o),
    {},
    { presist: "app" },
    "persist",
  ],
];

for (const [call, make, right, mistake, advice] of CASES) {
  Deno.test(`${call} warns once of ${JSON.stringify(mistake)}`, () => {
    assertEquals(warningsOf(() => make(right)), []);
    const said = warningsOf(() =>
      [1, 2].forEach(() => make({ ...right, ...mistake }))
    );
    assertEquals(
      said.map((message) => message.replace(/"\w+"/, "…")),
      [`Lissom ${call}: unknown option …; use ${advice}`],
    );
  });
}
