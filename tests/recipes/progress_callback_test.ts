import { assertEquals } from "@std/assert";
import { animate, createTestScheduler } from "@lissom/lissom";

function drawProgress(duration: number, signal?: AbortSignal) {
  const scheduler = createTestScheduler();
  const drawn: number[] = [];
  const onUpdate = (progress: number) => drawn.push(progress);
  const playback = animate({ duration, onUpdate, signal, scheduler });
  return { playback, drawn, tick: scheduler.tick };
}

Deno.test("with no ends, the callback gets the progress, and a promise follows", async () => {
  const { playback, drawn, tick } = drawProgress(100);
  while (tick(25));
  assertEquals([await playback, drawn], ["finished", [0.25, 0.5, 0.75, 1]]);
});

Deno.test("zero duration draws once, at 1", () => {
  const { drawn, tick } = drawProgress(0);
  while (tick());
  assertEquals(drawn, [1]);
});

Deno.test("nothing is drawn after a cancel, or after an unmount aborts", () => {
  const mounted = new AbortController();
  const cancelled = drawProgress(100);
  const unmounted = drawProgress(100, mounted.signal);
  for (const { tick } of [cancelled, unmounted]) tick(25);
  cancelled.playback.cancel();
  mounted.abort();
  for (const { tick, drawn } of [cancelled, unmounted]) {
    assertEquals([tick(25), drawn], [false, [0.25]]);
  }
});
