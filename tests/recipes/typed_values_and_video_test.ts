import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import {
  animate,
  createTestScheduler,
  interpolate,
  spring,
  springEasing,
  stepFrames,
  timeline,
} from "@lissom/lissom";

Deno.test("numbers, arrays and nested objects animate with no document", async () => {
  assert(!("document" in globalThis));
  const scheduler = createTestScheduler();
  const from = { zoom: 1, camera: { at: [0, 0] } };
  const to = { zoom: 3, camera: { at: [10, 20] } };
  const half = { zoom: 2, camera: { at: [5, 10] } };
  const seen: number[] = [];
  const move = animate({
    from,
    to,
    duration: 200,
    scheduler,
    onUpdate: ({ camera }) => seen.push(camera.at[1]!),
  });
  const sprung = spring({ from, to, stiffness: 300, scheduler });
  scheduler.tick(100);
  assertEquals([move.value, interpolate(from, to, 0.5)], [half, half]);
  scheduler.tick(5000);
  assertEquals([await move, seen, sprung.value], ["finished", [10, 20], to]);
});

Deno.test("a spring's shape fits a fixed duration", () => {
  const scheduler = createTestScheduler();
  const ease = springEasing({ stiffness: 100, damping: 10 });
  const pop = animate({ ease, duration: 500, scheduler });
  let peak = 0;
  while (scheduler.tick(1)) peak = Math.max(peak, pop.value);
  // A damping ratio of 1/2 overshoots by e^(-pi / sqrt 3).
  assertAlmostEquals(peak, 1 + Math.exp(-Math.PI / Math.sqrt(3)), 2e-3);
  assertEquals([scheduler.now(), pop.value], [500, 1]);
});

Deno.test("a timeline with position strings renders frame by frame for video", async () => {
  const shot = { x: 0, y: 0 };
  const film = timeline()
    .add({ to: 8, duration: 1000, onUpdate: (x) => shot.x = x })
    .add({ to: 4, duration: 500, onUpdate: (y) => shot.y = y }, "<+50%");
  const frames: string[] = [];
  for (const _ of stepFrames(film, { fps: 4 })) {
    frames.push(await Promise.resolve(`${shot.x},${shot.y}`));
  }
  assertEquals(frames, ["0,0", "2,0", "4,0", "6,2", "8,4"]);
});
