import { assertEquals, assertThrows } from "@std/assert";
import { createStateTrack } from "@lissom/timeline";

Deno.test("a transition is placed by a delay, or by two of start, end and duration", () => {
  const placements = [
    { delay: 100, duration: 200 },
    { delay: 100, end: 300 },
    { start: 100, duration: "0.2s" },
    { start: "25%", end: "75%" },
    { end: 300, duration: "50%" },
  ];
  for (const placement of placements) {
    const { stateAt } = createStateTrack({ x: 0 }, [
      { to: { x: 10 }, ...placement },
    ], { duration: 400 });
    assertEquals([300, 100, 200].map((t) => stateAt(t).x), [10, 0, 5]);
  }
});

Deno.test("states are fresh, and the initial one is left alone", () => {
  const initial = Object.freeze({ at: Object.freeze({ x: 0 }), name: "a" });
  const { stateAt, duration } = createStateTrack(initial, [
    { to: { at: { x: 10 } } },
    { to: { at: { x: "+=10" } } },
  ], { defaults: { duration: 100 } });
  stateAt(150).at.x = -1;
  assertEquals(duration, 200);
  assertEquals(
    [150, -5, 1e9].map(stateAt),
    [15, 0, 20].map((x) => ({ at: { x }, name: "a" })),
  );
});

Deno.test("a looping track wraps both ways, and can carry its time", () => {
  const { stateAt } = createStateTrack({ x: 0 }, [
    { to: { x: 8 }, duration: 100 },
  ], { loop: true, timeKey: "t" });
  assertEquals([225, -25].map(stateAt), [{ x: 2, t: 25 }, { x: 6, t: 75 }]);
});

Deno.test("state that no transition names passes through, whatever it is", () => {
  const initial = { x: 0, since: new Date(5), tags: new Set(["a"]) };
  const state = createStateTrack(initial, [{ to: { x: 1 } }]).stateAt(0);
  assertEquals([state.since.getTime(), state.tags.has("a")], [5, true]);
});

Deno.test("contradictory placements are refused", () => {
  const refuse = (placement, part) =>
    assertThrows(
      () => createStateTrack({ x: 0 }, [{ to: { x: 1 }, ...placement }]),
      Error,
      part,
    );
  refuse({ start: 200, end: 100 }, "end must be");
  refuse({ start: 0, end: 100, duration: 50 }, "end must be");
  refuse({ start: "50%" }, "no duration");
  refuse({ duration: -1 }, "duration");
});
