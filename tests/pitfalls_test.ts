import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertThrows,
} from "@std/assert";
import {
  animate,
  createTestScheduler,
  spring,
  timeline,
  toRgba,
  tween,
} from "@lissom/lissom";

/** A test that is given a scheduler of its own. */
const test = (title, body) =>
  Deno.test(title, () => body(createTestScheduler()));

test("overlapping children played and reversed restore opacity exactly", (scheduler) => {
  const box = { x: 0, y: 0, opacity: 1 };
  const tl = timeline({ scheduler })
    .to(box, { x: 10 })
    .to(box, { opacity: 0 }, {}, "-=170")
    .to(box, { y: 10 }, {}, "-=170")
    .play();
  while (scheduler.tick());
  tl.reverse();
  while (scheduler.tick());
  assertEquals(box, { x: 0, y: 0, opacity: 1 });
});

test("seeking backwards writes the one value", (scheduler) => {
  const writes = [];
  const target = Object.defineProperty({}, "x", {
    get: () => 0,
    set: (value) => writes.push(value),
  });
  for (
    const playback of [
      tween(target, { x: 100 }, { duration: 1000, scheduler }).pause(),
      timeline({ scheduler }).to(target, { x: 100 }, { duration: 1000 }),
    ]
  ) {
    playback.seek(800);
    writes.length = 0;
    playback.seek(600);
    assertEquals(writes, [60]);
  }
});

test("one long tick lands in the right pass of an endless loop", (scheduler) => {
  const timing = { duration: 1000, repeatDelay: 500, repeat: Infinity };
  const loop = animate({ to: 100, ...timing, scheduler });
  scheduler.tick(9250);
  assertEquals(loop.value, 25);
});

test("a frame's leftover time carries into the next child", (scheduler) => {
  const box = { x: 0, y: 0 };
  timeline({ scheduler, defaults: { duration: 1000 } })
    .to(box, { x: 100 }).to(box, { y: 100 }).play();
  scheduler.tick(1500);
  assertEquals(box, { x: 100, y: 50 });
});

test("a yoyo makes no jump at its turns", (scheduler) => {
  const swing = animate({ duration: 10, repeat: 5, yoyo: true, scheduler });
  for (let last = 0; scheduler.tick(0.05); last = swing.value) {
    assertAlmostEquals(swing.value, last, 0.0051);
  }
});

test("a call at 0 fires in each of three passes, and again on restart", (scheduler) => {
  let calls = 0;
  const tl = timeline({ repeat: 2, scheduler })
    .call(() => calls++, 0).add({ duration: 100 }).play();
  while (scheduler.tick());
  assertEquals(calls, 3);
  tl.restart();
  scheduler.tick();
  assertEquals(calls, 4);
});

test("zero duration starts, writes and completes, once each", async (scheduler) => {
  const log = [];
  const instant = animate({
    to: 5,
    duration: 0,
    scheduler,
    onStart: () => log.push("start"),
    onUpdate: (value) => log.push(value),
    onComplete: () => log.push("complete"),
  });
  scheduler.tick(0);
  assertEquals([await instant, log], ["finished", ["start", 5, "complete"]]);
});

test("an endless loop rests under reduced motion, or with no length", (scheduler) => {
  for (const options of [{ reducedMotion: "always" }, { duration: 0 }]) {
    const endless = { repeat: Infinity, yoyo: true, onRepeat() {} };
    const loop = animate({ ...endless, ...options, scheduler });
    assertEquals([scheduler.tick(), loop.value], [false, 1]);
  }
});

test("a shorter second tween is not undone by the first", (scheduler) => {
  const box = { x: 0 };
  tween(box, { x: 100 }, { duration: 1000, scheduler });
  scheduler.tick(200);
  tween(box, { x: 0 }, { duration: 300, scheduler });
  for (const expected of [10, 0, 0, 0, 0, 0]) {
    scheduler.tick(150);
    assertEquals(box.x, expected);
  }
});

test("finished resolves when it is first read after the end", async (scheduler) => {
  const [done, dropped] = [animate({ scheduler }), animate({ scheduler })];
  dropped.cancel();
  scheduler.tick(300);
  assertEquals(await done.finished, "finished");
  assertEquals(await dropped.finished, "cancelled");
});

test("a spring's onComplete sees exactly the end value", (scheduler) => {
  const box = { x: 0.1 };
  const seen = [];
  const onComplete = () => seen.push(box.x);
  tween(box, { x: 0.7 }, { spring: true, scheduler, onComplete });
  while (scheduler.tick());
  assertEquals(seen, [0.7]);
});

test("when the first of three throws, the other two finish", (scheduler) => {
  const all = [() => assert(false, "broken"), undefined, undefined]
    .map((onUpdate) => animate({ onUpdate, scheduler }));
  assertThrows(() => scheduler.tick(100), Error, "broken");
  scheduler.tick(200);
  assertEquals(all.map((p) => p.state), ["failed", "finished", "finished"]);
});

test("what is cancelled stays so across a hidden tab", (scheduler) => {
  const playback = animate({ scheduler });
  animate({ scheduler, repeat: Infinity });
  scheduler.tick(150);
  playback.cancel();
  scheduler.tick("10min");
  assertEquals([playback.state, playback.value], ["cancelled", 0.5]);
});

test("a heavily overdamped spring creeps, whatever the frame rate", (scheduler) => {
  const options = { to: 100, stiffness: 4, damping: 35, mass: 0.5 };
  const smooth = spring({ ...options, scheduler });
  for (let i = 0; i < 300; i++) scheduler.tick();
  const jumped = spring({ ...options, scheduler });
  const { value } = smooth;
  scheduler.tick(5000);
  assertAlmostEquals(jumped.value, value, 1e-9);
  assertAlmostEquals(smooth.value, 68, 0.5);
  assertAlmostEquals(jumped.seek(8600).value, 63, 0.5);
});

Deno.test("a spring retargeted at 60 and at 240 Hz takes nearly one path", () => {
  const [slow, fast] = [60, 240].map((rate) => {
    const scheduler = createTestScheduler();
    const follower = spring({ to: 0, scheduler });
    const path = [];
    for (let frame = 1; frame <= rate; frame++) {
      follower.retarget(100 * Math.sin((frame - 0.5) / rate * 6));
      scheduler.tick(1000 / rate);
      if (frame % (rate / 20) === 0) path.push(follower.value);
    }
    return path;
  });
  slow.forEach((value, i) => assertAlmostEquals(value, fast[i], 0.2));
});

test("a spring with no way to go moves by its velocity, at any scale", (scheduler) => {
  for (const velocity of [1e-6, 1e6]) {
    const physics = { stiffness: 100, damping: 20, velocity };
    const box = { x: 0 };
    const value = spring({ from: 0, to: 0, ...physics, scheduler });
    tween(box, { x: 0 }, { spring: physics, scheduler });
    scheduler.tick(100);
    // Critical damping: v t e^(-10 t).
    for (const x of [value.value, box.x]) {
      assertAlmostEquals(x / velocity, 0.1 / Math.E, 1e-5);
    }
    scheduler.tick(5000);
    assertEquals([value.value, box.x], [0, 0]);
  }
});

test("a spring by duration and bounce is finite throughout", (scheduler) => {
  const physics = { duration: 4000, bounce: 0.5, velocity: 0.9988 };
  const playback = spring({ from: 1, to: 5, ...physics, scheduler });
  while (scheduler.tick()) assert(Number.isFinite(playback.value));
  assertEquals(playback.value, 5);
});

test("stiffness undefined is the default, and 0 or less an error", (scheduler) => {
  const length = (stiffness) => spring({ stiffness, scheduler }).duration;
  assertEquals(length(undefined), length(170));
  for (const bad of [0, -5]) {
    assertThrows(() => length(bad), RangeError, "stiffness");
  }
});

/** What each kind of animation gives half-way between two values. */
function halfway(from, to, options = {}) {
  const scheduler = createTestScheduler();
  const [a, b, c] = [{ v: from }, { v: from }, { v: from }];
  const timing = { duration: 100, ...options, scheduler };
  // Critical damping is half-way when (1 + x) e^-x is 1/2, at x = 1.678347.
  const rate = 1.6783469900166608 / 0.05;
  const physics = { stiffness: rate ** 2, damping: 2 * rate };
  const playbacks = [
    animate({ from, to, ...timing }),
    spring({ from, to, ...physics, ...options, scheduler }),
  ];
  tween(a, { v: to }, timing);
  tween(b, { v: to }, { spring: physics, ...options, scheduler });
  timeline({ scheduler }).to(c, { v: to }, timing).play();
  scheduler.tick(50);
  return [...playbacks.map(({ value }) => value), a.v, b.v, c.v];
}

Deno.test("colours mix as in a browser, in every kind of animation", () => {
  const cases = [
    ["transparent", "white", [255, 255, 255, 0.5]],
    ["rgb(255 0 0 / 50%)", "#00f", [85, 0, 170, 0.75]],
    ["hsl(10 100% 50%)", "hsl(350 100% 50%)", [255, 0, 0, 1], { space: "hsl" }],
    ["oklch(0.65 0.18 260)", "#fff", toRgba("oklch(0.825 0.09 260)")],
  ];
  for (const [from, to, expected, options] of cases) {
    for (const color of halfway(from, to, options)) {
      toRgba(color).forEach((channel, i) =>
        assertAlmostEquals(channel, expected[i], i < 3 ? 1 : 0.01, color)
      );
    }
  }
});

test("a bouncy spring keeps colour channels within 0 to 255", (scheduler) => {
  const color = spring({ from: "yellow", to: "purple", damping: 4, scheduler });
  while (scheduler.tick()) {
    assertMatch(color.value, /^rgb\(\d+, \d+, \d+\)$|^purple$/);
    assert(color.value.match(/\d+/g)?.every((n) => +n <= 255) ?? true);
  }
  assertEquals(color.value, "purple");
});

Deno.test("CSS text is tokenised, in every kind of animation", () => {
  const cases = [
    ["1e-7px", "10px", /^(5|5\.0\d*|4\.99\d*)px$/],
    ["0.5turn", "90deg", /^(135|135\.0\d*|134\.9\d*)deg$/],
    [
      "translate3d(0px, 0px, 0px)",
      "translate3d(2px, 4px, 6px)",
      /^translate3d/,
    ],
    ["calc(var(--gap) / 2)", "0", /^calc\(0\.[45]\d* \* var\(--gap\) \/ 2\)$/],
    [
      "red 0 0 0",
      "0 0 10px blue",
      /^0 0 [45][.\d]*px rgb\(12[78], 0, 12[78]\)$/,
    ],
  ];
  for (const [from, to, pattern] of cases) {
    for (const text of halfway(from, to)) assertMatch(text, pattern);
  }
});

Deno.test("a script that imports Lissom and animates exits by itself", async () => {
  const script = `import { animate } from "@lissom/lissom";
    animate({ repeat: Infinity }).pause();
    console.log(await animate({ duration: 1 }));`;
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", script],
    cwd: new URL("..", import.meta.url),
  }).output();
  assertEquals(new TextDecoder().decode(stdout), "finished\n");
});

Deno.test("the targets of ended animations can be collected", async () => {
  const script = `import * as lissom from "@lissom/lissom";
    const scheduler = lissom.createTestScheduler();
    const scope = globalThis.scope = lissom.createScope({ scheduler });
    lissom.animate({ repeat: Infinity, scheduler });
    const refs = [
      (box) => lissom.tween(box, { x: 1 }, { scheduler }),
      (box) => lissom.tween([box], { x: 1 }, { scheduler }).cancel(),
      (box) => lissom.timeline({ scheduler }).to(box, { x: 1 }).play(),
      (box) => scope.tween(box, { x: 1 }),
    ].map((start) => {
      const box = { x: 0 };
      start(box);
      return new WeakRef(box);
    });
    scheduler.tick(300);
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(refs.map((ref) => !ref.deref()).join());`;
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--v8-flags=--expose-gc", script],
    cwd: new URL("..", import.meta.url),
  }).output();
  assertEquals(new TextDecoder().decode(stdout), "true,true,true,true\n");
});
