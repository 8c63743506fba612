import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { animate, stepFrames, timeline } from "@lissom/timeline";

const times = (...args) => [...stepFrames(...args)].map(({ time }) => time);

Deno.test("frames fall on the rate's grid, and the last is exactly the end", () => {
  const fade = animate({ duration: 250, autoplay: false });
  assertEquals(times(fade, { fps: 10 }), [0, 100, 200, 250]);
  assertEquals(fade.state, "finished");
  fade.speed = 2;
  assertEquals(times(fade, { fps: 10 }), [0, 200, 250]);
  assertEquals(times(animate({ duration: "1s" })).length, 61);
  assertEquals(times(animate({ duration: 0 })), [0]);
});

Deno.test("it takes the playback off its scheduler, and fires its events", () => {
  const scheduler = createTestScheduler();
  const log = [];
  const tl = timeline({ scheduler, onComplete: () => log.push("complete") })
    .add({ duration: 200 })
    .call(() => log.push("call"), 50)
    .play();
  for (const { index } of stepFrames(tl, { fps: 10 })) {
    log.push(index);
    assertEquals(scheduler.tick(1000), false);
  }
  assertEquals(log, [0, "call", 1, "complete", 2]);
});

Deno.test("an endless playback needs until", () => {
  const loop = animate({ repeat: Infinity, autoplay: false });
  assertThrows(() => stepFrames(loop), TypeError, "until");
  assertThrows(() => stepFrames(loop, { fps: 0 }), RangeError, "fps");
  assertEquals(times(loop, { fps: 2, until: "1s" }), [0, 500, 1000]);
});

Deno.test("cancelling ends the loop", () => {
  const fade = animate({ autoplay: false });
  fade.on(100, () => fade.cancel());
  assertEquals(times(fade, { fps: 10 }), [0, 100]);
});
