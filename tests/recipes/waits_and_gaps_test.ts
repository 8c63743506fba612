import { assertEquals } from "@std/assert";
import {
  createScope,
  createStateTrack,
  createTestScheduler,
} from "@lissom/lissom";

Deno.test("a protected delayed call survives a cancel, unless that is forced", () => {
  const scheduler = createTestScheduler();
  const level = createScope({ scheduler });
  const calls = [];
  level.callAfter(100, () => calls.push("spawn"));
  level.callAfter(100, () => calls.push("save"), { protected: true });
  level.callAfter(200, () => calls.push("save again"), { protected: true });
  level.cancel();
  scheduler.tick(100);
  level.cancel({ force: true });
  scheduler.tick(100);
  assertEquals(calls, ["save"]);
});

Deno.test("on a track with no duration, a transition's is a share of the gap before its end", () => {
  const { stateAt, duration } = createStateTrack({ x: 0 }, [
    { to: { x: 10 }, end: "1s", duration: "50%" },
    { to: { x: 20 }, end: "3s", duration: "25%" },
  ]);
  assertEquals(duration, 3000);
  assertEquals([500, 750, 2500, 2750].map((time) => stateAt(time).x), [
    0,
    5,
    10,
    15,
  ]);
});
