import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { timeline } from "@lissom/timeline";
import { animate } from "@lissom/timeline/lite";

Deno.test("lite has the whole of timing and playback", async () => {
  const scheduler = createTestScheduler();
  const move = animate({
    from: { x: 0, size: [0, 8] },
    to: { x: 100, size: [4, 0] },
    duration: "0.1s",
    delay: 10,
    ease: (t) => t * t,
    repeat: 1,
    yoyo: true,
    scheduler,
  });
  scheduler.tick(160);
  assertEquals(move.value, { x: 25, size: [1, 6] });
  assertEquals(await move.finish(), "finished");
  assertEquals(move.value, { x: 0, size: [0, 8] });
});

Deno.test("a lite animation can be a timeline's child", () => {
  const child = animate({ to: 10, duration: 100, autoplay: false });
  timeline().add(child, 50).seek(100);
  assertEquals(child.value, 5);
});

Deno.test("lite refuses what needs a parser, and unlike shapes", () => {
  assertThrows(() => animate({ ease: "quadIn" }), TypeError, "a function");
  assertThrows(() => animate({ from: "0px", to: "1px" }), TypeError);
  assertThrows(() => animate({ from: [0], to: [1, 2] }), TypeError);
  assertThrows(() => animate({ to: NaN }), Error, "NaN");
});
