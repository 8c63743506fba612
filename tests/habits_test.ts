/** What people bring from other libraries works, or gets one warning. */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { readFileSync } from "node:fs";
import {
  animate,
  createScope,
  createStateTrack,
  createTestScheduler,
  retime,
  spring,
  stagger,
  stepFrames,
  timeline,
  tween,
  tweenBuffer,
} from "@lissom/lissom";
import { Window } from "happy-dom";
import { Vector3 } from "three";
import { ref } from "vue";
import { warningsOf } from "./_warnings.ts";

const scheduler = createTestScheduler();
const box = () => ({ x: 0 });

/** The members that some declarations in a package's types have. */
function membersOf(file, types, member = /^(\w+)\??[:(]/) {
  const text = readFileSync(
    new URL(`../node_modules/${file}`, import.meta.url),
    "utf8",
  );
  return types.split(" ").flatMap((type) => {
    const pattern = `^( *)(?:\\w+ )+${type}\\b.*\\{\\r?$([^]*?)^\\1\\}`;
    const [, margin, body] = new RegExp(pattern, "m").exec(text)!;
    const indent = new RegExp(`^${margin}( {2}| {4})(?=\\w)`);
    return body.split("\n").flatMap((line) =>
      indent.test(line) && member.exec(line.trim())?.[1] || []
    );
  });
}

const THEIRS = new Set([
  ...membersOf(
    "gsap/types/gsap-core.d.ts",
    "CallbackVars AnimationVars TweenVars TimelineVars",
  ),
  ...membersOf(
    "animejs/dist/modules/types/index.d.ts",
    "DefaultsParams TimerOptions TickableCallbacks RenderableCallbacks",
  ),
  ...membersOf(
    "motion-dom/dist/index.d.ts",
    "AnimationPlaybackOptions AnimationPlaybackLifecycles DurationSpringOptions SpringOptions DecayOptions InertiaOptions VelocityOptions KeyframeOptions AnimationOrchestrationOptions ValueTransition",
  ),
  ...membersOf(
    "@tweenjs/tween.js/dist/tween.d.ts",
    "Tween",
    /^(\w+)\(.+\): this/,
  ),
]);

const SAME =
  "delay duration ease repeat repeatDelay yoyo yoyoEase reversed autoplay from onStart onUpdate onRepeat onComplete"
    .split(" ");

/** Our spelling, and the names that others have for it. */
const OURS = {
  "repeat": "loop",
  "repeatDelay": "loopDelay",
  "yoyo": "alternate repeatType",
  "yoyoEase": "easeReverse",
  "reversed": "runBackwards",
  "ease": "easing playbackEase",
  "duration": "visualDuration",
  "delay": "delayChildren start startTime",
  "speed": "playbackRate",
  "scheduler": "frameRate driver group",
  "autoplay: false": "paused pause",
  "reducedMotion": "skipAnimations",
  "delay: stagger(ms)": "stagger staggerChildren staggerDirection",
  "from": "startAt",
  "props": "to",
  "mix": "modifier mixer interpolation",
  "arrays in props": "keyframes",
  "keyframes of { value, offset }": "times",
  "spring": "type",
  "spring: { stiffness }": "stiffness",
  "spring: { damping }": "damping",
  "spring: { mass }": "mass",
  "spring: { bounce }": "bounce",
  "spring: { velocity }": "velocity",
  "onStart": "onBegin onPlay",
  "onRepeat": "onLoop onEveryStart",
  "onUpdate": "onRender onBeforeUpdate",
  "onComplete": "onReverseComplete",
  "onCancel": "onInterrupt onStop",
  "timeline": "chain",
  "seek": "elapsed",
};

Deno.test("each option in the types of four libraries is ours too, or gets one warning", () => {
  assert(THEIRS.size > 80);
  for (const name of THEIRS) {
    if (SAME.includes(name)) continue;
    const said = warningsOf(() =>
      tween(box(), { x: 1 }, { [name]: 1, scheduler })
    );
    const ours = Object.keys(OURS).find((key) =>
      OURS[key].split(" ").includes(name)
    );
    // What has no counterpart must not be taken for a misspelling.
    assertEquals(said, [
      `Lissom tween: unknown option "${name}"${ours ? `; use ${ours}` : ""}`,
    ]);
  }
});

Deno.test("each call names itself and the nearest option, once, and goes on", () => {
  const scope = createScope({ scheduler });
  const track = (transition, options) =>
    createStateTrack(box(), [{ to: { x: 1 }, ...transition }], options);
  const cases = [
    ["animate", (o) => animate({ scheduler, ...o }), "duraton", "duration"],
    [
      "animate",
      (o) => animate({ scheduler, spring: o }),
      "stifness",
      "stiffness",
    ],
    [
      "animate",
      (o) => animate({ scheduler, from: [0], to: [1], overrides: [o] }),
      "easing",
      "ease",
    ],
    ["animate", scope.animate, "onFinish", "onComplete"],
    ["spring", (o) => spring({ scheduler, ...o }), "tension", "stiffness"],
    ["spring", scope.spring, "dampng", "damping"],
    [
      "tween",
      (o) => tween(box(), { x: 1 }, { scheduler, spring: o }),
      "friction",
      "damping",
    ],
    [
      "tween",
      (o) => tween(box(), { x: 1 }, { scheduler, overrides: { x: o } }),
      "dealy",
      "delay",
    ],
    ["tween", (o) => scope.tween(box(), { x: 1 }, o), "yoyoease", "yoyoEase"],
    ["timeline", timeline, "paused", "autoplay: false"],
    [
      "timeline",
      (defaults) => timeline({ defaults }).to(box(), { x: 1 }).add({}),
      "easing",
      "ease",
    ],
    [
      "timeline",
      (defaults) => scope.timeline({ defaults }),
      "duraton",
      "duration",
    ],
    [
      "to",
      (o) => timeline().to(box(), { x: 1 }, o),
      "stagger",
      "delay: stagger(ms)",
    ],
    ["add", (o) => timeline().add(o), "loop", "repeat"],
    [
      "tweenBuffer",
      (o) => tweenBuffer(new Float32Array(1), 1, { scheduler, ...o }),
      "strid",
      "stride",
    ],
    [
      "tweenBuffer",
      (o) => scope.tweenBuffer(new Float32Array(1), 1, o),
      "loop",
      "repeat",
    ],
    ["stagger", (o) => stagger(1, o), "startDelay", "start"],
    [
      "retime",
      (o) => retime(animate({ scheduler }), o),
      "to",
      "playback.retarget(to)",
    ],
    ["createScope", createScope, "default", "defaults"],
    [
      "createScope",
      (defaults) =>
        createScope({ scheduler, defaults }).timeline().to(box(), { x: 1 }),
      "easing",
      "ease",
    ],
    ["createStateTrack", (o) => track(o), "easing", "ease"],
    ["createStateTrack", (o) => track({}, o), "timekey", "timeKey"],
    [
      "createStateTrack",
      (defaults) => track({}, { defaults }),
      "duraton",
      "duration",
    ],
    [
      "stepFrames",
      (o) => stepFrames(animate({ scheduler }), o),
      "frameRate",
      "fps",
    ],
  ];
  for (const [call, make, mistake, ours] of cases) {
    const said = warningsOf(() => [1, 2].map(() => make({ [mistake]: 1 })));
    assertEquals(said, [
      `Lissom ${call}: unknown option "${mistake}"; use ${ours}`,
    ]);
  }
});

Deno.test("no correct call warns", () => {
  const listen = () => {};
  const loop = {
    delay: 1,
    repeat: 1,
    repeatDelay: 1,
    yoyo: true,
    reversed: true,
  };
  const playback = {
    speed: 2,
    autoplay: false,
    signal: new AbortController().signal,
    reducedMotion: "user",
    onStart: listen,
    onUpdate: listen,
    onRepeat: listen,
    onComplete: listen,
    onCancel: listen,
    ...loop,
  };
  const pace = { duration: 50, ease: "quadIn", yoyoEase: true, eases: {} };
  const mixing = { space: "oklab", hue: "longer", round: 1 };
  const physics = { stiffness: 100, damping: 10, mass: 2, velocity: 1 };
  const all = { ...playback, ...pace, ...mixing };
  const defaults = {
    ...loop,
    ...pace,
    ...mixing,
    spring: "wobbly",
    reducedMotion: "user",
  };
  const scope = createScope({ scheduler, speed: 1, maxDelta: 50, defaults });
  const plain = { animate, spring, tween, timeline, tweenBuffer };
  assertEquals(
    warningsOf(() => {
      for (
        const [calls, own] of [[plain, { scheduler }], [scope, {
          protected: true,
        }]]
      ) {
        calls.animate({ from: 1, to: 2, ...all, ...own });
        calls.animate({ keyframes: [1, 2], spring: "gentle", mass: 2, ...own });
        calls.spring({
          from: 1,
          to: 2,
          ...physics,
          ...playback,
          ...mixing,
          ...own,
        });
        calls.tween({}, { x: 1, speed: 2 }, {
          from: { x: 2 },
          overrides: { x: { spring: physics } },
          ...all,
          ...own,
        });
        calls.tween({ duration: 1, current: 2 }, { duration: 5, next: 1 }, {
          loop: undefined,
          ...own,
        });
        calls.tween([0, 0], [1, 2], own);
        calls.tweenBuffer(new Float32Array(2), 1, {
          from: 0,
          stride: 2,
          duration: 50,
          ...playback,
          ...own,
        });
        calls.timeline({ defaults, ...playback, ...own }).to(
          box(),
          { x: 1 },
          all,
        ).add({ ...physics }).set(box(), { x: 1 });
      }
      [{ scheduler }].map(animate);
    }),
    [],
  );
});

Deno.test("a duration in seconds warns when it plays in real time, and only then", () => {
  using time = new FakeTime();
  const playing = (make) =>
    warningsOf(() => {
      using _playback = make();
      scheduler.tick(50);
      time.tick(50);
    });
  const quiet = [
    () => animate({ duration: 0.5, scheduler }),
    () => animate({ duration: 1 }).pause().seek(0.5),
    () => animate({ duration: "5ms" }),
    () => animate({ duration: 0 }),
    () => animate({ duration: 1, speed: 0.001 }),
    () =>
      timeline({ scheduler }).add(tween(box(), { x: 1 }, { duration: 1 }))
        .play(),
    () => {
      const film = animate({ duration: 1 });
      Array.from(stepFrames(film));
      return film;
    },
  ];
  assertEquals(quiet.flatMap(playing), []);
  const loud = {
    tween: () => tween(box(), { x: 1 }, { duration: 0.5 }),
    animate: () => createScope({ defaults: { duration: 2 } }).animate({}),
    spring: () => spring({ duration: 0.4, bounce: 0.2 }),
    to: () =>
      timeline().to(box(), { x: 1 }, { spring: { duration: 1 } }).play(),
    add: () => timeline({ defaults: { duration: 1 } }).add({}).play(),
    tweenBuffer: () => tweenBuffer(new Float32Array(1), 1, { duration: 1 }),
  };
  for (const [call, make] of Object.entries(loud)) {
    assertEquals(playing(make), [
      `Lissom ${call}: duration is in ms; use 500 or "0.5s", not 0.5`,
    ]);
  }
});

Deno.test("a call of the wrong shape says what to write", () => {
  const element = new Window().document.createElement("div");
  const move = (target, props = { x: 1 }) => () =>
    tween(target, props, { scheduler });
  const cases = [
    [move(box(), { x: 1, duration: 500 }), /"duration" is among the props/],
    [move(box(), { x: 1, onComplete() {} }), /"onComplete" is among the props/],
    [() => timeline().set(box(), { delay: 1 }), /"delay" is among the props/],
    [() => animate({ x: 0, scheduler }, { x: 1 }), /use tween\(target, props/],
    [move(element), /use tween from lissom\/dom/],
    [move({ current: element }), /a ref/],
    [move(new Map([[1, box()]]).values()), /use \[\.\.\.targets\]/],
  ];
  for (const [call, advice] of cases) {
    const said = warningsOf(call);
    assertEquals(said.length, 1, `${advice}`);
    assertMatch(said[0], advice);
  }
  assertEquals(warningsOf(move(element, { scrollTop: 5 })), []);
  assertEquals(warningsOf(move(ref(0), { value: 5 })), []);
  assertEquals(warningsOf(move(new Vector3(), { glow: 5 })), []);
  assertThrows(move(".card"), TypeError, "lissom/dom");
});

Deno.test("a spring's preset works by name, beside physics and in defaults", () => {
  const wobbly = { stiffness: 180, damping: 12 };
  const scope = createScope({ scheduler, defaults: { spring: "wobbly" } });
  const { duration } = spring({ ...wobbly, scheduler });
  assertEquals(scope.spring({}).duration, duration);
  assertEquals(scope.tween(box(), { x: 1 }).duration, duration);
  assertEquals(
    animate({ spring: "wobbly", mass: 3, scheduler }).duration,
    spring({ ...wobbly, mass: 3, scheduler }).duration,
  );
});

// A mistake is told of once, so this comes after the tests that expect their own.
Deno.test("every other call advises only what it takes itself", () => {
  const calls = {
    animate: (options) => animate({ scheduler, ...options }),
    spring: (options) => spring({ scheduler, ...options }),
    timeline: (options) => timeline({ scheduler, ...options }),
    tweenBuffer: (options) =>
      tweenBuffer(new Float32Array(1), 1, { scheduler, ...options }),
    retime: (options) => retime(animate({ scheduler }), options),
  };
  const elsewhere = /^(seek|timeline|playback)$/;
  for (const [call, make] of Object.entries(calls)) {
    /** The warnings of an option, or `undefined` if its value is looked at. */
    const tryOut = (name) => {
      try {
        return warningsOf(() => make({ [name]: 1 }));
      } catch {
        return;
      }
    };
    const said = new Map([...THEIRS].map((name) => [name, tryOut(name)]));
    for (const [name, warnings] of said) {
      if (!warnings?.length) continue;
      assertEquals(warnings.length, 1, `${call} ${name}`);
      const [, advised] = /; use (\w+)/.exec(warnings[0]) ?? [];
      if (!advised || elsewhere.test(advised)) continue;
      const again = said.has(advised) ? said.get(advised) : tryOut(advised);
      assertEquals(again ?? [], [], warnings[0]);
    }
  }
  assertEquals(warningsOf(() => timeline({ tension: 1 })), [
    'Lissom timeline: unknown option "tension"; use defaults: { spring }',
  ]);
});
