import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import {
  animate,
  retime,
  stagger,
  timeInPass,
  timeline,
  timingOf,
  tween,
} from "@lissom/timeline";

Deno.test("retime() keeps the playhead's time and what it does not name", () => {
  const scheduler = createTestScheduler();
  const move = animate({ to: 100, duration: 100, repeat: 2, scheduler });
  scheduler.tick(50);
  retime(move, { duration: "0.2s", yoyo: true, ease: undefined });
  assertEquals([move.time, move.value, move.duration], [50, 25, 600]);
  scheduler.tick(200);
  assertEquals(move.value, 75);
  const { duration, repeat, yoyo } = timingOf(move);
  assertEquals([duration, repeat, yoyo], [200, 2, true]);
});

Deno.test("cut shorter than its playhead, it completes in the next frame", () => {
  const scheduler = createTestScheduler();
  const move = animate({ repeat: Infinity, scheduler });
  scheduler.tick(1000);
  retime(move, { repeat: 0 });
  assertEquals([scheduler.tick(), move.value, move.state], [
    false,
    1,
    "finished",
  ]);
});

Deno.test("staggered targets keep their distances", () => {
  const dots = [{ x: 0 }, { x: 0 }];
  const wave = tween(dots, { x: 100 }, { delay: stagger(20), autoplay: false });
  retime(wave, { delay: 100, duration: 100 });
  wave.seek(150);
  assertEquals([dots, wave.duration], [[{ x: 50 }, { x: 30 }], 220]);
});

Deno.test("a timeline's loop can change, but not its length", () => {
  const tl = timeline().add({ duration: 100 });
  retime(tl, { repeat: 1, repeatDelay: 10 });
  assertThrows(() => retime(tl, { duration: 5 }), TypeError, "speed");
  assertThrows(() => retime(tl, { delay: 9, repeat: 0.5 }), RangeError);
  assertThrows(() => retime({}, {}), TypeError, "playback");
  assertEquals(tl.duration, 210);
});

Deno.test("timeInPass() counts delays, and mirrors a label on the way back", () => {
  const tl = timeline({ delay: 5, repeat: 2, repeatDelay: 10, yoyo: true })
    .add({ duration: 100 })
    .label("mark", 30);
  assertEquals([0, 1, 2].map((n) => timeInPass(tl, n, "mark")), [35, 185, 255]);
  assertEquals(timeInPass(tl, 1, "50%"), 165);
  assertThrows(() => timeInPass(tl, 3), RangeError, "pass");
});
