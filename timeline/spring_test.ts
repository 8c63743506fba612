import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { spring } from "@lissom/timeline";

/** Moves a unit mass of stiffness 170 on by `ms`, in small midpoint steps. */
function integrate([x, v], to, damping, ms) {
  const h = 1e-5;
  const force = (x, v) => 170 * (to - x) - damping * v;
  for (let step = 0; step < ms * 100; step++) {
    const half = v + force(x, v) * h / 2;
    [x, v] = [x + half * h, v + force(x + v * h / 2, half) * h];
  }
  return [x, v];
}

Deno.test("value and velocity agree with integration, through retargets", () => {
  for (const damping of [8, 2 * Math.sqrt(170), 60]) {
    const scheduler = createTestScheduler();
    const playback = spring({ to: 100, velocity: -300, damping, scheduler });
    let state = [0, -300];
    for (const to of [100, -40, 25]) {
      playback.retarget(to);
      scheduler.tick(120);
      state = integrate(state, to, damping, 120);
      assertAlmostEquals(playback.value, state[0], 1e-3);
      assertAlmostEquals(playback.velocity, state[1], 1e-2);
    }
  }
});

Deno.test("retargeting keeps the run, and after the end starts a new one", async () => {
  const scheduler = createTestScheduler();
  let starts = 0;
  const playback = spring({ to: 1, scheduler, onStart: () => starts++ });
  const { finished } = playback;
  scheduler.tick(50);
  playback.retarget(5);
  scheduler.tick(10_000);
  assertEquals([await finished, playback.value, starts], ["finished", 5, 1]);
  assertEquals(playback.velocity, 0);
  assert(playback.retarget("+=2").finished !== finished);
  scheduler.tick(10_000);
  assertEquals([playback.value, starts], [7, 2]);
});

Deno.test("each number of a structure is a spring with its own velocity", () => {
  const scheduler = createTestScheduler();
  const from = Object.freeze({ x: 0, at: Object.freeze([0]) });
  const playback = spring({
    from,
    to: { x: 10, at: [0] },
    velocity: { at: [500] },
    scheduler,
  });
  scheduler.tick(50);
  playback.retarget({ at: [3], x: 0 });
  scheduler.tick(50);
  const twice = (state, first, second) =>
    integrate(integrate(state, first, 26, 50), second, 26, 50);
  assertAlmostEquals(playback.value.x, twice([0, 0], 10, 0)[0], 1e-3);
  assertAlmostEquals(playback.velocity.at[0], twice([0, 500], 0, 3)[1], 1e-2);
});

Deno.test("it may be retargeted from its own onUpdate", () => {
  const scheduler = createTestScheduler();
  const playback = spring({
    to: 100,
    scheduler,
    onUpdate: () => playback.retarget(100),
  });
  for (let i = 0; i < 10; i++) scheduler.tick(10);
  assertAlmostEquals(playback.value, integrate([0, 0], 100, 26, 100)[0], 1e-3);
});

Deno.test("retargeted to the same end in every frame, it still comes to rest", () => {
  const scheduler = createTestScheduler();
  const playback = spring({ to: 100, scheduler });
  let frames = 0;
  while (scheduler.tick() && frames++ < 600) playback.retarget(100);
  assertEquals([playback.state, playback.value], ["finished", 100]);
  assert(frames < 120, `took ${frames} frames`);
});

Deno.test("a paused spring stays paused when it is retargeted", () => {
  const scheduler = createTestScheduler();
  const playback = spring({ to: 100, scheduler });
  scheduler.tick(50);
  const { value } = playback.pause();
  playback.retarget(0);
  assertEquals([scheduler.tick(50), playback.value], [false, value]);
  assertEquals(playback.finish().value, 0);
});

Deno.test("a spring that was cancelled in its delay keeps the rest of it when retargeted", () => {
  const scheduler = createTestScheduler();
  const knob = spring({ from: 0, to: 1, delay: 100, scheduler });
  scheduler.tick(30);
  knob.cancel().retarget(5);
  scheduler.tick(70);
  assertEquals([knob.time, knob.value], [100, 0]);
});
