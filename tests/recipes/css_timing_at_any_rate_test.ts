import { assertAlmostEquals, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import {
  animate,
  createTestScheduler,
  createTimerScheduler,
} from "@lissom/lissom";

Deno.test("four numbers and the CSS keywords are eases", () => {
  const at = (ease: string | number[], share: string) =>
    animate({ ease, autoplay: false }).seek(share).value;
  // The curve's own middle is at (3 x1 + 3 x2 + 1) / 8, and likewise for y.
  assertAlmostEquals(at([0.25, 0.1, 0.25, 1], "31.25%"), 0.5375, 1e-5);
  assertAlmostEquals(at("ease", "31.25%"), 0.5375, 1e-5);
  assertAlmostEquals(at("ease-in", "65.75%"), 0.5, 1e-5);
  assertAlmostEquals(at("ease-out", "34.25%"), 0.5, 1e-5);
  assertAlmostEquals(at("ease-in-out", "50%"), 0.5, 1e-5);
});

Deno.test("a second lasts a second at any frame rate", () => {
  for (const fps of [5, 24, 120]) {
    using time = new FakeTime(0);
    let frames = 0;
    let endedAt = 0;
    animate({
      duration: "1s",
      scheduler: createTimerScheduler({ fps }),
      onUpdate: () => frames++,
      onComplete: () => endedAt = Date.now(),
    });
    time.tick(2000);
    assertEquals([frames, endedAt], [fps, 1000]);
  }
});

Deno.test("a start can be deferred, and a delay pauses too", () => {
  const scheduler = createTestScheduler();
  const fade = animate({
    delay: 100,
    duration: 100,
    autoplay: false,
    scheduler,
  });
  scheduler.tick(1000);
  fade.play();
  scheduler.tick(60);
  fade.pause();
  scheduler.tick(1000);
  fade.play();
  scheduler.tick(90);
  assertEquals(fade.value, 0.5);
});
